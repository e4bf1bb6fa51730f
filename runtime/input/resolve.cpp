#include "input/resolve.h"

#include <cmath>
#include <utility>

#include "base/messages.h"
#include "input/keys.h"
#include "input/presets.h"
#include "input/spectrum_file.h"
#include "input/variations.h"

namespace caliburn {
namespace {

void apply(const Key& key, const std::string& name, const Request& request) {
  if (const Assignment* given = request.find(name)) {
    at_place(given->place + ": " + name, [&] { key.assign(given->text); });
  }
}

/// One beam's key beats the shorthand for both, unless that comes from a later layer.
void apply_all(const std::vector<Key>& keys, const Request& request) {
  for (const Key& key : keys) {
    const Assignment* own = request.find(key.name);
    const Assignment* shared = request.find(key.shorthand);
    apply(key, key.shorthand, request);
    apply(key, key.name, request);
    if (own != nullptr && shared != nullptr && shared->layer > own->layer) {
      apply(key, key.shorthand, request);
    }
  }
}

double sqrt_s_of(const BeamSettings& beams) {
  return 2 * std::sqrt(beams.energy[positron] * beams.energy[electron]) * beams.crossing_factor();
}

/// All three keys are given. The command line wins over the card, and otherwise they must agree.
void reconcile_energies(BeamSettings& beams, const Assignment& total, Layer energies_layer) {
  const double ratio = beams.sqrt_s / sqrt_s_of(beams);
  if (std::abs(ratio - 1) < 1e-12) return;
  if (total.layer > energies_layer) {
    for (double& energy : beams.energy.values) energy *= ratio;
  } else if (total.layer < energies_layer || std::abs(ratio - 1) < 1e-6) {
    beams.sqrt_s = sqrt_s_of(beams);
  } else {
    refuse(
        "{}: beams.sqrt_s is {}, but beam energies of {} and {} give {:.7g}; leave one of the "
        "three out",
        total.place, beams.sqrt_s, beams.energy[positron], beams.energy[electron],
        sqrt_s_of(beams));
  }
}

void resolve_energies(BeamSettings& beams, const Request& request) {
  const Assignment* total = request.find("beams.sqrt_s");
  const PerBeam<const Assignment*> given{request.find("beams.energy_positron"),
                                         request.find("beams.energy_electron")};
  const double head_on = beams.sqrt_s / beams.crossing_factor();
  if (given[positron] == nullptr && given[electron] == nullptr) {
    beams.energy = {head_on / 2, head_on / 2};
  } else if (given[positron] == nullptr || given[electron] == nullptr) {
    const Beam known = given[positron] != nullptr ? positron : electron;
    if (total == nullptr) {
      refuse("{}: one beam energy does not fix the other; give beams.energy_{} or beams.sqrt_s too",
             given[known]->place, known == positron ? "electron" : "positron");
    }
    beams.energy[other(known)] = head_on * head_on / (4 * beams.energy[known]);
  } else if (total == nullptr) {
    beams.sqrt_s = sqrt_s_of(beams);
  } else {
    reconcile_energies(beams, *total, std::max(given[positron]->layer, given[electron]->layer));
  }
}

void resolve_spectrum(BeamSettings& beams, const Request& request) {
  if (beams.spectrum_file.empty()) return;
  if (!*request.spectrum) {
    *request.spectrum = at_place(request.find("beams.spectrum")->place + ": beams.spectrum",
                                 [&] { return read_spectrum(beams); });
  }
  beams.spectrum = *request.spectrum;
}

void enforce_massless(Flavour flavour, ModelSettings& model, const Request& request) {
  const std::string_view name = data_of(flavour).name;
  for (const auto& [section, value] :
       {std::pair{"masses", &model.masses[flavour]}, std::pair{"yukawa", &model.yukawa[flavour]}}) {
    const Assignment* given = request.find(formatted("{}.{}", section, name));
    if (given != nullptr && *value != 0) {
      refuse(
          "{0}: {1}.{2} is {3}, but this binary was built with MASSLESS={2}; set it to 0 or "
          "build without that",
          given->place, section, name, *value);
    }
    *value = 0;
  }
}

void check_boson_masses(const ModelSettings& model, const Request& request) {
  if (model.mass_w < model.mass_z) return;
  const Assignment* given = request.find("model.mass_w");
  refuse(
      "{}: model.mass_w ({}) must be below model.mass_z ({}), or the weak mixing angle is not "
      "real",
      (given != nullptr ? given : request.find("model.mass_z"))->place, model.mass_w, model.mass_z);
}

void check_fixed_alpha(const ModelSettings& model, const Request& request) {
  if (!model.runs() || model.alpha == 0) return;
  refuse(
      "{}: model.alpha is for the schemes with a fixed alpha; the running ones start from "
      "model.alpha_zero",
      request.find("model.alpha")->place);
}

Layer latest_layer(const Request& request, std::initializer_list<const char*> keys) {
  Layer layer = Layer::card;
  for (const char* key : keys) {
    if (const Assignment* given = request.find(key)) layer = std::max(layer, given->layer);
  }
  return layer;
}

/// The relations that SU(2) x U(1) leaves, which LEP's fits impose.
void apply_lep_constraints(ModelSettings& model, const Request& request) {
  if (!model.lep_constraints) return;
  const Layer layer =
      latest_layer(request, {"model.lep_constraints", "model.g1_z", "model.kappa_gamma",
                             "model.lambda_gamma", "model.mass_w", "model.mass_z"});
  const auto constrain = [&](const char* key, double& field, double value) {
    const Assignment* given = request.find(key);
    if (given != nullptr && given->layer >= layer && std::abs(field - value) > 1e-12) {
      refuse("{}: {} is {}, but model.lep_constraints makes it {}; leave one of the two out",
             given->place, key, field, value);
    }
    field = value;
  };
  TripleCouplings& triple = model.triple;
  const double tan2 = model.on_shell_sin2() / (1 - model.on_shell_sin2());
  constrain("model.kappa_z", triple.kappa_z, triple.g1_z - tan2 * (triple.kappa_gamma - 1));
  constrain("model.lambda_z", triple.lambda_z, triple.lambda_gamma);
}

/// The command line's way of sizing a sample replaces the card's.
void resolve_event_count(EventSettings& events, const Request& request) {
  const Assignment* count = request.find("events.count");
  const Assignment* luminosity = request.find("events.luminosity");
  if (count == nullptr || events.luminosity == 0) return;
  if (count->layer > luminosity->layer) {
    events.luminosity = 0;
  } else if (count->layer < luminosity->layer) {
    events.count = 0;
  } else if (events.count > 0) {
    refuse("{}: events.luminosity and events.count both size the sample; leave one out",
           luminosity->place);
  }
}

}  // namespace

Settings resolve(const Request& request, std::span<const Flavour> massless) {
  Settings settings;
  const std::vector<Key> keys = keys_of(settings);
  // The first pass finds the preset, and the second puts the overrides on top of it.
  apply_all(keys, request);
  settings.model = preset_named(settings.model.preset);
  apply_all(keys, request);

  resolve_energies(settings.beams, request);
  resolve_spectrum(settings.beams, request);
  for (const Flavour flavour : massless) enforce_massless(flavour, settings.model, request);
  convert_measured_values(settings.model, request);
  check_boson_masses(settings.model, request);
  check_fixed_alpha(settings.model, request);
  apply_lep_constraints(settings.model, request);
  resolve_event_count(settings.events, request);
  derive_dependent_inputs(settings.model, request);
  settings.cuts = request.cuts;
  settings.histograms = request.histograms;
  settings.variations = resolve_variations(request, settings, massless);
  return settings;
}

Settings resolve_with_first_defaults(Request request, std::span<const Flavour> massless) {
  if (resolve(request, massless).model.preset == "pdg") {
    request.assign("model.preset", {std::string(first_pdg_preset), "the default"});
  }
  return resolve(request, massless);
}

}  // namespace caliburn
