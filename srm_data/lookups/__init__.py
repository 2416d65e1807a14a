"""The look-ups, one in each module, and what they share. `hole.py` is `fastener hole`."""
