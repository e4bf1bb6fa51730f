"""Prints the Python requirements of some dependency groups of pyproject.toml, one a line."""

import sys
import tomllib
from pathlib import Path

if __name__ == "__main__":
    groups = tomllib.loads(Path("pyproject.toml").read_text())["dependency-groups"]
    print(*(requirement for name in sys.argv[1:] for requirement in groups[name]), sep="\n")
