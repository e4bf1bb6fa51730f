#include "base/cores.h"

#include <sched.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <string>
#include <thread>

#include "base/text.h"

namespace caliburn {
namespace {

namespace fs = std::filesystem;

/// 0 unless the text starts with a positive number.
double leading_number(std::string_view text) {
  long number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return static_cast<double>(std::max(number, 0L));
}

std::string first_line(const fs::path& path) {
  std::string line;
  std::getline(std::ifstream(path), line);
  return line;
}

/// In cores; 0 if there is none. Version 2 of cgroups has one file for it, and version 1 two.
double quota_of(const fs::path& group) {
  std::string both = first_line(group / "cpu.max");
  if (both.empty()) {
    both = first_line(group / "cpu.cfs_quota_us") + ' ' + first_line(group / "cpu.cfs_period_us");
  }
  const std::vector<std::string_view> words = words_of(both);
  if (words.size() != 2 || leading_number(words[1]) == 0) return 0;
  return leading_number(words[0]) / leading_number(words[1]);
}

int cores_by_affinity() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

}  // namespace

int usable_cores(const fs::path& root) {
  double cores = cores_by_affinity();
  const auto limit_to = [&cores](double most) {
    if (most > 0) cores = std::min(cores, std::ceil(most));
  };
  for (const char* name : {"OMP_NUM_THREADS", "SLURM_CPUS_PER_TASK"}) {
    if (const char* value = std::getenv(name)) limit_to(leading_number(trimmed(value)));
  }
  // Each line is "number:controllers:path", and a quota holds for all groups below it.
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const std::size_t first = line.find(':') + 1;
    const std::size_t second = line.find(':', first);
    if (second == std::string::npos) continue;
    fs::path group = root / "sys/fs/cgroup" / line.substr(first, second - first);
    limit_to(quota_of(group));
    for (const fs::path& part : fs::path(line.substr(second + 1)).relative_path()) {
      limit_to(quota_of(group /= part));
    }
  }
  return static_cast<int>(cores);
}

}  // namespace caliburn
