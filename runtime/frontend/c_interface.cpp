#pragma GCC visibility push(default)
#include "frontend/caliburn.h"
#pragma GCC visibility pop

#include <algorithm>
#include <optional>

#include "amplitude/array_me2.h"
#include "base/messages.h"
#include "frontend/event_stream.h"
#include "input/card.h"
#include "input/checks.h"
#include "input/resolve.h"
#include "spec/sample.h"

namespace caliburn {
namespace generated {
extern const Sample sample;
}

namespace {

thread_local std::string last_error;

/// No exception may reach C.
template <class Action>
int status_of(const Action& action) {
  try {
    action();
    return CALIBURN_OK;
  } catch (const InputError& error) {
    last_error = error.what();
    return CALIBURN_BAD_INPUT;
  } catch (const std::exception& error) {
    last_error = error.what();
    return CALIBURN_FAILURE;
  }
}

void require(const void* pointer, std::string_view name) {
  if (pointer == nullptr) refuse("the argument {} is a null pointer", in_quotes(name));
}

std::vector<std::string_view> lines_of(const char* text) {
  std::vector<std::string_view> lines;
  for (std::string_view rest = text == nullptr ? "" : text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    if (!line.empty()) lines.push_back(line);
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
  return lines;
}

Settings read_settings(const char* card, const char* assignments, const char* cuts) {
  Request request = card != nullptr && *card != '\0' ? read_card(card) : Request();
  for (const std::string_view line : lines_of(assignments)) apply_override(request, line);
  for (const std::string_view line : lines_of(cuts)) request.add_cut(line, "cuts");
  Settings settings = resolve(request, generated::sample.first().massless);
  const std::vector<SampleEntry> members = members_of(generated::sample, settings);
  if (members.size() == 1) check_matrix_element(description_of(*members[0].process), settings);
  return settings;
}

caliburn_event in_c(const Event& event) {
  caliburn_event copy{event.weight, event.scale, event.size, {}};
  std::ranges::transform(event.particles(), copy.particles, [](const EventParticle& particle) {
    const FourMomentum<double>& p = particle.momentum;
    return caliburn_particle{.momentum = {p.e, p.x, p.y, p.z},
                             .mass = particle.mass,
                             .pdg_id = particle.pdg_id,
                             .status = static_cast<std::int32_t>(particle.status),
                             .mother = particle.mother,
                             .colour = particle.colour,
                             .anticolour = particle.anticolour,
                             .helicity = particle.helicity};
  });
  return copy;
}

}  // namespace
}  // namespace caliburn

using namespace caliburn;

/// Its parts are made when first needed: me2 accepts settings that an integration refuses.
struct caliburn_handle {  // NOLINT(readability-identifier-naming)
  Settings settings;
  std::optional<ArrayMe2> me2;
  std::optional<EventStream> stream;
  std::string warnings;

  EventStream& integrated() {
    if (stream) return *stream;
    EventStream& made = stream.emplace(generated::sample, settings);
    for (const std::string& warning : made.warnings()) warnings += warning + '\n';
    return made;
  }
};

const char* caliburn_process() {
  static const std::string name(generated::sample.name);
  return name.c_str();
}

int caliburn_open(const char* card, const char* settings, const char* cuts,
                  caliburn_handle** handle) {
  return status_of([&] {
    require(handle, "handle");
    *handle = nullptr;
    *handle = new caliburn_handle{read_settings(card, settings, cuts), {}, {}, {}};
  });
}

void caliburn_close(caliburn_handle* handle) { delete handle; }

int caliburn_me2(caliburn_handle* handle, size_t count, const double* momenta, double* me2) {
  return status_of([&] {
    require(handle, "handle");
    if (count == 0) return;
    require(momenta, "momenta");
    require(me2, "me2");
    const Settings& settings = handle->settings;
    if (!handle->me2) {
      handle->me2.emplace(only_process(generated::sample, settings, "me2"), settings,
                          settings.integration.arithmetic);
    }
    handle->me2->evaluate({momenta, count * ArrayMe2::numbers_per_point}, {me2, count});
  });
}

int caliburn_integrate(caliburn_handle* handle, double* sigma_pb, double* error_pb) {
  return status_of([&] {
    require(handle, "handle");
    require(sigma_pb, "sigma_pb");
    require(error_pb, "error_pb");
    const IntegrationResult& result = handle->integrated().result();
    *sigma_pb = result.sigma_pb;
    *error_pb = result.error_pb;
  });
}

int caliburn_event_count(caliburn_handle* handle, uint64_t* count) {
  return status_of([&] {
    require(handle, "handle");
    require(count, "count");
    const EventSettings& asked = handle->settings.events;
    *count = asked.luminosity > 0 ? handle->integrated().total() : asked.count;
  });
}

int caliburn_draw(caliburn_handle* handle, size_t count, caliburn_event* events) {
  return caliburn_draw_with_weights(handle, count, events, nullptr);
}

int caliburn_draw_with_weights(caliburn_handle* handle, size_t count, caliburn_event* events,
                               double* weights) {
  std::uint64_t total = 0;
  if (const int status = caliburn_event_count(handle, &total); status != CALIBURN_OK) return status;
  return status_of([&] {
    if (count == 0) return;
    require(events, "events");
    const std::uint64_t left = total - (handle->stream ? handle->stream->drawn() : 0);
    if (count > left) {
      refuse("cannot draw {} events: {} are left of events.count = {}; raise that setting", count,
             left, total);
    }
    EventStream& stream = handle->integrated();
    std::generate_n(events, count, [&] {
      const Event event = stream.next();
      if (weights != nullptr) weights = std::ranges::copy(event.variations, weights).out;
      return in_c(event);
    });
  });
}

size_t caliburn_weight_count(const caliburn_handle* handle) {
  return handle == nullptr ? 0 : handle->settings.variations.size();
}

const char* caliburn_weight_name(const caliburn_handle* handle, size_t index) {
  return index < caliburn_weight_count(handle) ? handle->settings.variations[index].name.c_str()
                                               : "";
}

int caliburn_integrate_weights(caliburn_handle* handle, double* sigma_pb, double* error_pb,
                               double* shift_error_pb) {
  return status_of([&] {
    require(handle, "handle");
    require(sigma_pb, "sigma_pb");
    require(error_pb, "error_pb");
    require(shift_error_pb, "shift_error_pb");
    for (const VariationResult& variation : handle->integrated().result().variations) {
      *sigma_pb++ = variation.sigma_pb;
      *error_pb++ = variation.error_pb;
      *shift_error_pb++ = variation.shift_error_pb;
    }
  });
}

const char* caliburn_warnings(const caliburn_handle* handle) {
  return handle == nullptr ? "" : handle->warnings.c_str();
}

const char* caliburn_error() { return last_error.c_str(); }
