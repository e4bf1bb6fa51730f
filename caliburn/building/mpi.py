"""What MPI=1 adds to the build of a process: one source file, and Open MPI's flags."""

import os
import shlex
import subprocess
from typing import Literal

from caliburn.errors import BuildError
from caliburn.locations import SOURCE_ROOT

MPI_SOURCE = SOURCE_ROOT / "runtime" / "frontend" / "mpi_ranks.cpp"


def mpi_flags(step: Literal["compile", "link"]) -> list[str]:
    """The source calls MPI's C interface, so the C wrapper knows all that it needs."""
    wrapper = os.environ.get("MPICC", "mpicc")
    try:
        flags = subprocess.check_output([wrapper, f"--showme:{step}"], text=True)
    except (OSError, subprocess.CalledProcessError):
        raise BuildError(
            f'an MPI build needs Open MPI, but "{wrapper} --showme" does not work. Install it '
            "(Debian and Ubuntu: sudo apt-get install libopenmpi-dev), or set MPICC to its mpicc"
        ) from None
    return shlex.split(flags)
