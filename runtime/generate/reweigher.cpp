#include "generate/reweigher.h"

#include <algorithm>

#include "amplitude/point_pack.h"
#include "base/pack_math.h"
#include "generate/variation_weigher.h"

namespace caliburn {
namespace {

void set_lane(FourMomentum<Pack>& pack, int lane, const FourMomentum<double>& p) {
  pack.e[lane] = p.e;
  // Exactly along -z a massless particle has no light-cone spinor; a tilt below rounding has.
  pack.x[lane] = p.pt2() > 0 ? p.x : 1e-20 * p.e;
  pack.y[lane] = p.y;
  pack.z[lane] = p.z;
}

}  // namespace

class Reweigher::Packs {
 public:
  Packs(const Process& process, const RunSettings& settings, const RunningTables& tables)
      : setup_(process, settings, &tables), variations_(setup_) {
    for (int number = 1; number <= 6; ++number) {
      masses2_[number - 1] = setup_.phase_space.mass2(number);
    }
  }

  /// Spare lanes repeat the last task.
  void weigh(std::span<const Task> tasks) {
    const int count = static_cast<int>(tasks.size());
    Candidate candidate{};
    PointPack point{};
    for (int lane = 0; lane < lanes; ++lane) {
      const RecordedCollision& collision = tasks[std::min(lane, count - 1)].collision;
      for (int index = 0; index < 4; ++index) {
        set_lane(point[index + 2], lane, collision.fermions[index].momentum);
      }
      set_radiation(candidate.radiation, lane, collision);
    }
    set_light_cone(candidate.momenta, point, masses2_);

    candidate.weight = select(lane_numbers() < count, constant<Pack>(1), Pack{});
    for (int index = 0; const Pack ratio : variations_.ratios(candidate, Spins::summed)) {
      for (int lane = 0; lane < count; ++lane) tasks[lane].ratios[index] = ratio[lane];
      ++index;
    }
  }

 private:
  void set_radiation(Radiation& radiation, int lane, const RecordedCollision& collision) const {
    radiation.sqrt_s[lane] = collision.sqrt_s;
    radiation.jacobian[lane] = 1;
    for (const Beam beam : both_beams) {
      const auto [y, angle] = collision.photons[beam];
      Radiation::Photon& photon = radiation.photons[beam];
      photon.y[lane] = y > 0 ? std::min(y, 1 - 1e-16) : resolution_;
      photon.resolved[lane] = y > 0 ? 1 : 0;
      photon.angle[lane] = angle;
    }
  }

  Setup setup_;
  VariationWeigher variations_;
  double resolution_ = setup_.initial_state.resolution();
  std::array<double, 6> masses2_{};
};

std::shared_ptr<const RunningTables> running_tables_for(const RunSettings& settings) {
  return std::make_shared<const RunningTables>(settings);
}

Reweigher::Reweigher(const Process& process, const RunSettings& settings,
                     const RunningTables& tables)
    : packs_(std::make_unique<Packs>(process, settings, tables)) {}

Reweigher::~Reweigher() = default;

void Reweigher::weigh(std::span<const Task> tasks) {
  for (std::size_t first = 0; first < tasks.size(); first += lanes) {
    packs_->weigh(tasks.subspan(first, std::min<std::size_t>(lanes, tasks.size() - first)));
  }
}

}  // namespace caliburn
