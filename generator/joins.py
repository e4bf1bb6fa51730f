"""Merges three-boson vertices that can share dot products and a pass over the amplitudes."""

from dataclasses import replace

from generator.operations import Join, ThreeWay


def _with_scalar_vertices(joins: list[Join]) -> list[Join]:
    merged = list(joins)
    for triple in (join for join in joins if join.structure == "vvv"):
        scalar_vertices = (
            j for j in joins if j.structure == "vvs" and j.currents[:2] == triple.currents[1:]
        )
        if scalar_vertex := next(scalar_vertices, None):
            merged.remove(scalar_vertex)
            merged[merged.index(triple)] = replace(triple, scalar_vertex=scalar_vertex)
    return merged


def merge_joins(joins: list[Join]) -> list[Join | ThreeWay]:
    joins = _with_scalar_vertices(joins)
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
