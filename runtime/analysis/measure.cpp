#include "analysis/measure.h"

#include "base/pack_math.h"

namespace caliburn {
namespace {

/// Stands for a momentum of 0 in a ratio.
constexpr double tiny = 1e-140;

PackMomentum sum_of(Legs set, const LabPack& lab) {
  PackMomentum sum;
  for (; set != 0; set &= set - 1) sum = sum + lab.particles[first_of(set) - 1];
  return sum;
}

Pack signed_root(Pack square) {
  const Pack root = sqrt(abs(square));
  return select(square < 0, -root, root);
}

Pack spatial_dot(const PackMomentum& a, const PackMomentum& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/// The two members of a pair; a beam has its nominal direction.
std::array<PackMomentum, 2> members_of(Legs pair, const LabPack& lab,
                                       const Laboratory& laboratory) {
  const auto direction = [&](int number) {
    return number <= 2 ? in_every_lane(laboratory.axis(number)) : lab.particles[number - 1];
  };
  return {direction(first_of(pair)), direction(first_of(pair & (pair - 1)))};
}

Pack cosine(const PackMomentum& a, const PackMomentum& b) {
  return min(max(spatial_dot(a, b) / sqrt(a.length2() * b.length2()), -1.0), 1.0);
}

Pack angle_between(const PackMomentum& a, const PackMomentum& b) {
  const PackMomentum cross{{}, a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  return atan2(sqrt(cross.length2()), spatial_dot(a, b));
}

Pack azimuth_between(const PackMomentum& a, const PackMomentum& b) {
  return atan2(abs(a.x * b.y - a.y * b.x), a.x * b.x + a.y * b.y);
}

Pack pseudorapidity(const PackMomentum& p) {
  const Pack size = log(max(sqrt(p.length2()) + abs(p.z), tiny) / max(sqrt(p.pt2()), tiny));
  return select(p.z < 0, -size, size);
}

Pack pair_value(Observable::Kind kind, const PackMomentum& a, const PackMomentum& b) {
  if (kind == Observable::Kind::cos) return cosine(a, b);
  if (kind == Observable::Kind::angle) return angle_between(a, b) / degree;
  const Pack phi = azimuth_between(a, b);
  if (kind == Observable::Kind::delta_phi) return phi;
  const Pack eta = pseudorapidity(a) - pseudorapidity(b);
  return sqrt(eta * eta + phi * phi);
}

/// sqrt(-t) as a sum of two positive terms, since 2 p.k - 2 m^2 cancels for a forward electron.
Pack momentum_transfer(int number, const LabPack& lab, const Laboratory& laboratory) {
  const PackMomentum& p = lab.colliding[beam_like(number)];
  const PackMomentum& k = lab.particles[number - 1];
  const double mass2 = laboratory.mass(number) * laboratory.mass(number);
  const Pack size_p = sqrt(p.length2());
  const Pack size_k = sqrt(k.length2());
  const PackMomentum bend{
      {}, size_k * p.x - size_p * k.x, size_k * p.y - size_p * k.y, size_k * p.z - size_p * k.z};
  const Pack sizes = size_p * size_k;
  return sqrt(bend.length2() / sizes +
              2 * mass2 * (p.e - k.e) * (p.e - k.e) / (p.e * k.e + sizes - mass2));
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
    case Kind::recoil:
      return signed_root((in_every_lane(laboratory.nominal_total()) - sum_of(set, lab)).mass2());
    case Kind::et: {
      const PackMomentum p = sum_of(set, lab);
      return p.e * sqrt(p.pt2() / max(p.length2(), tiny));
    }
    case Kind::eta:
      return pseudorapidity(sum_of(set, lab));
    case Kind::theta: {
      const PackMomentum p = sum_of(set, lab);
      return atan2(sqrt(p.pt2()), p.z) / degree;
    }
    case Kind::phi: {
      const PackMomentum p = sum_of(set, lab);
      return atan2(p.y, p.x);
    }
    case Kind::cos:
    case Kind::angle:
    case Kind::delta_phi:
    case Kind::delta_r: {
      const auto [a, b] = members_of(set, lab, laboratory);
      return pair_value(observable.kind, a, b);
    }
    case Kind::q:
      return momentum_transfer(first_of(set), lab, laboratory);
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
