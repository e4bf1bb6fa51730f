"""Floating-point operations of the kernels, a fused multiply-add being two.

The counts are those of the complex-mass scheme. Scalar set-up, such as a coupling's own
arithmetic, is left out, so the total errs on the low side.
"""

from generator.operations import (
    Chirality,
    Contract,
    Field,
    Half,
    Join,
    Operation,
    PairCurrent,
    Propagated,
    Term,
    ThreeWay,
    opposite,
)
from generator.schedule import Schedule

_MULTIPLY, _MULTIPLY_ADD, _DOT, _PROJECT = 6, 8, 30, 22


def _is_real(current: PairCurrent) -> bool:
    return current.boson.peak in ("photon", "gluon")


def _pair_current(current: PairCurrent) -> int:
    chiralities = bool(current.left) + bool(current.right)
    if not current.boson.is_vector:
        return 6 * chiralities * current.states
    bilinears = (6 if _is_real(current) else 12) * chiralities
    longitudinal = 32 if current.boson.propagator == "weak" and current.states > 1 else 0
    gauge_part = 22 if current.gauge_axis else 0
    return (bilinears + longitudinal + gauge_part) * current.states


def _term(term: Term, *, is_first: bool) -> int:
    flops = 0
    for boson in term.bosons:
        main, flip = (16, 4) if isinstance(boson, Field) else (12, 2)
        if not is_first:
            main, flip = main + 4, 2 * flip
        flops += (main + (flip if term.leg.spin == "both" else 0)) * boson.states
        is_first = False
    return flops


def _propagated(step: Propagated, half: Chirality) -> int:
    through_mass = step.is_massive and step.source(half) is not None
    return (28 if through_mass else 20) if step.source(opposite(half)) else 4


def _three_way(a: int, b: int, c: int) -> int:
    return _DOT * (a * b + b * c + c * a) + 3 * _MULTIPLY_ADD * a * b * c


def _join(join: Join) -> int:
    a, b, c = (current.states for current in join.currents)
    closing = _MULTIPLY_ADD * a * b * c
    return {
        "vvv": _three_way(a, b, c)
        + _PROJECT * (a + b + c)
        + (_MULTIPLY_ADD * a if join.scalar_vertex else 0),
        "vvs": _DOT * a * b + _MULTIPLY * c + closing,
        "vss": _MULTIPLY * (b * c + a) + _PROJECT * a + closing,
        "sss": _MULTIPLY * (a * b + c) + closing,
        "loop": 0,
        "anomalous": 0,
    }[join.structure]


def _flops(step: Operation) -> int:
    match step:
        case PairCurrent():
            return _pair_current(step)
        case Field():
            per_component = sum(4 if _is_real(current) else 8 for _, current in step.sources) - 2
            return 4 * per_component * step.states
        case Half():
            return sum(_term(term, is_first=index == 0) for index, term in enumerate(step.terms))
        case Propagated():
            return sum(_propagated(step, half) for half in step.wanted) * step.sources[0].states
        case Contract():
            outputs = step.kept[0].states * step.moved.sources[0].states
            return (2 * _MULTIPLY_ADD * len(step.kept) + 2) * outputs
        case ThreeWay():
            a, b, c = (current.states for current in step.currents)
            return _three_way(a, b, c) + 2 * _MULTIPLY * a + (2 * _MULTIPLY + _MULTIPLY_ADD) * a * b
        case Join():
            return _join(step)
    return 0


def count_flops(plan: Schedule) -> int:
    squaring = 6 * len(plan.states) * len(plan.flows)
    return squaring + sum(map(_flops, plan.operations))
