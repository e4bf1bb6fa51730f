"""What can go wrong, and the exit code that a command gives for it."""

import os
import signal
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from generator.process import InputError

__all__ = ["BuildError", "InputError", "RunError", "exit_code_of", "naming"]


class BuildError(RuntimeError):
    """A tool is missing, or the compiler failed."""


class RunError(RuntimeError):
    """A process binary failed, although its input was good."""


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Says in a failure's message which of many runs it was."""
    try:
        yield
    except (InputError, RunError) as error:
        raise type(error)(f"{place}: {error}") from None


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    print(f"warning: {message}", file=sys.stderr)


def exit_code_of(command: Callable[[], int]) -> int:
    """Runs a command's body, and turns a failure into one message and an exit code."""
    warnings.showwarning = _show_warning
    try:
        code = command()
        sys.stdout.flush()
    except BrokenPipeError:
        # Python would complain again when it flushes stdout at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (InputError, BuildError, RunError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return code
