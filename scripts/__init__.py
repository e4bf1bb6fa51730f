"""What the Makefile runs, besides the caliburn command."""
