"""Random cuts, each as text and as a plain filter that shares no code with the runtime."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from tests.events.reading import Sample, mass_of

FLAVOURS = {1: "d", 2: "u", 11: "e", 12: "ne", 13: "mu", 14: "nm"}
KINDS = {"lepton": {11, -11, 13, -13}, "neutrino": {12, -12, 14, -14}, "quark": {1, -1, 2, -2}}
KINDS["charged"] = KINDS["lepton"] | KINDS["quark"]
KINDS |= {name: {code} for code, name in FLAVOURS.items()}
KINDS |= {f"{name}bar": {-code} for code, name in FLAVOURS.items()}


def pt(p):
    return np.hypot(p[:, 0], p[:, 1])


def theta(p):
    return np.arctan2(pt(p), p[:, 2])


def eta(p):
    return -np.log(np.tan(theta(p) / 2))


def phi(p):
    return np.arctan2(p[:, 1], p[:, 0])


def cos(a, b):
    a, b = (p[:, :3] / np.linalg.norm(p[:, :3], axis=1, keepdims=True) for p in (a, b))
    return np.clip((a * b).sum(axis=1), -1, 1)


def delta_phi(a, b):
    return abs((phi(a) - phi(b) + np.pi) % (2 * np.pi) - np.pi)


OF_ONE = {
    "energy": lambda p: p[:, 3],
    "pt": pt,
    "et": lambda p: p[:, 3] * np.sin(theta(p)),
    "theta": lambda p: np.degrees(theta(p)),
    "eta": eta,
    "phi": phi,
}
OF_TWO = {
    "mass": lambda a, b: mass_of(a + b),
    "pt": lambda a, b: pt(a + b),
    "theta": lambda a, b: np.degrees(theta(a + b)),
    "cos": cos,
    "angle": lambda a, b: np.degrees(np.arccos(cos(a, b))),
    "delta_phi": delta_phi,
    "delta_r": lambda a, b: np.hypot(eta(a) - eta(b), delta_phi(a, b)),
}


def beam(events, code):
    line = np.argmax(events.particles["id"][:, :2] == code, axis=1)
    return events.particles["p"][np.arange(len(line)), line]


def q(events, number):
    """For collinear ISR, where a photon belongs to the beam that it follows."""
    before = beam(events, events.fermions["id"][0, number - 3])
    lines = events.particles
    follows = (lines["id"] == 22) & ((lines["p"][..., :3] * before[:, None, :3]).sum(axis=2) > 0)
    after = before - (lines["p"] * follows[..., None]).sum(axis=1)
    return -mass_of(after - events.momentum(number))


@dataclass
class RandomCut:
    text: str
    passes: Callable[[Sample, dict[str, int]], np.ndarray]
    """For some events, given the number of each named particle."""


class RandomCuts:
    """The limits are drawn from the values in `events`, so that they bite."""

    def __init__(self, events, random):
        self.events, self.random = events, random
        self.codes = dict(enumerate(events.fermions["id"][0], start=3))

    def members(self, kind):
        codes = set().union(*(KINDS[word] for word in kind.split("|")))
        return [number for number, code in self.codes.items() if code in codes]

    def kind(self):
        present = [kind for kind in KINDS if self.members(kind)]
        words = [self.random.choice(present), self.random.choice(list(KINDS))]
        return "|".join(words[: self.random.choice([1, 1, 2])])

    def observable(self, names):
        """Its text, its places, and its value for some events and particle numbers."""
        form = self.random.choice(["one", "one", "two", "two", "beam", "q"])
        places = [*self.random.sample(names, len(names)), self.kind(), self.kind()]
        if form == "q":
            return "q(e|ebar)", ["e|ebar"], q
        if form == "beam":
            number, code = self.random.choice([(1, -11), (2, 11)])
            text = f"angle({number},{places[0]})"
            return text, places[:1], lambda e, n: OF_TWO["angle"](beam(e, code), e.momentum(n))
        table, places = (OF_ONE, places[:1]) if form == "one" else (OF_TWO, places[:2])
        name = self.random.choice(list(table))
        text = f"{name}({','.join(places)})"
        if self.random.random() < 0.2:
            return f"abs({text})", places, lambda e, *ns: abs(table[name](*map(e.momentum, ns)))
        return text, places, lambda e, *ns: table[name](*map(e.momentum, ns))

    def matches(self, places, numbers_of):
        choices = itertools.product(*map(numbers_of, places))
        return [choice for choice in choices if len(set(choice)) == len(choice)]

    def comparison(self, kinds_of_names):
        text, places, value = self.observable(list(kinds_of_names))
        possible = self.matches(
            places, lambda place: self.members(kinds_of_names.get(place, place))
        )
        if not possible:
            return self.comparison(kinds_of_names)
        values = value(self.events, *self.random.choice(possible))
        shares = self.random.uniform(0.05, 0.45), self.random.uniform(0.55, 0.95)
        low, high = np.quantile(values, shares)
        text, low, high = self.random.choice(
            [
                (f"{text} > {low}", low, np.inf),
                (f"{text} < {high}", -np.inf, high),
                (f"{low} < {text} < {high}", low, high),
            ]
        )
        word, combine = self.random.choice([("all", np.all), ("any", np.any)])

        def passes(events, named):
            found = self.matches(places, lambda x: [named[x]] if x in named else self.members(x))
            values = np.reshape(
                [value(events, *match) for match in found], (-1, len(events.weight))
            )
            return combine((low <= values) & (values <= high), axis=0)

        return RandomCut(f"{word} {text}", passes)

    def over_a_name(self, depth, kinds_of_names):
        name, kind = f"p{len(kinds_of_names)}", self.kind()
        body = self.draw(depth - 1, kinds_of_names | {name: kind})
        word, combine = self.random.choice([("all", np.all), ("any", np.any)])

        def passes(events, named):
            free = [number for number in self.members(kind) if number not in named.values()]
            each = [body.passes(events, named | {name: number}) for number in free]
            return combine(np.reshape(each, (-1, len(events.weight))), axis=0)

        return RandomCut(f"({word} {name} in {kind}: {body.text})", passes)

    def draw(self, depth, kinds_of_names):
        form = self.random.choice(["and", "or", "not", "name", "name", "plain"])
        if depth == 0 or form == "plain":
            return self.comparison(kinds_of_names)
        if form == "name":
            return self.over_a_name(depth, kinds_of_names)
        a, b = (self.draw(depth - 1, kinds_of_names) for _ in range(2))
        if form == "not":
            return RandomCut(f"not {a.text}", lambda *event: ~a.passes(*event))
        join = np.logical_and if form == "and" else np.logical_or
        text = f"({a.text} {form} {b.text})"
        return RandomCut(text, lambda *event: join(a.passes(*event), b.passes(*event)))
