#include "analysis/measure.h"

#include "base/pack_math.h"

namespace caliburn {
namespace {

PackMomentum sum_of(Legs set, const LabPack& lab) {
  PackMomentum sum;
  for (; set != 0; set &= set - 1) sum = sum + lab.particles[first_of(set) - 1];
  return sum;
}

Pack signed_root(Pack square) {
  const Pack root = sqrt(abs(square));
  return select(square < 0, -root, root);
}

Pack cosine(Legs pair, const LabPack& lab, const Laboratory& laboratory) {
  const auto direction = [&](int number) {
    return number <= 2 ? PackMomentum{{}, {}, {}, constant<Pack>(laboratory.direction(number))}
                       : lab.particles[number - 1];
  };
  PackMomentum a = direction(first_of(pair));
  PackMomentum b = direction(first_of(pair & (pair - 1)));
  const Pack value = (a.x * b.x + a.y * b.y + a.z * b.z) / sqrt(a.length2() * b.length2());
  return min(max(value, -1.0), 1.0);
}

Pack rapidity(Legs set, const LabPack& lab, const Laboratory& laboratory) {
  // E - |pz| cancels for a forward particle, so take it from the mass shell.
  Pack plus{};
  Pack minus{};
  for (; set != 0; set &= set - 1) {
    const PackMomentum& p = lab.particles[first_of(set) - 1];
    const double mass = laboratory.mass(first_of(set));
    const Pack large = p.e + abs(p.z);
    const Pack small = (mass * mass + p.pt2()) / large;
    plus += select(p.z > 0, large, small);
    minus += select(p.z > 0, small, large);
  }
  return 0.5 * log(plus / minus);
}

Pack photon_value(const Observable& observable, const LabPack& lab) {
  const auto value = [&](Beam beam) {
    const PackMomentum& k = lab.photons[beam];
    return observable.kind == Observable::Kind::photon_pt ? sqrt(k.pt2()) : k.e;
  };
  if (observable.photon != 0) return value(static_cast<Beam>(observable.photon));
  return select(lab.photons[positron].e >= lab.photons[electron].e, value(positron),
                value(electron));
}

Pack signed_value(const Observable& observable, const LabPack& lab, const Laboratory& laboratory) {
  using Kind = Observable::Kind;
  const Legs set = observable.particles;
  switch (observable.kind) {
    case Kind::energy:
      return sum_of(set, lab).e;
    case Kind::pt:
      return sqrt(sum_of(set, lab).pt2());
    case Kind::rapidity:
      return rapidity(set, lab, laboratory);
    case Kind::mass:
      if (count_of(set) == 1) return constant<Pack>(laboratory.mass(first_of(set)));
      return sqrt(max(sum_of(set, lab).mass2(), 0.0));
    case Kind::recoil: {
      const Momentum& total = laboratory.nominal_total();
      PackMomentum p = sum_of(set, lab);
      return signed_root(PackMomentum{total.e - p.e, p.x, p.y, total.z - p.z}.mass2());
    }
    case Kind::cos:
      return cosine(set, lab, laboratory);
    case Kind::sqrt_shat:
      return lab.sqrt_shat;
    case Kind::photon_energy:
    case Kind::photon_pt:
      break;
  }
  return photon_value(observable, lab);
}

}  // namespace

Pack measure(const Observable& observable, const LabPack& lab, const Laboratory& laboratory) {
  const Pack value = signed_value(observable, lab, laboratory);
  return observable.absolute ? abs(value) : value;
}

}  // namespace caliburn
