#include "amplitude/coulomb.h"

#include <doctest/doctest.h>

#include "generate/point_maker.h"
#include "settings_from.h"
#include "test_process.h"

namespace caliburn {
namespace {

TEST_CASE("the closed form of the W-pair diagrams equals the recursion") {
  for (const char* scheme : {"model.scheme=complex-mass", "model.scheme=fixed-width"}) {
    for (const char* hand : {"beams.polarisation_electron=-0.4", "beams.polarisation_electron=1"}) {
      const Setup setup(generated::process,
                        settings_from({scheme, hand, "model.order=improved", "model.diagrams=cc03",
                                       "beams.polarisation_positron=0.3", "masses.e=1e-7",
                                       "masses.u=0", "masses.d=0"}));
      StageClock clock;
      const auto maker = std::make_unique<PointMaker>(setup, clock);
      const auto recursion =
          std::make_unique<MatrixElement<Pack>>(setup.process, setup.settings, nullptr);
      const auto coulomb = CoulombFactor::of(setup.process.description, setup.settings).value();
      const Plan plan = setup.initial_plan();
      const auto channel = static_cast<int>(setup.channels.front());
      const PointSource source({1, 0, 0}, channel, maker->dimensions(false), nullptr);
      Candidate point{};
      for (int first = 0; first < 64; first += lanes) {
        maker->make(plan, channel, source, first, lanes, point);
        recursion->set_momenta(point.momenta);
        recursion->set_couplings();
        const Pack ratio = coulomb.w_pair_square(*recursion) / recursion->evaluate();
        for (int lane = 0; lane < lanes; ++lane) {
          CHECK(ratio[lane] == doctest::Approx(1).epsilon(1e-9));
        }
      }
    }
  }
}

}  // namespace
}  // namespace caliburn
