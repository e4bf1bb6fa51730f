#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "files/farm_job.h"
#include "files/input_file.h"
#include "files/result_record.h"
#include "input/card.h"

namespace caliburn {
namespace {

std::string text_at(const Document& table, std::string_view key) {
  const Document* field = table.find(key);
  return field == nullptr ? "" : text_of(field->value);
}

Outcome outcome_in(const Document& record) {
  Outcome outcome;
  outcome.process = text_of(field_of(record, "process").value);
  outcome.fingerprint = text_at(record, "fingerprint");
  outcome.result.sigma_pb = real_in(field_of(record, "sigma_pb"));
  outcome.result.error_pb = real_in(field_of(record, "error_pb"));
  outcome.result.points = count_in(field_of(record, "points"));
  if (const Document* time = record.find("cpu_seconds")) outcome.cpu_seconds = real_in(*time);
  if (const Document* time = record.find("wall_seconds")) outcome.wall_seconds = real_in(*time);
  outcome.result.histograms = histograms_in(record);
  outcome.result.variations = variations_in(record);
  outcome.sample_class = text_at(record, "class");
  if (const Document* warnings = record.find("warnings")) {
    for (const Document& line : warnings->children) outcome.warnings.push_back(text_of(line.value));
  }
  return outcome;
}

void read_members(const Document& members, FarmJob& job) {
  std::string joined;
  for (const Document& record : members.children) {
    const Outcome& member = job.members.emplace_back(outcome_in(record));
    joined.append(joined.empty() ? "" : "-").append(member.fingerprint);
    if (!member.fingerprint.empty()) job.fingerprints.insert(member.fingerprint);
  }
  if (job.fingerprint.empty()) job.fingerprint = joined;
}

FarmJob job_in(const Document& record) {
  FarmJob job;
  static_cast<Outcome&>(job) = outcome_in(record);
  job.version = text_at(record, "version");
  job.complete = text_at(record, "complete") != "false";
  job.size = job.result.points;
  job.settings = field_of(record, "settings");
  if (const Document* members = record.find("members")) read_members(*members, job);
  for (const std::string_view part : words_of(job.fingerprint, "-")) job.fingerprints.emplace(part);
  if (const Document* seeds = record.find("seeds")) {
    for (const Document& seed : seeds->children) job.seeds.push_back(count_in(seed));
  }
  if (job.seeds.empty()) {
    job.seeds = {count_in(field_of(field_of(job.settings, "integration"), "seed"))};
  }
  if (const Document* events = record.find("events")) {
    job.event_file = text_at(*events, "file");
    job.event_count = count_in(field_of(*events, "count"));
  }
  return job;
}

Document read_record(const std::string& path) {
  std::string text;
  at_place(formatted("cannot read \"{}\"", path),
           [&] { InputFile(path).take_until("", text, limits::result_bytes); });
  Document record;
  try {
    record = parse_json(text, "");
  } catch (const InputError& error) {
    refuse("\"{}\" is not a JSON result of run or scan{}", path, error.what());
  }
  if (record.find("process") == nullptr) refuse("\"{}\" is not a JSON result of run or scan", path);
  if (text_at(record, "format") != text_of(format_version)) {
    refuse("\"{}\": this version reads format {} only", path, format_version);
  }
  return record;
}

}  // namespace

FarmJob read_result(const std::string& path) {
  heed_stop_signal();
  const Document record = read_record(path);
  FarmJob job = at_place(formatted("\"{}\" is not the JSON result of a run", path),
                         [&] { return job_in(record); });
  job.path = path;
  if (job.fingerprints.empty()) refuse("\"{}\" is not a result with a fingerprint", path);
  if (job.size == 0) {
    refuse("\"{}\" has no points, as its run stopped in the warm-up; resume it", path);
  }
  return job;
}

}  // namespace caliburn
