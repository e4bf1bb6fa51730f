#include "amplitude/point_check.h"

#include <cmath>
#include <utility>

#include "base/messages.h"

namespace caliburn {
namespace {

constexpr double rounding = 1e-8;
/// A soft particle inherits the rounding of the hard ones; this is relative to the total energy.
constexpr double inherited_rounding = 1e-11;
/// Beyond these, powers of the momenta leave the range of double precision.
constexpr double least_energy = 1e-15;
constexpr double greatest_energy = 1e15;

}  // namespace

void check_point(const std::array<FourMomentum<double>, 6>& momenta,
                 const ProcessDescription& process, const ModelSettings& model) {
  const double total = std::abs(momenta[0].e + momenta[1].e);
  FourMomentum<double> balance;
  for (int number = 1; number <= 6; ++number) {
    const FourMomentum<double>& p = momenta[number - 1];
    if (p.e < least_energy || p.e > greatest_energy) {
      refuse(
          "particle {} has the energy {}; incoming and outgoing energies are both positive, "
          "from {:g} to {:g} GeV",
          number, p.e, least_energy, greatest_energy);
    }
    const Flavour flavour = process.flavour(number);
    const double on_shell = std::hypot(std::hypot(p.x, p.y, p.z), model.masses[flavour]);
    if (!(std::abs(p.e - on_shell) <= rounding * p.e + inherited_rounding * total)) {
      refuse(
          "particle {} is off shell: its energy is {:.12g}, but its momentum and masses.{} = {} "
          "give {:.12g}; check the masses and the order E px py pz, and give 10 digits or more",
          number, p.e, data_of(flavour).name, model.masses[flavour], on_shell);
    }
    balance = number <= 2 ? balance - p : balance + p;
  }
  for (const auto& [name, excess] : {std::pair{"E", balance.e}, std::pair{"px", balance.x},
                                     std::pair{"py", balance.y}, std::pair{"pz", balance.z}}) {
    if (std::abs(excess) > rounding * total) {
      refuse(
          "momentum is not conserved: the final {} differs from the initial by {:.6g} GeV; "
          "particles 1 and 2 come in, and 3 to 6 go out",
          name, excess);
    }
  }
}

}  // namespace caliburn
