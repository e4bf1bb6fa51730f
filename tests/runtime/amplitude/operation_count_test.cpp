#include <doctest/doctest.h>

#include <memory>

#include "amplitudes.h"
#include "spec/settings.h"
#include "test_process.h"

namespace caliburn {
namespace {

int operations = 0;

/// Counts the arithmetic that a compiler cannot do beforehand; a change of sign is free.
struct Counted {
  bool is_literal = true;  ///< Zeroed memory holds numbers that are not.

  Counted() = default;
  Counted(double /*value*/) {}  // NOLINT(google-explicit-constructor)

  friend Counted operator-(Counted a) { return a; }
  friend Counted operator+(Counted a, Counted b) {
    a.is_literal = a.is_literal && b.is_literal;
    operations += a.is_literal ? 0 : 1;
    return a;
  }
  friend Counted operator-(Counted a, Counted b) { return a + b; }
  friend Counted operator*(Counted a, Counted b) { return a + b; }
  friend Counted operator/(Counted a, Counted b) { return a + b; }
  friend Counted reciprocal(Counted a) { return a + a; }
};

}  // namespace

template <>
Model<Counted>::Model(const ModelSettings& /*settings*/, const Running<Counted>* running)
    : running_(running), g_runs_(false), has_higgs_(true), is_anomalous_(false) {
  __builtin_memset(static_cast<void*>(&constants_), 0, sizeof constants_);
}

template <>
LoopVertex<Counted> Model<Counted>::loop_vertex(const BosonLine<Counted>& /*photon*/,
                                                const BosonLine<Counted>& /*w_plus*/,
                                                const BosonLine<Counted>& /*w_minus*/) const {
  return {};
}

template <>
AnomalousVertex<Counted> Model<Counted>::anomalous_photon(
    const BosonLine<Counted>& /*line*/) const {
  return {};
}

template <>
AnomalousVertex<Counted> Model<Counted>::anomalous_z(const BosonLine<Counted>& /*line*/) const {
  return {};
}

TEST_CASE("the generator's operation count is close to the true one, and not above it") {
  const auto model = std::make_unique<Model<Counted>>(ModelSettings{}, nullptr);
  Point<Counted> point;
  Amplitudes<Counted> amplitudes;
  __builtin_memset(static_cast<void*>(&point), 0, sizeof point);
  __builtin_memset(static_cast<void*>(&amplitudes), 0, sizeof amplitudes);
  generated::e_nebar_u_dbar::add_with_higgs<Counted, legs()>(*model, point, amplitudes);
  const int squaring = 6 * static_cast<int>(generated::process.variants[1].states.size());
  const int stated = generated::process.description.flops_with_higgs;
  CHECK(stated <= operations + squaring);
  CHECK(stated > 0.95 * (operations + squaring));
}

}  // namespace caliburn
