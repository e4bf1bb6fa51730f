"""Caliburn: cross sections and events for e+e- -> four fermions."""

from caliburn.builder import build
from caliburn.errors import BuildError, InputError, RunError
from generator.catalogue import catalogue as list_processes

__all__ = ["BuildError", "InputError", "RunError", "build", "list_processes"]
