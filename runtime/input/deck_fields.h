#pragma once

#include <array>
#include <string_view>

namespace caliburn {

/// One line of the input file of Berends, Papadopoulos and Pittau's program.
struct DeckField {
  enum class Kind { flavour, count, file_name, setting, minimum, minimum_square, maximum_cos };
  std::string_view name;
  Kind kind;
  std::string_view meaning = {};  ///< The card's key, or the observable that it cuts on.
};

inline constexpr std::array<DeckField, 55> deck_fields = [] {
  using enum DeckField::Kind;
  return std::array<DeckField, 55>{{
      {"par(3)", flavour},
      {"par(4)", flavour},
      {"par(5)", flavour},
      {"par(6)", flavour},
      {"nipt", count},
      {"nwarm", count},
      {"nopt", count},
      {"istepmax", count},
      {"outputname", file_name},
      {"krel", count},
      {"lqed", count},
      {"lq_pt1", count},
      {"lq_pt2", count},
      {"lq_sc1", count},
      {"lq_sc2", count},
      {"iwidth", count},
      {"ihiggs", count},
      {"rel", setting, "masses.e"},
      {"rne", setting, "masses.ne"},
      {"rmu", setting, "masses.mu"},
      {"rnm", setting, "masses.nm"},
      {"rta", setting, "masses.tau"},
      {"rnt", setting, "masses.nt"},
      {"ruq", setting, "masses.u"},
      {"rdq", setting, "masses.d"},
      {"rcq", setting, "masses.c"},
      {"rsq", setting, "masses.s"},
      {"rtq", setting, "masses.t"},
      {"rbq", setting, "masses.b"},
      {"roots", setting, "beams.sqrt_s"},
      {"shcut", minimum_square, "sqrt_shat"},
      {"ecut_3", minimum, "energy(3)"},
      {"ecut_4", minimum, "energy(4)"},
      {"ecut_5", minimum, "energy(5)"},
      {"ecut_6", minimum, "energy(6)"},
      {"scut_34", minimum_square, "mass(3,4)"},
      {"scut_35", minimum_square, "mass(3,5)"},
      {"scut_36", minimum_square, "mass(3,6)"},
      {"scut_45", minimum_square, "mass(4,5)"},
      {"scut_46", minimum_square, "mass(4,6)"},
      {"scut_56", minimum_square, "mass(5,6)"},
      {"cmax_13", maximum_cos, "cos(1,3)"},
      {"cmax_14", maximum_cos, "cos(1,4)"},
      {"cmax_15", maximum_cos, "cos(1,5)"},
      {"cmax_16", maximum_cos, "cos(1,6)"},
      {"cmax_23", maximum_cos, "cos(2,3)"},
      {"cmax_24", maximum_cos, "cos(2,4)"},
      {"cmax_25", maximum_cos, "cos(2,5)"},
      {"cmax_26", maximum_cos, "cos(2,6)"},
      {"cmax_34", maximum_cos, "cos(3,4)"},
      {"cmax_35", maximum_cos, "cos(3,5)"},
      {"cmax_36", maximum_cos, "cos(3,6)"},
      {"cmax_45", maximum_cos, "cos(4,5)"},
      {"cmax_46", maximum_cos, "cos(4,6)"},
      {"cmax_56", maximum_cos, "cos(5,6)"},
  }};
}();

/// The deck's names of the flavours, in the order of the flavour table.
inline constexpr std::array<std::string_view, 12> deck_flavours{"el", "ne", "mu", "nm", "ta", "nt",
                                                                "uq", "dq", "cq", "sq", "tq", "bq"};

}  // namespace caliburn
