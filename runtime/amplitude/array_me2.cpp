#include "amplitude/array_me2.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

#include "amplitude/point_check.h"
#include "amplitude/point_pack.h"
#include "amplitude/point_reader.h"
#include "amplitude/precise.h"
#include "base/errors.h"

namespace caliburn {
namespace {

constexpr std::size_t row_size = ArrayMe2::numbers_per_point;
constexpr std::size_t pack_size = row_size * lanes;

[[noreturn]] void refuse_point(std::size_t index, const std::string& cause) {
  throw InputError("the point of index " + std::to_string(index) + ": " + cause);
}

double finite(double me2, std::size_t index) {
  if (std::isfinite(me2)) return me2;
  refuse_point(index,
               "me2 is not finite here: the point lies on a pole; move it, or give the propagator "
               "a mass or width");
}

TextPoint as_text(const double* row) {
  TextPoint text;
  for (std::string& number : text) {
    std::array<char, 32> digits{};
    number.assign(digits.data(), std::to_chars(digits.begin(), digits.end(), *row++).ptr);
  }
  return text;
}

void set_lane(Momenta<Pack>& momenta, int lane, const Momenta<Wide>& exact) {
  for (int index = 0; index < 6; ++index) {
    momenta[index].plus[lane] = static_cast<double>(exact[index].plus);
    momenta[index].minus[lane] = static_cast<double>(exact[index].minus);
    momenta[index].perp.re[lane] = static_cast<double>(exact[index].perp.re);
    momenta[index].perp.im[lane] = static_cast<double>(exact[index].perp.im);
  }
}

}  // namespace

class ArrayMe2::State {
 public:
  State(const Process& process, PhysicsSettings settings, Arithmetic arithmetic)
      : process_(process),
        settings_(std::move(settings)),
        arithmetic_(arithmetic),
        running_(make_running<Pack>(settings_.model)),
        fast_(process, settings_, running_.get()) {
    for (int number = 1; number <= 6; ++number) {
      const double mass = settings_.model.masses[process.description.flavour(number)];
      masses2_[number - 1] = mass * mass;
    }
  }

  [[nodiscard]] const Arithmetic& arithmetic() const { return arithmetic_; }

  double evaluate_slowly(const double* row, std::size_t index) {
    check(row, index);
    return finite(static_cast<double>(precise().evaluate(made_exact(row))), index);
  }

  /// `rows` fills every lane, but only `count` of them matter; `first` is the index of lane 0.
  CALIBURN_INLINE Pack evaluate(const double* rows, std::size_t count, std::size_t first) {
    const auto for_lanes = [wanted = (1U << count) - 1](Mask mask, const auto& action) {
      for (unsigned left = lane_bits(mask) & wanted; left != 0; left &= left - 1) {
        action(__builtin_ctz(left));
      }
    };
    const PointPack point = load_points(rows);
    const Mask doubtful = ~is_clearly_physical(point, masses2_);
    const Mask awkward = ~set_light_cone(momenta_, point, masses2_);
    for_lanes(doubtful, [&](int lane) { check(rows + lane * row_size, first + lane); });
    for_lanes(awkward,
              [&](int lane) { set_lane(momenta_, lane, made_exact(rows + lane * row_size)); });

    fast_.set_momenta(momenta_);
    fast_.set_couplings();
    Pack me2 = fast_.evaluate();
    const bool rescues = arithmetic().kind == Arithmetic::Kind::automatic;
    for_lanes(is_unstable(me2, fast_), [&](int lane) {
      me2[lane] = finite(rescues ? precise().evaluate(momenta_, lane) : me2[lane], first + lane);
    });
    return me2;
  }

 private:
  PreciseMatrixElement& precise() {
    return precise_ ? *precise_ : precise_.emplace(process_, settings_);
  }

  Momenta<Wide> made_exact(const double* row) {
    return precise().made_exact(read_point(as_text(row)));
  }

  void check(const double* row, std::size_t index) const {
    std::array<FourMomentum<double>, 6> momenta;
    for (FourMomentum<double>& p : momenta) p = {*row++, *row++, *row++, *row++};
    try {
      check_point(momenta, process_.description, settings_.model);
    } catch (const InputError& error) {
      refuse_point(index, error.what());
    }
  }

  const Process& process_;
  PhysicsSettings settings_;
  Arithmetic arithmetic_;
  std::array<double, 6> masses2_{};
  std::unique_ptr<Running<Pack>> running_;
  MatrixElement<Pack> fast_;
  Momenta<Pack> momenta_{};
  std::optional<PreciseMatrixElement> precise_;
};

ArrayMe2::ArrayMe2(const Process& process, const PhysicsSettings& settings, Arithmetic arithmetic)
    : state_(std::make_unique<State>(process, settings, arithmetic)) {}

ArrayMe2::~ArrayMe2() = default;

void ArrayMe2::evaluate(std::span<const double> points, std::span<double> results) {
  const PrecisionScope scope(precision_of(state_->arithmetic()));
  if (is_slow(state_->arithmetic())) {
    for (std::size_t index = 0; index < results.size(); ++index) {
      results[index] = state_->evaluate_slowly(&points[index * row_size], index);
    }
    return;
  }
  std::array<double, pack_size> padded;
  for (std::size_t first = 0; first < results.size(); first += lanes) {
    const std::size_t count = std::min<std::size_t>(lanes, results.size() - first);
    const double* rows = &points[first * row_size];
    if (count < lanes) {
      for (std::size_t i = 0; i < pack_size; ++i) padded[i] = rows[i % (count * row_size)];
      rows = padded.data();
    } else if (results.size() - first >= 2 * lanes) {
      // The processor's own prefetching loses the thread during a whole matrix element.
#pragma GCC unroll 24
      for (std::size_t i = 0; i < pack_size; i += 8) __builtin_prefetch(rows + pack_size + i, 0, 2);
    }
    const Pack me2 = state_->evaluate(rows, count, first);
    if (count == lanes) {
      std::memcpy(&results[first], &me2, sizeof me2);
    } else {
      for (std::size_t lane = 0; lane < count; ++lane) results[first + lane] = me2[lane];
    }
  }
}

}  // namespace caliburn
