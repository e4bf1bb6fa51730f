"""Merges three-boson vertices that can share dot products and a pass over the amplitudes."""

from dataclasses import replace

from generator.operations import Join, ThreeWay


def _with_riders(joins: list[Join]) -> list[Join]:
    merged = list(joins)
    for triple in (join for join in joins if join.structure == "vvv"):
        riders = (
            j for j in joins if j.structure == "vvs" and j.currents[:2] == triple.currents[1:]
        )
        if rider := next(riders, None):
            merged.remove(rider)
            merged[merged.index(triple)] = replace(triple, rider=rider)
    return merged


def merge_joins(joins: list[Join]) -> list[Join | ThreeWay]:
    joins = _with_riders(joins)
    merged: list[Join | ThreeWay] = list(joins)
    for cubic in (join for join in joins if join.structure == "sss"):
        parts = [j for j in joins if j.structure == "vvs" and j.currents[2] in cubic.currents]
        parts = [
            j for j in parts if {c.legs for c in j.currents} == {c.legs for c in cubic.currents}
        ]
        vectors = {vector.legs: vector for part in parts for vector in part.currents[:2]}
        alike = {(part.sign, part.coupling) for part in parts} | {
            (cubic.sign, p.coupling) for p in parts
        }
        if len(parts) == 3 and len(alike) == 1 and all(part in merged for part in parts):
            merged = [join for join in merged if join not in (cubic, *parts)]
            ordered = tuple(vectors[scalar.legs] for scalar in cubic.currents)
            merged.append(
                ThreeWay(
                    cubic.sign,
                    cubic.flow,
                    ordered,
                    cubic.currents,
                    parts[0].coupling,
                    cubic.coupling,
                )
            )
    return merged
