"""Mixes Caliburn's event files into one, in constant memory."""
