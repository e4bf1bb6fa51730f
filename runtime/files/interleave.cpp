#include "files/interleave.h"

#include <sys/resource.h>

#include <algorithm>
#include <deque>
#include <random>

#include "base/messages.h"
#include "base/text.h"
#include "files/event_reader.h"
#include "files/hepmc.h"
#include "files/result_record.h"
#include "spec/weighted_sum.h"

namespace caliburn {
namespace {

/// Without the codes for parton densities, which version 0.1 wrote as 0.
std::vector<std::string_view> beam_fields(const FileHeader& header) {
  std::vector<std::string_view> fields = words_of(header.beams);
  if (fields.size() > 4) fields.resize(4);
  return fields;
}

/// Empty in HepMC3, which has only the names.
std::string_view declared_weights(const FileHeader& header) {
  for (const std::string& item : header.other_items) {
    if (item.starts_with("<initrwgt")) return item;
  }
  return {};
}

/// The sums over all files that the merged one is written with.
struct Totals {
  Totals(std::span<const JobEvents> files, std::span<const double> shares, const FarmJob& mean)
      : weighted(has_weighted_events(files.front().job.settings)),
        member_counts(member_counts_of(files)),
        weight_results{mean.result} {
    for (const JobEvents& file : files) {
      count += file.job.size;
      units += file.weight_sum / file.unit_weight;
      overweight_count += file.overweight_count;
    }
    unit_weight = mean.result.sigma_pb * static_cast<double>(count) / units;
    for (std::size_t index = 1; index < files.front().weight_results.size(); ++index) {
      std::vector<IntegrationResult> results;
      for (const JobEvents& file : files) results.push_back(file.weight_results[index]);
      weight_results.push_back(weighted_sum(results, shares));
    }
  }

  bool weighted;
  std::uint64_t count = 0;
  double units = 0;  ///< The sum of all weights, each over the unit weight of its file.
  double unit_weight = 0;
  std::uint64_t overweight_count = 0;
  std::vector<std::uint64_t> member_counts;
  std::vector<IntegrationResult> weight_results;
};

FileHeader joined_header(std::span<const JobEvents> files, const FarmJob& mean,
                         const Totals& totals) {
  FileHeader header = files.front().header;
  header.variations = mean.result.variations;
  std::set<std::string_view> items(files.front().header.other_items.begin(),
                                   files.front().header.other_items.end());
  for (const JobEvents& file : files.subspan(1)) {
    header.runs.insert(header.runs.end(), file.header.runs.begin(), file.header.runs.end());
    for (const std::string& item : file.header.other_items) {
      // The weights are the same in all, and may be declared only once.
      if (item.starts_with("<initrwgt") || !items.insert(item).second) continue;
      header.other_items.push_back(item);
    }
  }
  for (std::size_t index = 0; index < header.processes.size(); ++index) {
    FileHeader::Process& process = header.processes[index];
    const IntegrationResult& result =
        mean.members.empty() ? mean.result : mean.members[index].result;
    process.sigma_pb = result.sigma_pb;
    process.error_pb = result.error_pb;
    for (const JobEvents& file : files) {
      process.maximum_weight =
          std::max(process.maximum_weight, file.header.processes[index].maximum_weight);
    }
    if (!totals.weighted) process.maximum_weight = totals.unit_weight;
  }
  return header;
}

void relabel(StoredEvent& event, std::uint64_t number, double old_unit, const Totals& totals) {
  event.number.value = hepmc_event_number(number);
  if (!totals.weighted) {
    // The quotient is exactly 1 for an ordinary event, so all of those get the same digits.
    for (auto& weight : event.weights) weight.value = weight.value / old_unit * totals.unit_weight;
  }
  const std::size_t known = std::min(event.cross_sections.size() / 2, totals.weight_results.size());
  for (std::size_t index = 0; index < known; ++index) {
    event.cross_sections[2 * index].value = totals.weight_results[index].sigma_pb;
    event.cross_sections[2 * index + 1].value = totals.weight_results[index].error_pb;
  }
}

/// Draws without replacement, which makes every order of the events equally likely.
std::size_t draw_file(std::vector<std::uint64_t>& left, std::uint64_t place) {
  std::size_t index = 0;
  for (; place >= left[index]; ++index) place -= left[index];
  --left[index];
  return index;
}

void allow_all_files_to_be_open() {
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
  limit.rlim_cur = limit.rlim_max;
  setrlimit(RLIMIT_NOFILE, &limit);
}

Document summary_of(const Totals& totals, const std::string& target) {
  const double share = std::max(0.0, 1 - static_cast<double>(totals.count) / totals.units);
  const bool has_excess = !totals.weighted && totals.overweight_count > 0;
  Document table;
  table.add("count", totals.count);
  table.add("file", target);
  table.add("overweight_count", has_excess ? totals.overweight_count : 0);
  table.add("overweight_share", has_excess ? share : 0.0);
  if (totals.member_counts.size() > 1) table.add("member_counts", list_of(totals.member_counts));
  return table;
}

}  // namespace

std::vector<std::uint64_t> member_counts_of(std::span<const JobEvents> files) {
  std::vector<std::uint64_t> counts;
  for (const JobEvents& file : files) {
    counts.resize(file.member_counts.size());
    std::ranges::transform(counts, file.member_counts, counts.begin(), std::plus{});
  }
  return counts;
}

void require_joinable(std::span<const JobEvents> files, const std::string& target) {
  const JobEvents& first = files.front();
  for (const JobEvents& file : files) {
    const std::string both = formatted("\"{}\" and \"{}\"", first.job.path, file.job.path);
    if (file.format != &event_format_of(target)) {
      refuse("\"{}\" and \"{}\" have different formats", file.job.path, target);
    }
    if (has_weighted_events(file.job.settings) != has_weighted_events(first.job.settings)) {
      refuse("{} differ in events.weighted", both);
    }
    if (beam_fields(file.header) != beam_fields(first.header))
      refuse("{} have different beams", both);
    if (file.member_counts.size() != first.member_counts.size()) {
      refuse("{} have different final states", both);
    }
    if (file.header.weight_names != first.header.weight_names ||
        declared_weights(file.header) != declared_weights(first.header) ||
        file.weight_results.size() != first.weight_results.size()) {
      refuse("{} have different named weights", both);
    }
  }
}

Document interleave(std::span<const JobEvents> files, std::span<const double> shares,
                    const FarmJob& mean, const std::string& target, TextSink& sink) {
  constexpr std::size_t block_bytes = std::size_t{1} << 18;
  const EventFormat& format = *files.front().format;
  const Totals totals(files, shares, mean);
  allow_all_files_to_be_open();
  std::deque<EventReader> readers;
  std::vector<std::uint64_t> left;
  for (const JobEvents& file : files) {
    readers.emplace_back(file.job.path);
    left.push_back(file.job.size);
  }
  std::mt19937_64 random(mean.seeds.front());
  std::string text = format.header_text(joined_header(files, mean, totals));
  StoredEvent event;
  for (std::uint64_t done = 0; done < totals.count; ++done) {
    const std::size_t index = draw_file(left, random() % (totals.count - done));
    if (!readers[index].next(event))
      refuse("\"{}\" shrank during the merge", files[index].job.path);
    relabel(event, done + 1, files[index].unit_weight, totals);
    event.append_to(text);
    if (text.size() < block_bytes) continue;
    heed_stop_signal();
    sink.write(text);
    text.clear();
  }
  sink.write(text.append(format.closing_line));
  return summary_of(totals, target);
}

}  // namespace caliburn
