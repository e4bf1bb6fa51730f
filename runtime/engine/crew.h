#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "engine/block.h"

namespace caliburn {

struct Setup;
class Worker;

/// Spreads the blocks of a pass over threads.
class Crew {
 public:
  explicit Crew(const Setup& setup);
  ~Crew();
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;

  /// Hands the results of blocks [first, last) to `consume` in order, until it returns false.
  void run(const Pass& pass, std::uint64_t first, std::uint64_t last,
           const std::function<bool(BlockResult&)>& consume);

 private:
  const Setup& setup_;
  std::vector<std::unique_ptr<Worker>> workers_;
};

}  // namespace caliburn
