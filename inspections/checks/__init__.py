"""The checks, one in each module, and what they share. `gap.py` is `fastener check gap`."""
