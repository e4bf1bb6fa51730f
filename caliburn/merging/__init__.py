"""Combines the results, histograms and events of jobs that differ only in their seeds."""
