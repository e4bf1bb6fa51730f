#pragma once

#include <span>
#include <vector>

#include "integrator/adaptation.h"
#include "phase_space/densities.h"

namespace caliburn {

/// Gathers the sums of a survey, a pack of points at a time.
class SurveyFiller {
 public:
  SurveyFiller(const Plan& plan, const Survey& survey);

  void add(Pack weights, const DensitySum& densities, std::span<const IndexPack> shared_bins);
  SurveySums finish();

 private:
  struct Channel {
    Pack density;
    Pack density_after;  ///< Of the channels after it in the spare order.
    Pack sum;
    Pack sum_of_squares;
    Pack squares_without;
    Pack squares_without_all;
  };

  const Plan& plan_;
  const Survey& survey_;
  std::vector<Channel> channels_;
  SurveySums sums_;
};

}  // namespace caliburn
