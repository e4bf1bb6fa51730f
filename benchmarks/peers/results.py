"""What a measurement returns, and how a short run is scaled to the full one."""

from dataclasses import dataclass

from benchmarks.peers.tools import PeerError

ACCURACY = 1e-3
EVENTS = 100_000
LARGEST_SCALABLE_ERROR = 0.02


@dataclass(frozen=True)
class Me2Timing:
    nanoseconds: float
    deviation: float  # largest relative difference from the reference points
    note: str = ""


@dataclass(frozen=True)
class Cost:
    seconds: float
    scaled_from: str = ""  # empty if the full run was made


@dataclass(frozen=True)
class JobTiming:
    sigma_pb: float
    error_pb: float
    integration: Cost  # to ACCURACY, with start-up and warm-up
    events: Cost | None  # EVENTS unweighted events in a file, after the integration
    deficit: float = 0.0  # the largest share that a known difference in physics takes from sigma
    gzipped_events: Cost | None = None  # where that was timed apart from `events`


def require_convergence(sigma_pb: float, error_pb: float) -> None:
    """An error that a few huge weights dominate does not scale, and unweighting would take days."""
    if not error_pb < LARGEST_SCALABLE_ERROR * sigma_pb:
        raise PeerError(f"the integration did not converge: {sigma_pb:.4g} +- {error_pb:.2g} pb")


def cost_of_accuracy(warm_up: float, sampling: float, relative_error: float) -> Cost:
    """Only the sampling after the warm-up grows as 1/error^2."""
    if relative_error <= ACCURACY:
        return Cost(warm_up + sampling)
    return Cost(warm_up + sampling * (relative_error / ACCURACY) ** 2, f"{relative_error:.2%}")


def cost_of_events(start_up: float, generation: float, count: int) -> Cost:
    if count == EVENTS:
        return Cost(start_up + generation)
    return Cost(start_up + generation * EVENTS / count, f"{count} events")
