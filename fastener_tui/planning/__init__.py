"""Questions that use both the tables and the strength calculations: `plan.py` is `fastener plan`."""
