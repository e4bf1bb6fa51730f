#include "files/mergeable.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "base/messages.h"
#include "base/text.h"
#include "files/fingerprint.h"
#include "input/record.h"

namespace caliburn {
namespace {

std::string compact(std::string text) {
  std::erase_if(text, [](char letter) { return blanks.find(letter) != std::string_view::npos; });
  return text;
}

using Physics = std::vector<std::pair<std::string, std::string>>;

Physics physics_in(const Document& settings) {
  std::set<std::string> cuts;
  if (const Document* list = settings.find("cuts")) {
    for (const Document& cut : list->children) cuts.insert(compact(text_of(cut.value)));
  }
  Physics physics{{"cuts", cuts.empty() ? "none" : listed({cuts.begin(), cuts.end()}, "and")}};
  for (const Document& section : settings.children) {
    if (section.shape != Document::Shape::table) continue;
    for (const Document& field : section.children) {
      const std::string key = section.key + '.' + field.key;
      if (is_in_scope(key, Scope::physics)) physics.emplace_back(key, text_of(field.value));
    }
  }
  return physics;
}

const std::string* value_in(const Physics& physics, const std::string& key) {
  const auto found = std::ranges::find(physics, key, &Physics::value_type::first);
  return found == physics.end() ? nullptr : &found->second;
}

std::string difference(std::string_view key, std::string_view first, std::string_view second) {
  return formatted("{} is {} in the first and {} in the second", key, first, second);
}

/// Empty if there is none. A key that a job does not know was at its default there.
std::string differing_setting(const FarmJob& first, const FarmJob& second) {
  const Physics ours = physics_in(first.settings);
  const Physics theirs = physics_in(second.settings);
  for (const auto& [key, value] : ours) {
    const std::string* other = value_in(theirs, key);
    if (other != nullptr && *other != value) return difference(key, value, *other);
  }
  for (const auto& [key, usual] : physics_in(settings_record({}))) {
    const std::string* one = value_in(ours, key);
    const std::string* other = value_in(theirs, key);
    const std::string& our_value = one == nullptr ? usual : *one;
    const std::string& their_value = other == nullptr ? usual : *other;
    if (our_value != their_value) return difference(key, our_value, their_value);
  }
  return {};
}

bool have_same_states(const FarmJob& first, const FarmJob& second) {
  if (first.members.empty() || second.members.empty()) return first.process == second.process;
  return std::ranges::equal(first.members, second.members, {}, &Outcome::process,
                            &Outcome::process);
}

bool share_a_fingerprint(const FarmJob& first, const FarmJob& second) {
  return std::ranges::any_of(first.fingerprints, [&](const std::string& fingerprint) {
    return second.fingerprints.contains(fingerprint);
  });
}

bool knows_members_fingerprints(const FarmJob& job) { return job.fingerprints.size() > 1; }

/// Returns false if only their settings could be compared: the event file of a sample has the
/// fingerprint of the whole, and that of a group of version 0.1 those of the members.
bool require_same_physics(const FarmJob& first, const FarmJob& second) {
  const bool same_states = have_same_states(first, second);
  if (same_states && share_a_fingerprint(first, second)) return true;
  std::string cause = same_states || first.process == second.process
                          ? differing_setting(first, second)
                          : difference("process", first.process, second.process);
  if (cause.empty() && !same_states) cause = "their final states differ";
  if (cause.empty() && knows_members_fingerprints(first) != knows_members_fingerprints(second)) {
    return false;
  }
  if (cause.empty())
    cause =
        "their binaries were built with different CUTS files, or a file that their cards name "
        "differs";
  refuse("\"{}\" and \"{}\" have different physics: {}", first.path, second.path, cause);
}

bool have_same_bins(const Histogram& first, const Histogram& second) {
  return compact(first.request.text) == compact(second.request.text) && first.edges == second.edges;
}

void require_same_histograms(const FarmJob& first, const FarmJob& job) {
  const auto fits = [&](const auto& result) {
    return std::ranges::equal(first.result.histograms, result.histograms, have_same_bins);
  };
  const auto part_fits = [&](const auto& part) { return part.histograms.empty() || fits(part); };
  if (!fits(job.result) || !std::ranges::all_of(job.members, part_fits, &Outcome::result) ||
      !std::ranges::all_of(job.result.variations, part_fits)) {
    refuse("\"{}\" and \"{}\" have different histograms", first.path, job.path);
  }
}

std::string weights_asked_of(const FarmJob& job) {
  const Document* weights = job.settings.find("weight");
  return as_json(weights == nullptr ? Document::list() : *weights);
}

}  // namespace

std::vector<std::string> require_mergeable(std::span<const FarmJob> jobs) {
  std::vector<std::string> warnings;
  std::set<std::string> versions;
  std::map<std::uint64_t, const FarmJob*> owners;
  bool by_fingerprints = true;
  for (const FarmJob& job : jobs) {
    versions.insert(job.version);
    if (!job.complete) {
      warnings.push_back(formatted("\"{}\" is the partial result of a stopped run", job.path));
    }
    by_fingerprints &= require_same_physics(jobs.front(), job);
    require_same_histograms(jobs.front(), job);
    if (weights_asked_of(job) != weights_asked_of(jobs.front())) {
      refuse("\"{}\" and \"{}\" have different named weights", jobs.front().path, job.path);
    }
    for (const std::uint64_t seed : job.seeds) {
      const auto [owner, is_new] = owners.emplace(seed, &job);
      if (is_new) continue;
      refuse(
          "\"{}\" and \"{}\" have the same seed, {}, so their points repeat; give each job its own "
          "integration.seed",
          owner->second->path, job.path, seed);
    }
  }
  if (versions.size() > 1) {
    warnings.push_back("the jobs come from different versions of Caliburn: " +
                       listed({versions.begin(), versions.end()}, "and"));
  }
  if (!by_fingerprints) {
    warnings.emplace_back(
        "these event files cannot show whether their binaries had the same CUTS file; the jobs' "
        "JSON results can");
  }
  return warnings;
}

std::string event_file_of(const FarmJob& job) {
  namespace fs = std::filesystem;
  if (job.event_file.empty()) refuse("\"{}\" is the result of a run without events", job.path);
  const fs::path named = job.event_file;
  const fs::path directory = fs::path(job.path).parent_path();
  for (const fs::path& path : {directory / named, directory / named.filename(), named}) {
    std::error_code missing;
    if (fs::is_regular_file(path, missing)) return path;
  }
  refuse("cannot find \"{}\", the event file of \"{}\"", job.event_file, job.path);
}

void require_same_run(const FarmJob& job, const JobEvents& events) {
  if (events.job.seeds != job.seeds || events.job.size != job.event_count ||
      !share_a_fingerprint(events.job, job) ||
      (!job.members.empty() && job.members.size() != events.header.processes.size())) {
    refuse("\"{}\" is from another run than \"{}\"", events.job.path, job.path);
  }
}

}  // namespace caliburn
