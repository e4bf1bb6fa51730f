"""Runs several final states as one."""
