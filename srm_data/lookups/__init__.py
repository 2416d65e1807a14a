"""Look-ups, one a module: `hole.py` is `fastener hole`. A leading underscore marks a helper."""
