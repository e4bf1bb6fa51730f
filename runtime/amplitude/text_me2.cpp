#include "amplitude/text_me2.h"

#include <charconv>
#include <sstream>

#include "amplitude/point_reader.h"
#include "amplitude/precise.h"
#include "base/pack_math.h"

namespace caliburn {
namespace {

std::string text_of(double value) {
  std::array<char, 32> digits{};
  return {
      digits.data(),
      std::to_chars(digits.begin(), digits.end(), value, std::chars_format::scientific, 16).ptr};
}

/// The last point fills the lanes that are left over.
Momenta<Pack> rounded(std::span<const Momenta<Wide>> points) {
  Momenta<Pack> pack{};
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    for (int index = 0; index < 6; ++index) {
      const LightCone<Wide>& p = points[std::min(lane, points.size() - 1)][index];
      pack[index].plus[lane] = static_cast<double>(p.plus);
      pack[index].minus[lane] = static_cast<double>(p.minus);
      pack[index].perp.re[lane] = static_cast<double>(p.perp.re);
      pack[index].perp.im[lane] = static_cast<double>(p.perp.im);
    }
  }
  return pack;
}

}  // namespace

std::vector<std::string> evaluate_me2(const Process& process, const PhysicsSettings& settings,
                                      Arithmetic arithmetic, std::span<const TextPoint> points) {
  const PrecisionScope scope(precision_of(arithmetic));
  const auto precise = std::make_unique<PreciseMatrixElement>(process, settings);
  std::vector<std::string> results;
  if (is_slow(arithmetic)) {
    for (const TextPoint& point : points) {
      std::ostringstream text;
      text << precise->evaluate(precise->made_exact(read_point(point)));
      results.push_back(text.str());
    }
    return results;
  }

  const auto running = make_running<Pack>(settings.model);
  const auto fast = std::make_unique<MatrixElement<Pack>>(process, settings, running.get());
  std::vector<Momenta<Wide>> exact;
  while (results.size() < points.size()) {
    exact.clear();
    for (std::size_t index = results.size(); index < points.size() && exact.size() < lanes;
         ++index) {
      exact.push_back(precise->made_exact(read_point(points[index])));
    }
    fast->set_momenta(rounded(exact));
    fast->set_couplings();
    const Pack me2 = fast->evaluate();
    const Mask unstable = is_unstable(me2, *fast);
    for (std::size_t lane = 0; lane < exact.size(); ++lane) {
      const bool rescue = unstable[lane] != 0 && arithmetic.kind == Arithmetic::Kind::automatic;
      results.push_back(
          text_of(rescue ? static_cast<double>(precise->evaluate(exact[lane])) : me2[lane]));
    }
  }
  return results;
}

}  // namespace caliburn
