#include "base/cores.h"

#include <doctest/doctest.h>

#include <cstdlib>
#include <fstream>

#include "files/scratch_directory.h"

namespace caliburn {
namespace {

namespace fs = std::filesystem;

constexpr std::array variables{"OMP_NUM_THREADS", "SLURM_CPUS_PER_TASK"};

void write(const fs::path& path, std::string_view text) {
  fs::create_directories(path.parent_path());
  std::ofstream(path) << text;
}

TEST_CASE("the default number of threads heeds the batch system") {
  const testing::ScratchDirectory scratch;
  const fs::path root = scratch / "root";
  for (const char* name : variables) unsetenv(name);
  const int all = usable_cores(root);

  SUBCASE("by the environment") {
    for (const char* name : variables) {
      for (const auto& [text, cores] : {std::pair{"1", 1}, {"1,4", 1}, {"", all}, {"9999", all}}) {
        setenv(name, text, 1);
        CHECK(usable_cores(root) == cores);
      }
      unsetenv(name);
    }
  }
  SUBCASE("by the quota of a parent group") {
    write(root / "proc/self/cgroup", "0::/condor/slot1\n");
    write(root / "sys/fs/cgroup/condor/slot1/cpu.max", "max 100000\n");
    CHECK(usable_cores(root) == all);
    write(root / "sys/fs/cgroup/condor/cpu.max", "50000 100000\n");
    CHECK(usable_cores(root) == 1);
  }
  SUBCASE("by a quota of version 1") {
    write(root / "proc/self/cgroup", "4:memory:/job\n3:cpu,cpuacct:/job\n");
    write(root / "sys/fs/cgroup/cpu,cpuacct/job/cpu.cfs_period_us", "100000\n");
    write(root / "sys/fs/cgroup/cpu,cpuacct/job/cpu.cfs_quota_us", "-1\n");
    CHECK(usable_cores(root) == all);
    write(root / "sys/fs/cgroup/cpu,cpuacct/job/cpu.cfs_quota_us", "100000\n");
    CHECK(usable_cores(root) == 1);
  }
}

}  // namespace
}  // namespace caliburn
