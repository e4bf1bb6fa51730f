#include "input/ckm_key.h"

#include <algorithm>
#include <cmath>

#include "base/messages.h"
#include "base/text.h"
#include "input/key_types.h"
#include "input/numbers.h"

namespace caliburn {
namespace {

const std::vector<std::string>& ckm_names() {
  static const std::vector<std::string> names{"unit", "pdg", "whizard"};
  return names;
}

constexpr std::array<Ckm, 3> named_matrices{
    Ckm{},
    // The sizes from the global fit in the Review of Particle Physics of 2024.
    Ckm{{0.97435, 0.22501, 0.003732, 0.22487, 0.97349, 0.04183, 0.00858, 0.04111, 0.999118}},
    Ckm{{0.97383, 0.2272, 0.00396, -0.2271, 0.97296, 0.04221, 0.00814, -0.04161, 0.9991}}};

Ckm parse_ckm(std::string_view text) {
  const std::string plain = with_plain_signs(text);
  const std::vector<std::string_view> words = words_of(plain, " \t\r\n,;[]()");
  if (words.size() == 1 && is_letter(words[0][0])) {
    return named_matrices[parse_choice(words[0], ckm_names())];
  }
  Ckm ckm;
  if (words.size() != ckm.elements.size()) {
    refuse("{} numbers; give nine, row by row, or {}", words.size(), listed(ckm_names()));
  }
  std::ranges::transform(words, ckm.elements.begin(), parse_real);
  for (const double element : ckm.elements) {
    if (std::abs(element) > 1) refuse("the element {} is larger than 1", element);
  }
  return ckm;
}

std::string ckm_text(const Ckm& ckm) {
  const auto* named = std::ranges::find(named_matrices, ckm);
  if (named != named_matrices.end()) return ckm_names()[named - named_matrices.begin()];
  std::string text;
  for (const double element : ckm.elements)
    text += formatted("{}{}", text.empty() ? "" : ", ", element);
  return text;
}

}  // namespace

Key ckm_key(std::string name, Ckm& field) {
  return {std::move(name),
          [&field](std::string_view text) { field = parse_ckm(text); },
          [&field] { return Scalar(ckm_text(field)); },
          {}};
}

}  // namespace caliburn
