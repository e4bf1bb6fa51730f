#include "spec/criterion.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>
#include <tuple>
#include <utility>

#include "base/limits.h"
#include "base/messages.h"

namespace caliburn {
namespace {

/// The particle in each place.
using Choice = std::vector<int>;

/// Every way to fill further places with particles that are neither chosen nor `taken`.
std::vector<Choice> choices(const Choice& start, std::span<const ParticleKind> kinds, Legs taken,
                            const ProcessDescription& process) {
  std::vector<Choice> found{start};
  for (const ParticleKind& kind : kinds) {
    std::vector<Choice> longer;
    for (const Choice& choice : found) {
      for (int number = 3; number <= 6; ++number) {
        const bool fits =
            (kind.species & species_of(process.flavour(number), number % 2 == 0)) != 0;
        if (fits && !holds(taken | kind.excluded, number) &&
            std::ranges::count(choice, number) == 0) {
          longer.emplace_back(choice).push_back(number);
        }
      }
    }
    found = std::move(longer);
  }
  return found;
}

Criterion::Kind all_if(bool condition) {
  return condition ? Criterion::Kind::all : Criterion::Kind::any;
}

/// Writes the conditions out for one final state, and moves each `not` down to its comparisons.
class Expansion {
 public:
  explicit Expansion(const ProcessDescription& process) : process_(process) {}

  Criterion of_cut(const Cut& cut, int index) {
    cut_ = index;
    return at_place("cut " + in_quotes(cut.text), [&] { return of(cut.condition, {}, false); });
  }

 private:
  Criterion of(const Condition& condition, const Choice& named, bool negated) {
    using Kind = Condition::Kind;
    if (condition.kind == Kind::comparison) return of_comparison(condition, named, negated);
    if (condition.kind == Kind::negation) return of(condition.parts.front(), named, !negated);
    std::vector<Criterion> parts;
    for (const Choice& choice : choices(named, condition.names, 0, process_)) {
      for (const Condition& part : condition.parts) parts.push_back(of(part, choice, negated));
    }
    const bool needs_all = condition.kind == Kind::conjunction || condition.kind == Kind::for_all;
    return joined(all_if(needs_all != negated), std::move(parts));
  }

  Criterion of_comparison(const Condition& comparison, const Choice& named, bool negated) {
    ObservablePattern pattern{comparison.pattern.observable, comparison.pattern.kinds};
    for (const int name : comparison.pattern.names) {
      pattern.observable.particles |= legs(named[name]);
    }
    const std::vector<Observable> matches = matches_of(pattern, process_);
    if (comparison.matches == Condition::Matches::only && matches.size() != 1) {
      refuse(R"(it has {} matches in {}; put "all" or "any" in front of the comparison)",
             matches.size(), process_.name);
    }
    comparisons_ += matches.size();
    if (comparisons_ > limits::comparisons) {
      refuse("written out for {}, the cuts pass the limit of {} comparisons", process_.name,
             limits::comparisons);
    }
    std::vector<Criterion> parts;
    parts.reserve(matches.size());
    for (const Observable& observable : matches) {
      parts.push_back(negated ? outside(observable, comparison.low, comparison.high)
                              : inside(observable, comparison.low, comparison.high));
    }
    return joined(all_if((comparison.matches != Condition::Matches::any) != negated),
                  std::move(parts));
  }

  [[nodiscard]] Criterion inside(const Observable& observable, double low, double high) const {
    return {Criterion::Kind::limit, {observable, low, high, cut_}};
  }

  [[nodiscard]] Criterion outside(const Observable& observable, double low, double high) const {
    std::vector<Criterion> sides;
    if (low > -unbounded) {
      sides.push_back(inside(observable, -unbounded, std::nextafter(low, -unbounded)));
    }
    if (high < unbounded) {
      sides.push_back(inside(observable, std::nextafter(high, unbounded), unbounded));
    }
    return joined(Criterion::Kind::any, std::move(sides));
  }

  const ProcessDescription& process_;
  int cut_ = 0;
  std::size_t comparisons_ = 0;
};

}  // namespace

std::vector<Observable> matches_of(const ObservablePattern& pattern,
                                   const ProcessDescription& process) {
  const Legs given = pattern.observable.particles;
  const ObservableData& data = data_of(pattern.observable.kind);
  if (data.arguments == Arguments::electron && given != 0 &&
      process.flavour(first_of(given)) != Flavour::e) {
    refuse("{0} is for electrons and positrons, but particle {1} of {2} is {3}; write {0}(e|ebar)",
           data.name, first_of(given), process.name, name_of(first_of(given), process));
  }
  std::set<Observable> matches;
  for (const Choice& choice : choices({}, pattern.kinds, given, process)) {
    Observable observable = pattern.observable;
    for (const int number : choice) observable.particles |= legs(number);
    matches.insert(observable);
  }
  return {matches.begin(), matches.end()};
}

Criterion criterion_of(std::span<const Cut> cuts, const ProcessDescription& process) {
  Expansion expansion(process);
  Criterion whole;
  for (int index = 0; index < std::ssize(cuts); ++index) {
    whole.parts.push_back(expansion.of_cut(cuts[index], index));
  }
  return whole;
}

Criterion joined(Criterion::Kind kind, std::vector<Criterion> parts) {
  std::vector<Criterion> flat;
  for (Criterion& part : parts) {
    if (part.kind == kind) {
      std::ranges::move(part.parts, std::back_inserter(flat));
    } else if (part.always_passes() || part.never_passes()) {
      return part;
    } else {
      flat.push_back(std::move(part));
    }
  }
  std::ranges::sort(flat, [](const auto& a, const auto& b) { return std::is_lt(compare(a, b)); });

  Criterion whole{kind};
  for (Criterion& part : flat) {
    Criterion* last = whole.parts.empty() ? nullptr : &whole.parts.back();
    if (last != nullptr && kind == Criterion::Kind::all && part.kind == Criterion::Kind::limit &&
        last->limit.observable == part.limit.observable) {
      last->limit.low = std::max(last->limit.low, part.limit.low);
      last->limit.high = std::min(last->limit.high, part.limit.high);
      if (last->limit.low > last->limit.high) return {Criterion::Kind::any};
    } else if (last == nullptr || std::is_neq(compare(*last, part))) {
      whole.parts.push_back(std::move(part));
    }
  }
  return whole.parts.size() == 1 ? std::move(whole.parts.front()) : std::move(whole);
}

std::partial_ordering compare(const Criterion& a, const Criterion& b) {
  const auto head = [](const Criterion& c) {
    return std::tie(c.kind, c.limit.observable, c.limit.low, c.limit.high);
  };
  if (const auto order = head(a) <=> head(b); std::is_neq(order)) return order;
  return std::lexicographical_compare_three_way(a.parts.begin(), a.parts.end(), b.parts.begin(),
                                                b.parts.end(), compare);
}

std::string name_of(int number, const ProcessDescription& process) {
  return formatted("{}{}", data_of(process.flavour(number)).name, number % 2 == 0 ? "bar" : "");
}

}  // namespace caliburn
