"""Checks, one a module: `gap.py` is `fastener check gap`. A leading underscore marks a helper."""
