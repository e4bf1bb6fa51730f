#include "generate/ranks.h"

namespace caliburn {

[[gnu::weak]] std::unique_ptr<Ranks> join_ranks() { return nullptr; }

}  // namespace caliburn
