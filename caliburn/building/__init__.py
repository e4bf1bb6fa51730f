"""Turns a process name and its options into a binary or a library."""
