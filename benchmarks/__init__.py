"""Speed measurements: ours for `make bench`, and the other generators in peers/."""
