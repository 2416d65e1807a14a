"""The questions of `fastener strength`, such as `bar.py` for `fastener strength bar`, and their helpers."""
