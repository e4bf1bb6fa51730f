#include <algorithm>

#include "generate/worker.h"
#include "montecarlo/adaptation_filler.h"

namespace caliburn {

void make_block(const WarmupPass& pass, std::uint64_t number, Workers& workers,
                WarmupBlock& block) {
  const Sampling& sampling = pass.sampling;
  Worker& worker = workers.only(sampling.member);
  const IntegrationSettings& asked = worker.setup().settings.integration;
  // A warm-up only shapes the sampling, and has no use for more digits.
  worker.start(sampling, {asked.seed, sampling.pass_number, number},
               is_slow(asked.arithmetic) ? Arithmetic{} : asked.arithmetic, false);
  AdaptationFiller filler(sampling.plan, pass.goal);
  const DensitySum& densities = worker.weigher().densities();
  block.sums =
      worker.sum_channels(sampling.allocation.counts, [&](std::span<const Candidate> batch) {
        BatchValues weights;
        std::ranges::transform(batch, weights.begin(), &Candidate::weight);
        filler.add(std::span(weights).first(batch.size()), densities.channels(), densities.total());
      });
  block.adaptation = filler.finish();
}

}  // namespace caliburn
