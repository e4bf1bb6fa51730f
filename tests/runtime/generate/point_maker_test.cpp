#include "generate/point_maker.h"

#include <doctest/doctest.h>

#include <cmath>

#include "base/pack_math.h"
#include "generate/weigher.h"
#include "settings_from.h"
#include "test_process.h"

namespace caliburn {
namespace {

constexpr int points = 2048;

/// Calls check(channel, source, first point, candidate, lanes alive) for each pack of each channel.
template <class Check>
void for_all_channels(const Setup& setup, const Plan& plan, Check check) {
  StageClock clock;
  const auto maker = std::make_unique<PointMaker>(setup, clock);
  for (int channel = 0; channel < plan.channels(); ++channel) {
    const PointSource source({1, 0, 0}, channel, maker->dimensions(false), nullptr);
    Candidate candidate{};
    for (int first = 0; first < points; first += lanes) {
      const unsigned alive = maker->make(plan, channel, source, first, lanes, candidate);
      check(channel, source, first, candidate, alive);
    }
  }
}

TEST_CASE("a channel's density leads back to the bins of the numbers that it sampled") {
  std::vector<std::string> cuts;
  SUBCASE("without cuts") {}
  SUBCASE("with edges at the cuts") { cuts = {"cos(2,3) < 0.9", "pt(4) > 5", "theta(6) > 10"}; }
  const Setup setup(generated::process,
                    settings_from({cuts.empty() ? "isr.mode=off" : "isr.mode=collinear"}, cuts));
  const Plan plan = setup.initial_plan();
  StageClock clock;
  const auto weigher = std::make_unique<Weigher>(setup, clock);
  weigher->set_plan(plan, plan.weights);
  int checked = 0;
  double worst = 0;
  for_all_channels(
      setup, plan,
      [&](int channel, const PointSource& source, int first, Candidate candidate, unsigned alive) {
        if (alive != (1U << lanes) - 1 && !cuts.empty()) return;
        REQUIRE(alive == (1U << lanes) - 1);
        weigher->weigh({&candidate, 1}, lanes, {});
        std::array<Pack, PointSource::most_dimensions> numbers{};
        source.fill(first, numbers);
        for (int step = 0; step < steps_per_channel; ++step) {
          const BatchBins& bins = *weigher->densities().channels()[channel].bins[step];
          for (int lane = 0; lane < lanes; ++lane, ++checked) {
            worst = std::max(worst,
                             std::abs(numbers[step][lane] * Grid::bins - bins[lane] - 0.5) - 0.5);
          }
        }
      });
  CHECK(checked >= plan.channels() * points * steps_per_channel / (cuts.empty() ? 1 : 20));
  CHECK(worst < 1e-6);
}

TEST_CASE("momentum is conserved in the laboratory, with both photons") {
  for (const char* mode : {"isr.mode=pt", "isr.mode=collinear", "isr.mode_electron=pt"}) {
    const Setup setup(generated::process,
                      settings_from({mode, "beams.energy_positron=90", "beams.energy_electron=140",
                                     "beams.spread=0.01", "beams.along_z=electron"}));
    double imbalance = 0;
    double off_shell = 0;
    double hardest_photon = 0;
    for_all_channels(
        setup, setup.initial_plan(),
        [&](int, const PointSource&, int, const Candidate& candidate, unsigned alive) {
          LabPack lab;
          setup.laboratory.transform(candidate.momenta, candidate.radiation, lab);
          for (; alive != 0; alive &= alive - 1) {
            const LabPoint point = lab.point(__builtin_ctz(alive));
            Momentum left = point.particle(1) + point.particle(2) - point.positron_photon -
                            point.electron_photon;
            off_shell =
                std::max(off_shell, std::abs(left.mass2() - point.sqrt_shat * point.sqrt_shat));
            for (int number = 3; number <= 6; ++number) {
              left = left - point.particle(number);
              off_shell = std::max(off_shell, std::abs(point.particle(number).mass2() -
                                                       setup.phase_space.mass2(number)));
            }
            imbalance = std::max(imbalance, std::abs(left.e) + std::sqrt(left.length2()));
            hardest_photon = std::max(hardest_photon, point.harder_photon().e);
          }
        });
    CAPTURE(mode);
    CHECK(hardest_photon > 100);
    CHECK(imbalance < 1e-7);
    CHECK(off_shell < 1e-9);
  }
}

TEST_CASE("the observer of the hard collision sees the laboratory's energies") {
  for (const char* mode : {"isr.mode=pt", "isr.mode=collinear"}) {
    const Setup setup(generated::process,
                      settings_from({mode, "beams.energy_positron=90", "beams.energy_electron=140",
                                     "beams.crossing_angle=0.3", "beams.along_z=electron"},
                                    {"sqrt_shat > 10"}));
    double worst = 0;
    for_all_channels(setup, setup.initial_plan(),
                     [&](int, const PointSource&, int, const Candidate& candidate, unsigned alive) {
                       LabPack lab;
                       setup.laboratory.transform(candidate.momenta, candidate.radiation, lab);
                       const LightCone<Pack>& u = lab.observer;
                       const LightCone<Pack>& p = candidate.momenta[4];
                       const Pack energy = 0.5 * (u.plus * p.minus + u.minus * p.plus) -
                                           u.perp.re * p.perp.re - u.perp.im * p.perp.im;
                       for (; alive != 0; alive &= alive - 1) {
                         worst = std::max(worst,
                                          abs(energy - lab.particles[4].e)[__builtin_ctz(alive)]);
                       }
                     });
    CAPTURE(mode);
    CHECK(worst < 1e-7);
  }
}

}  // namespace
}  // namespace caliburn
