#include "input/keys.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/ckm_key.h"
#include "input/diagram_parser.h"
#include "input/key_types.h"
#include "input/presets.h"

namespace caliburn {
namespace {

constexpr Range energies{0, 1e6, false};
constexpr Range masses{0, 1e12};
constexpr Range boson_masses{0, 1e12, false};
constexpr Range fractions{0, 1, false};

/// Adds stem_positron and stem_electron; with a shorthand, the stem itself sets both.
template <class Value, class MakeKey, class Values>
void add_per_beam(std::vector<Key>& keys, const std::string& stem, bool has_shorthand,
                  PerBeam<Value>& fields, const MakeKey& make_key, const Values& values) {
  for (const auto& [beam, suffix] :
       {std::pair{positron, "_positron"}, std::pair{electron, "_electron"}}) {
    keys.push_back(make_key(stem + suffix, fields[beam], values));
    if (has_shorthand) keys.back().shorthand = stem;
  }
}

void add_beam_keys(std::vector<Key>& keys, BeamSettings& beams) {
  keys.push_back(real_key("beams.sqrt_s", beams.sqrt_s, energies));
  add_per_beam(keys, "beams.energy", false, beams.energy, real_key, energies);
  add_per_beam(keys, "beams.polarisation", false, beams.polarisation, real_key, Range{-1, 1});
  add_per_beam(keys, "beams.spread", true, beams.spread, real_key, Range{0, 0.1});
  keys.push_back(choice_key("beams.along_z", beams.electron_along_z, {"positron", "electron"}));
  keys.push_back(optional(real_key("beams.crossing_angle", beams.crossing_angle, {0, 1})));
  keys.push_back(optional(path_key("beams.spectrum", beams.spectrum_file)));
}

void add_model_keys(std::vector<Key>& keys, ModelSettings& model) {
  const auto assign_preset = [&model](std::string_view text) {
    model.preset = preset_names()[parse_choice(text, preset_names())];
  };
  keys.push_back({"model.preset", assign_preset, [&model] { return Scalar(model.preset); }, {}});
  keys.push_back(choice_key("model.scheme", model.scheme,
                            {"complex-mass", "running", "running-all", "fixed-width"}));
  keys.push_back(optional(choice_key("model.order", model.order, {"born", "improved"})));
  keys.push_back(optional(
      choice_key("model.mass_definition", model.mass_definition, {"pole", "running-width"})));
  keys.push_back(
      optional({"model.diagrams",
                [&model](std::string_view text) { model.diagrams = parse_diagram_request(text); },
                [&model] { return Scalar(model.diagrams.text); },
                {}}));
  keys.push_back(flag_key("model.higgs", model.higgs));
  keys.push_back(flag_key("model.qcd", model.qcd));
  keys.push_back(real_key("model.g_fermi", model.g_fermi, {0, 1e-2, false}));
  keys.push_back(
      optional(real_or_word_key("model.alpha", model.alpha, {0, 0.1, false}, "g_fermi")));
  keys.push_back(real_key("model.alpha_s", model.alpha_s, {0, 1}));
  keys.push_back(real_key("model.alpha_zero", model.alpha_zero, {0, 0.1, false}));
  keys.push_back(real_key("model.mass_z", model.mass_z, boson_masses));
  keys.push_back(real_key("model.mass_w", model.mass_w, boson_masses));
  keys.push_back(real_key("model.mass_h", model.mass_h, masses));
  keys.push_back(real_key("model.width_z", model.width_z, masses));
  keys.push_back(real_key("model.width_w", model.width_w, masses));
  keys.push_back(real_key("model.width_h", model.width_h, masses));
  keys.push_back(real_key("model.width_t", model.width_t, masses));
  keys.push_back(optional(ckm_key("model.ckm", model.ckm)));
  for (const auto& [name, field] : {std::pair{"g1_z", &TripleCouplings::g1_z},
                                    std::pair{"kappa_gamma", &TripleCouplings::kappa_gamma},
                                    std::pair{"kappa_z", &TripleCouplings::kappa_z},
                                    std::pair{"lambda_gamma", &TripleCouplings::lambda_gamma},
                                    std::pair{"lambda_z", &TripleCouplings::lambda_z}}) {
    keys.push_back(
        optional(real_key(formatted("model.{}", name), model.triple.*field, {-1e3, 1e3})));
  }
  keys.push_back(optional(flag_key("model.lep_constraints", model.lep_constraints)));
  keys.push_back(real_key("model.photon_gauge", model.photon_gauge, {-1e6, 1e6}));
}

void add_flavour_keys(std::vector<Key>& keys, std::string_view section, ByFlavour<double>& fields) {
  for (int index = 0; index < flavour_count; ++index) {
    keys.push_back(real_key(formatted("{}.{}", section, flavour_table[index].name),
                            fields.values[index], masses));
  }
}

void add_isr_keys(std::vector<Key>& keys, IsrSettings& isr) {
  using Words = std::vector<std::string>;
  add_per_beam(keys, "isr.mode", true, isr.mode, choice_key<IsrMode>,
               Words{"off", "collinear", "pt", "recoil"});
  add_per_beam(keys, "isr.scale", true, isr.scale, choice_key<IsrScale>, Words{"s", "t"});
  keys.push_back(optional(real_key("isr.scale_factor", isr.scale_factor, {1e-6, 1e6})));
  // The radiator's exponent, ln(q^2/me^2) - 1, must stay positive.
  keys.push_back(real_key("isr.t_min", isr.t_min, {3, 1e12}));
}

void add_integration_keys(std::vector<Key>& keys, IntegrationSettings& integration) {
  keys.push_back(real_key("integration.accuracy", integration.accuracy, fractions));
  keys.push_back(
      optional(choice_key("integration.accuracy_of", integration.accuracy_of, {"each", "sum"})));
  keys.push_back(count_key("integration.points", integration.points));
  keys.push_back(count_key("integration.max_points", integration.max_points, 1));
  keys.push_back(count_key("integration.warmup_points", integration.warmup_points));
  keys.push_back(integer_key("integration.warmup_iterations", integration.warmup_iterations, 1000));
  keys.push_back(flag_key("integration.quasi_random", integration.quasi_random));
  keys.push_back(integer_key("integration.channel", integration.channel, 1000));
  keys.push_back(flag_key("integration.volume", integration.volume));
  keys.push_back(count_key("integration.seed", integration.seed));
  keys.push_back(integer_key("integration.threads", integration.threads, limits::threads));
  keys.push_back(arithmetic_key("integration.arithmetic", integration.arithmetic));
}

void add_file_keys(std::vector<Key>& keys, EventSettings& events, JobSettings& job) {
  keys.push_back(count_key("events.count", events.count));
  keys.push_back(optional(real_key("events.luminosity", events.luminosity, {0, 1e12})));
  keys.push_back(flag_key("events.weighted", events.weighted));
  keys.push_back(optional(real_key("events.excess", events.excess, {0, 0.5})));
  keys.push_back(path_key("events.file", job.event_file));
  keys.push_back(path_key("output.result", job.output.result));
  keys.push_back(path_key("output.csv", job.output.csv));
  keys.push_back(path_key("output.yoda", job.output.yoda));
}

void add_cluster_keys(std::vector<Key>& keys, GridSettings& grids, CheckpointSettings& checkpoint) {
  keys.push_back(path_key("grids.save", grids.save));
  keys.push_back(path_key("grids.load", grids.load));
  keys.push_back(path_key("checkpoint.file", checkpoint.file));
  keys.push_back(real_key("checkpoint.interval", checkpoint.interval, {0, 1e9}));
}

std::vector<std::string> key_names() {
  Settings settings;
  std::vector<std::string> names;
  for (const Key& key : keys_of(settings)) {
    if (!key.shorthand.empty()) names.push_back(key.shorthand);
    names.push_back(key.name);
  }
  return names;
}

std::string without_section(std::string_view name) {
  return lower_case(name.substr(name.rfind('.') + 1));
}

/// A key in the wrong section, or in none, is a likelier slip than many wrong letters.
std::string nearest_key(std::string_view name, std::vector<std::string> names) {
  names.insert(names.end(), {"cuts", "histogram", "weight", "format"});
  std::vector<std::string> namesakes;
  std::vector<std::string> short_names;
  short_names.reserve(names.size());
  for (const std::string& known : names) short_names.push_back(without_section(known));
  const bool has_section = name.find('.') != std::string_view::npos;
  const std::string short_name = has_section ? without_section(name) : nearest(name, short_names);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (short_names[i] == short_name) namesakes.push_back(names[i]);
  }
  return nearest(name, namesakes.empty() ? names : namesakes);
}

}  // namespace

std::vector<Key> keys_of(Settings& settings) {
  std::vector<Key> keys;
  add_beam_keys(keys, settings.beams);
  add_model_keys(keys, settings.model);
  add_flavour_keys(keys, "masses", settings.model.masses);
  add_flavour_keys(keys, "yukawa", settings.model.yukawa);
  add_isr_keys(keys, settings.isr);
  add_integration_keys(keys, settings.integration);
  add_file_keys(keys, settings.events, settings);
  add_cluster_keys(keys, settings.grids, settings.checkpoint);
  return keys;
}

void require_known_key(std::string_view name) {
  static const std::vector<std::string> names = key_names();
  if (std::ranges::find(names, name) != names.end()) return;
  refuse("unknown key {}; did you mean \"{}\"?", in_quotes(name), nearest_key(name, names));
}

}  // namespace caliburn
