#pragma once

#include <array>
#include <string_view>

namespace caliburn {

enum class Flavour { e, ne, mu, nm, tau, nt, u, d, c, s, t, b };
inline constexpr int flavour_count = 12;

inline constexpr std::array<Flavour, flavour_count> all_flavours = [] {
  using enum Flavour;
  return std::array{e, ne, mu, nm, tau, nt, u, d, c, s, t, b};
}();

inline constexpr std::array up_quarks{Flavour::u, Flavour::c, Flavour::t};
inline constexpr std::array down_quarks{Flavour::d, Flavour::s, Flavour::b};

struct FlavourData {
  std::string_view name;
  int pdg_id;
  int charge_thirds;
  int twice_isospin;
  int colours;
};

inline constexpr std::array<FlavourData, flavour_count> flavour_table{{
    {"e", 11, -3, -1, 1},
    {"ne", 12, 0, 1, 1},
    {"mu", 13, -3, -1, 1},
    {"nm", 14, 0, 1, 1},
    {"tau", 15, -3, -1, 1},
    {"nt", 16, 0, 1, 1},
    {"u", 2, 2, 1, 3},
    {"d", 1, -1, -1, 3},
    {"c", 4, 2, 1, 3},
    {"s", 3, -1, -1, 3},
    {"t", 6, 2, 1, 3},
    {"b", 5, -1, -1, 3},
}};

constexpr int index_of(Flavour flavour) { return static_cast<int>(flavour); }
constexpr const FlavourData& data_of(Flavour flavour) { return flavour_table[index_of(flavour)]; }
constexpr bool is_quark(Flavour flavour) { return data_of(flavour).colours == 3; }
constexpr bool is_neutrino(Flavour flavour) { return data_of(flavour).charge_thirds == 0; }

/// The other member of the weak doublet.
constexpr Flavour partner_of(Flavour flavour) {
  return static_cast<Flavour>(index_of(flavour) ^ 1);
}

/// The CKM matrix. It is real, since no phase shows in a tree-level four-fermion cross section.
struct Ckm {
  std::array<double, 9> elements{1, 0, 0, 0, 1, 0, 0, 0, 1};  ///< Row by row.

  constexpr double& operator()(Flavour up, Flavour down) { return elements[place(up, down)]; }
  constexpr double operator()(Flavour up, Flavour down) const { return elements[place(up, down)]; }
  bool operator==(const Ckm&) const = default;

 private:
  static constexpr int place(Flavour up, Flavour down) {
    return 3 * (index_of(up) % 6 / 2) + index_of(down) % 6 / 2;
  }
};

/// One value for each flavour.
template <class Value>
struct ByFlavour {
  std::array<Value, flavour_count> values{};
  constexpr Value& operator[](Flavour flavour) { return values[index_of(flavour)]; }
  constexpr const Value& operator[](Flavour flavour) const { return values[index_of(flavour)]; }
};

}  // namespace caliburn
