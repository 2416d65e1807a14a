"""Questions for the strength core: `bar.py` is `fastener strength bar`. An underscore marks a helper."""
