#include "montecarlo/poisson.h"

#include <boost/random/poisson_distribution.hpp>

namespace caliburn {
namespace {

/// The words of a stream, one after the other, as the distributions want them.
class WordSource {
 public:
  using result_type = std::uint32_t;  // NOLINT(readability-identifier-naming)
  explicit WordSource(const StreamId& id) : id_(id) {}

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }
  result_type operator()() {
    if (drawn_ % 4 == 0) words_ = random_words(id_, count_stream, drawn_ / 4);
    return words_[drawn_++ % 4];
  }

 private:
  StreamId id_;
  std::array<std::uint32_t, 4> words_{};
  std::uint32_t drawn_ = 0;
};

}  // namespace

std::vector<int> poisson_counts(std::span<const double> means, const StreamId& id) {
  WordSource source(id);
  std::vector<int> counts;
  counts.reserve(means.size());
  for (const double mean : means) {
    counts.push_back(mean > 0 ? boost::random::poisson_distribution<>(mean)(source) : 0);
  }
  return counts;
}

}  // namespace caliburn
