#include "input/cut_parser.h"

#include <algorithm>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/encoding.h"
#include "input/numbers.h"
#include "input/observable_parser.h"

namespace caliburn {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

[[noreturn]] void refuse_form() {
  refuse(R"(write one comparison for each cut, as in "mass(5,6) > 45" or "60 < mass(5,6) < 100", )"
         R"(or join several with "and" and "or")");
}

/// The two or three terms of the comparison, smallest first.
std::vector<std::string_view> ascending_terms(std::string_view text) {
  const bool descending = text.find('>') != std::string_view::npos;
  if (descending == (text.find('<') != std::string_view::npos)) refuse_form();
  std::vector<std::string_view> terms;
  for (std::size_t sign = 0; sign != std::string_view::npos;) {
    sign = text.find_first_of("<>");
    terms.push_back(trimmed(text.substr(0, sign)));
    if (terms.size() > 3 || terms.back().empty()) refuse_form();
    text.remove_prefix(sign + 1);
    if (text.starts_with('=')) text.remove_prefix(1);
  }
  if (descending) std::ranges::reverse(terms);
  return terms;
}

bool is_bound(std::string_view term) {
  return !(is_letter(term.front()) || term.front() == '|') || term == "nan" || term == "inf";
}

double parse_bound(std::string_view term) {
  if (term.ends_with("gev")) term.remove_suffix(3);
  return parse_real(term);
}

Condition parse_comparison(std::string_view text, std::span<const NamedParticle> names) {
  const auto terms = ascending_terms(text);
  if (std::ranges::count_if(terms, is_bound) != std::ssize(terms) - 1) refuse_form();
  const std::size_t middle = is_bound(terms[0]) ? 1 : 0;
  if (is_bound(terms[middle]) || terms.size() > middle + 2) refuse_form();

  Condition comparison{.pattern = parse_observable(terms[middle], names)};
  comparison.low = middle == 1 ? parse_bound(terms[0]) : -infinity;
  comparison.high = middle + 1 < terms.size() ? parse_bound(terms.back()) : infinity;
  if (comparison.low >= comparison.high) {
    refuse("no value is both above {} and below {}", comparison.low, comparison.high);
  }
  return comparison;
}

std::string_view leading_word(std::string_view text) {
  return text.substr(0, std::ranges::find_if_not(text, is_name_letter) - text.begin());
}

/// A comparison ends at an "and", an "or" or a closing parenthesis that is not its own.
std::size_t comparison_length(std::string_view text) {
  std::size_t at = 0;
  for (int depth = 0; at < text.size();) {
    const std::string_view word = leading_word(text.substr(at));
    if (depth == 0 && (word == "and" || word == "or" || text[at] == ')')) break;
    depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
    at += std::max<std::size_t>(word.size(), 1);
  }
  return at;
}

class ConditionParser {
 public:
  explicit ConditionParser(std::string_view text) : rest_(trimmed(text)) {}

  Condition whole() {
    Condition parsed = condition();
    if (rest_.starts_with(')')) refuse("a \")\" closes no parenthesis; remove it");
    if (!rest_.empty()) refuse(R"(put "and" or "or" in front of {})", in_quotes(rest_));
    return parsed;
  }

 private:
  using Kind = Condition::Kind;

  void skip(std::size_t length) { rest_ = trimmed(rest_.substr(length)); }

  /// Skips a keyword or a sign, if it comes next.
  bool take(std::string_view token) {
    const bool found =
        is_letter(token[0]) ? leading_word(rest_) == token : rest_.starts_with(token);
    if (found) skip(token.size());
    return found;
  }

  Condition series(Kind kind, std::string_view link, Condition (ConditionParser::*part)()) {
    Condition whole{kind};
    whole.parts.push_back((this->*part)());
    while (take(link)) whole.parts.push_back((this->*part)());
    return whole.parts.size() == 1 ? std::move(whole.parts.front()) : std::move(whole);
  }

  Condition condition() { return series(Kind::disjunction, "or", &ConditionParser::term); }
  Condition term() { return series(Kind::conjunction, "and", &ConditionParser::factor); }

  Condition factor() {
    if (depth_++ > limits::cut_nesting) {
      refuse("it is nested deeper than the limit of {} levels", limits::cut_nesting);
    }
    Condition parsed;
    if (take("not")) {
      parsed.kind = Kind::negation;
      parsed.parts.push_back(factor());
    } else if (take("(")) {
      parsed = condition();
      if (!take(")")) refuse("a parenthesis is left open; close it with \")\"");
    } else if (const bool all = take("all"); all || take("any")) {
      parsed = names_follow() ? over_names(all) : over_matches(all);
    } else {
      parsed = comparison();
    }
    --depth_;
    return parsed;
  }

  Condition comparison() {
    const std::size_t length = comparison_length(rest_);
    Condition parsed = parse_comparison(rest_.substr(0, length), names_);
    skip(length);
    for (const int name : parsed.pattern.names) {
      names_[name].kind.excluded |= parsed.pattern.observable.particles;
    }
    return parsed;
  }

  [[nodiscard]] bool names_follow() const {
    const std::string_view name = leading_word(rest_);
    return !name.empty() && leading_word(trimmed(rest_.substr(name.size()))) == "in";
  }

  Condition over_matches(bool all) {
    Condition parsed = factor();
    const bool is_negated = parsed.kind == Kind::negation;
    Condition& inner = is_negated ? parsed.parts.front() : parsed;
    if (inner.kind != Kind::comparison || inner.matches != Condition::Matches::only) {
      refuse(R"("all" and "any" act on one comparison; for more, name the particle, as in )"
             R"("any p in lepton: pt(p) > 5 and theta(p) > 10")");
    }
    // "all not x" is "not any x".
    inner.matches = all != is_negated ? Condition::Matches::all : Condition::Matches::any;
    return parsed;
  }

  void declare_name() {
    const std::string name(leading_word(rest_));
    skip(name.size());
    const bool is_well_formed = !name.empty() && is_letter(name[0]) && take("in");
    const std::size_t end = rest_.find_first_of(",:");
    if (!is_well_formed || end == std::string_view::npos || rest_.find('(') < end) {
      refuse(R"(write the names as in "any a in mu, b in mubar: mass(a,b) > 10")");
    }
    if (std::ranges::count(names_, name, &NamedParticle::name) > 0) {
      refuse("the name {} is given twice; choose another", in_quotes(name));
    }
    if (std::ssize(names_) == count_of(final_legs))
      refuse("more names than the four final particles");
    names_.push_back({name, parse_particle_kind(rest_.substr(0, end))});
    skip(end);
  }

  Condition over_names(bool all) {
    const std::size_t outer = names_.size();
    declare_name();
    while (take(",")) declare_name();
    take(":");
    Condition parsed{all ? Kind::for_all : Kind::for_any};
    parsed.parts.push_back(condition());
    for (const NamedParticle& own : std::span(names_).subspan(outer)) {
      parsed.names.push_back(own.kind);
    }
    names_.resize(outer);
    return parsed;
  }

  std::string_view rest_;
  std::vector<NamedParticle> names_;  ///< Those in force, outermost first.
  int depth_ = 0;
};

}  // namespace

Cut parse_cut(std::string_view text) {
  return at_place("cut " + in_quotes(text), [&] {
    if (text.size() > limits::line_bytes) {
      refuse("it is longer than the limit of {} bytes", limits::line_bytes);
    }
    const std::string plain = lower_case(with_plain_signs(text));
    return Cut{ConditionParser(plain).whole(), as_utf8(trimmed(text))};
  });
}

}  // namespace caliburn
