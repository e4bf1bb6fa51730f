#include <algorithm>

#include "generate/worker.h"

namespace caliburn {
namespace {

/// Fills all that an estimate keeps of its points besides their sum.
class EstimateSink {
 public:
  EstimateSink(Worker& worker, EstimateBlock& block)
      : worker_(worker), setup_(worker.setup()), block_(block) {
    const RunSettings& settings = setup_.settings;
    block.histograms = HistogramSums(settings.histograms);
    block.variations.assign(settings.variations.size(), {0, 0, block.histograms});
    if (settings.events.are_wanted()) spectrum_.resize(WeightSpectrum::bin_count);
  }

  /// `share` is what a weight counts for in the block's estimate.
  void add(const Candidate& point, Pack share) {
    const Pack weights = share * point.weight;
    if (!setup_.settings.histograms.empty()) {
      setup_.laboratory.transform(point.momenta, point.radiation, lab_);
    }
    fill(block_.histograms, weights);
    if (!spectrum_.empty()) fill_spectrum(point.weight);
    if (block_.variations.empty()) return;
    auto sums = block_.variations.begin();
    for (const Pack ratio : worker_.variations().ratios(point, Spins::sampled)) {
      sums->sum += sum_of_lanes(weights * ratio);
      sums->second_moment += sum_of_lanes(weights * ratio * ratio);
      fill(sums++->histograms, weights * ratio);
    }
  }

  [[nodiscard]] WeightSpectrum spectrum() const { return WeightSpectrum(spectrum_); }

 private:
  void fill(HistogramSums& sums, Pack weights) const {
    setup_.histogram_filler.fill(lab_, setup_.laboratory, weights, sums);
  }

  void fill_spectrum(Pack weights) {
    for (unsigned left = lane_bits(weights > 0); left != 0; left &= left - 1) {
      const double weight = weights[__builtin_ctz(left)];
      WeightSpectrum::Bin& bin = spectrum_[WeightSpectrum::bin_of(weight)];
      ++bin.count;
      bin.sum += weight;
    }
  }

  Worker& worker_;
  const Setup& setup_;
  EstimateBlock& block_;
  LabPack lab_{};
  std::vector<WeightSpectrum::Bin> spectrum_;
};

}  // namespace

void make_block(const EstimatePass& pass, std::uint64_t number, Workers& workers,
                EstimateBlock& block) {
  const Sampling& sampling = pass.sampling;
  Worker& worker = workers.only(sampling.member);
  const IntegrationSettings& asked = worker.setup().settings.integration;
  worker.start(sampling, {asked.seed, sampling.pass_number, number}, asked.arithmetic, false);
  std::vector<int> counts = sampling.allocation.counts;
  if (number < pass.longer_blocks) ++*std::ranges::max_element(counts);
  EstimateSink sink(worker, block);
  std::vector<double> shares(counts.size());
  for (std::size_t channel = 0; channel < counts.size(); ++channel) {
    shares[channel] = sampling.allocation.share_of_a_point(channel, counts);
  }
  block.sums = worker.sum_channels(counts, [&](std::span<const Candidate> batch) {
    for (const Candidate& point : batch)
      sink.add(point, gather(shares.data(), nearest_index(point.channel)));
  });
  block.rescued = worker.rescued();
  block.spectrum = sink.spectrum();
}

}  // namespace caliburn
