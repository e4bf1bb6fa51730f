"""The sub-commands of caliburn, one a module, found by their file names.

A module's docstring is its help. It defines `add_arguments(parser: ArgumentParser) -> None` and
`execute(arguments: Namespace) -> int`, which returns the exit code or raises one of
caliburn.errors. Options that several commands share are in caliburn.options.
"""
