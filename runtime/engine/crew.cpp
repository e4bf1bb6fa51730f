#include "engine/crew.h"

#include "engine/worker.h"
#include "integrator/ordered_work.h"

namespace caliburn {

Crew::Crew(const Setup& setup) : setup_(setup), workers_(setup.threads()) {}

Crew::~Crew() = default;

void Crew::run(const Pass& pass, std::uint64_t first, std::uint64_t last,
               const std::function<bool(BlockResult&)>& consume) {
  const auto work = [&](int thread, std::uint64_t block) {
    if (!workers_[thread]) workers_[thread] = std::make_unique<Worker>(setup_);
    return workers_[thread]->run(pass, block);
  };
  work_in_order(static_cast<int>(workers_.size()), first, last, work, consume);
}

}  // namespace caliburn
