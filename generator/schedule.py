"""Orders the operations so that each comes once, after its inputs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, product

from generator.chiralities import resolve_chiralities
from generator.currents import ColourLinks, Legs, Recursion, complement
from generator.operations import (
    Closure,
    Contract,
    External,
    Field,
    Half,
    Operation,
    PairCurrent,
    Spin,
    inputs_of,
)


@dataclass(frozen=True)
class Block:
    """The diagrams of one partition of the legs. Their fermion currents live only here, so the
    next block reuses their memory while it is still in the cache."""

    partition: tuple[Legs, ...]
    shared: tuple[Operation, ...]
    """Boson currents and fields that this block is the first of several to need."""
    local: tuple[Operation, ...]


@dataclass(frozen=True)
class Schedule:
    externals: tuple[External, ...]
    blocks: tuple[Block, ...]
    states: tuple[int, ...]
    """The spin states that do not vanish, with a bit for each mostly right-handed leg."""
    flows: frozenset[ColourLinks]
    unstored_fields: frozenset[Field]
    """Those that one term alone needs, and works out itself."""

    @property
    def operations(self) -> tuple[Operation, ...]:
        return tuple(step for block in self.blocks for step in (*block.shared, *block.local))


def _partition(closure: Closure) -> tuple[Legs, ...]:
    if isinstance(closure, Contract):
        return (closure.legs, complement(closure.legs))
    return tuple(sorted(current.legs for current in closure.currents))


def _new_operations(operation: Operation, seen: set[Operation]) -> Iterator[Operation]:
    if operation not in seen:
        seen.add(operation)
        for value in inputs_of(operation):
            yield from _new_operations(value, seen)
        yield operation


def _shared_fields(closures: Iterable[Closure]) -> set[Operation]:
    users: dict[Operation, set[tuple[Legs, ...]]] = defaultdict(set)
    for closure in closures:
        for step in _new_operations(closure, set()):
            if isinstance(step, Field):
                users[step].add(_partition(closure))
    return {field for field, partitions in users.items() if len(partitions) > 1}


def _unstored_fields(operations: set[Operation]) -> frozenset[Field]:
    uses = Counter(value for step in operations for value in inputs_of(step))
    absorbed = (value for step in operations if isinstance(step, Half) for value in inputs_of(step))
    return frozenset(value for value in absorbed if isinstance(value, Field) and uses[value] == 1)


def _states(sectors: Iterable[tuple[Spin, ...]]) -> tuple[int, ...]:
    bits = {"left": (0,), "right": (1,), "both": (0, 1)}
    return tuple(
        sorted(
            sum(bit << index for index, bit in enumerate(state))
            for spins in sectors
            for state in product(*(bits[spin] for spin in spins))
        )
    )


def schedule(recursion: Recursion) -> Schedule:
    sectors = resolve_chiralities(recursion)
    closures = sorted((c for found in sectors.values() for c in found), key=_partition)
    shared_fields = _shared_fields(closures)
    seen: set[Operation] = set()
    externals: list[External] = []
    blocks = []
    for partition, group in groupby(closures, key=_partition):
        steps = [step for closure in group for step in _new_operations(closure, seen)]
        externals += [step for step in steps if isinstance(step, External)]
        shared = tuple(s for s in steps if isinstance(s, PairCurrent) or s in shared_fields)
        local = tuple(s for s in steps if not isinstance(s, External) and s not in shared)
        blocks.append(Block(partition, shared, local))
    return Schedule(
        tuple(sorted(externals, key=lambda external: (external.leg, external.spin))),
        tuple(blocks),
        _states(sectors),
        frozenset(closure.flow for closure in closures),
        _unstored_fields(seen),
    )
