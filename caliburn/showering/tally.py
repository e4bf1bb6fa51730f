"""Counts what the shower keeps and loses, and so knows the cross section of what it writes."""

from collections import Counter
from collections.abc import Sequence

from caliburn.errors import InputError
from caliburn.records import FORMAT_VERSION, Record
from caliburn.showering.feed import Header
from caliburn.showering.hepmc import event_text
from caliburn.showering.workers import Showered

_LOST_NUMBERS_TO_NAME = 100
_FLAVOURS = {1: "d", 2: "u", 3: "s", 4: "c", 5: "b", 6: "t"}
_FLAVOURS |= {11: "e", 12: "ne", 13: "mu", 14: "nm", 15: "tau", 16: "nt"}


def _state_name(fermions: Sequence[int]) -> str:
    return "-".join(_FLAVOURS.get(abs(i), str(i)) + ("bar" if i < 0 else "") for i in fermions)


class Tally:
    def __init__(self, header: Header, weight_names: Sequence[str]) -> None:
        self._header = header
        self._kept_sums = dict.fromkeys(weight_names, 0.0)
        self._nominal = weight_names[0]
        self._nominal_sum = 0.0
        self._lost_states: Counter[str] = Counter()
        self._lost_numbers: list[int] = []
        self.read = 0

    def _count(self, event: Showered) -> None:
        self.read += 1
        if event.weights.keys() != self._kept_sums.keys():
            raise InputError(f"event {self.read} does not have the weights of the first event")
        self._nominal_sum += event.weights[self._nominal]
        if event.graph is not None:
            for name, weight in event.weights.items():
                self._kept_sums[name] += weight
            return
        self._lost_states[_state_name(event.fermions)] += 1
        if len(self._lost_numbers) < _LOST_NUMBERS_TO_NAME:
            self._lost_numbers.append(self.read)

    def _share(self, name: str) -> float:
        """Of the file's cross section. An analysis divides by the weights that it sees, so with the
        whole cross section the events that are left would stand in for the lost ones."""
        return self._kept_sums[name] / self._nominal_sum if self._nominal_sum else 1.0

    def _cross_section(self, name: str) -> tuple[float, float]:
        share = self._share(name)
        return share * self._header.sigma_pb, abs(share) * self._header.error_pb

    def text_of(self, block: Sequence[Showered]) -> bytes:
        """Counts the next events, and returns those that are left, numbered as in the file."""
        first_number = self.read + 1
        for event in block:
            self._count(event)
        nominal, *others = ("{} {}".format(*self._cross_section(name)) for name in self._kept_sums)
        counts = f"{self.read - self._lost_states.total()} {self.read}"
        cross_sections = " ".join([nominal, counts, *others]).encode()
        return b"".join(
            event_text(
                number, map(event.weights.__getitem__, self._kept_sums), cross_sections, graph
            )
            for number, event in enumerate(block, start=first_number)
            if (graph := event.graph) is not None
        )

    def record(self) -> Record:
        sigma_pb, error_pb = self._cross_section(self._nominal)
        return {
            "format": FORMAT_VERSION,
            "read": self.read,
            "written": self.read - self._lost_states.total(),
            "lost": self._lost_states.total(),
            "lost_share": 1 - self._share(self._nominal),
            "lost_states": dict(self._lost_states.most_common()),
            "lost_numbers": self._lost_numbers,
            "sigma_pb": sigma_pb,
            "error_pb": error_pb,
            "weights": list(self._kept_sums),
        }
