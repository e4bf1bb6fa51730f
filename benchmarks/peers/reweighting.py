"""MadEvent's events for cc10-isr, and MadGraph's own weights for other W masses.

python -m benchmarks.peers.reweighting MADGRAPH SCRATCH | gzip -n > tests/data/madgraph.lhe.gz
"""

import gzip
import re
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

from benchmarks.peers import lep2, madevent, reference
from benchmarks.peers.tools import PeerError, write

MADGRAPH_MASSES = {"heavier": 80.45, "lighter": 80.0}
MADGRAPH_MODEL = (
    "model.preset=lep2",
    "model.higgs=false",
    # Its model keeps these two when the mass changes.
    f"model.alpha={lep2.ALPHA}",
    f"model.width_w={lep2.WIDTH_W}",
)

_JOB = "cc10-isr"
_REFERENCE_EVENTS = 200


def plain_events(installation: Path, scratch: Path) -> Path:
    target = scratch / _JOB
    plain = target / "plain.lhe.gz"
    if not plain.exists():
        madevent.prepare(installation, target, reference.job(_JOB))
        # The reweighting looks up the mass of every particle, even of a neutrino.
        card = target / "Cards/param_card.dat"
        write(card, card.read_text().replace("Block MASS\n", "Block MASS\n   12 0.0\n   14 0.0\n"))
        madevent.stage(installation, target, "events", "generate_events plain -f")
        shutil.copy(target / "Events/plain/unweighted_events.lhe.gz", plain)
    return plain


def reweight(
    installation: Path, scratch: Path, masses: Mapping[str, float], *, sums_helicities: bool = False
) -> tuple[Path, float]:
    """Returns the events with a weight for each named mass, and the CPU seconds.

    By default MadGraph evaluates only each event's own helicities, which is its fastest way.
    """
    target = scratch / _JOB
    events = target / "Events/plain/unweighted_events.lhe.gz"
    shutil.copy(plain_events(installation, scratch), events)
    # In a directory of its own, the matrix element is compiled only once.
    lines = [f"change rwgt_dir {target / 'compiled'}", f"change helicity {not sums_helicities}"]
    lines += [f"launch --rwgt_name={name}\nset mass 24 {mass}" for name, mass in masses.items()]
    write(target / "Cards/reweight_card.dat", "\n".join(lines) + "\n")
    seconds = madevent.stage(installation, target, "reweight", "reweight plain -f")
    if (target / "reweight.log").read_text().count("Event nb 10 ") < len(masses):
        raise PeerError(f"MadGraph did not reweight; see {target / 'reweight.log'}")
    return events, seconds


def reference_text(installation: Path, scratch: Path) -> str:
    """The first events, with only those parts of the header that a reweighting reads."""
    path, _ = reweight(installation, scratch, MADGRAPH_MASSES, sums_helicities=True)
    text = gzip.decompress(path.read_bytes()).decode()

    def elements(name: str) -> list[str]:
        return re.findall(rf"<{name}>.*?</{name}>", text, re.DOTALL)

    header = ["<header>", *elements("slha"), *elements("initrwgt"), "</header>", *elements("init")]
    parts = [text.partition("\n")[0], *header, *elements("event")[:_REFERENCE_EVENTS]]
    return "\n".join([*parts, "</LesHouchesEvents>"])


if __name__ == "__main__":
    print(reference_text(*(Path(word).resolve() for word in sys.argv[1:3])))
