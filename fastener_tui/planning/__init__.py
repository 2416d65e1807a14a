"""Tables and strength together: `plan.py` is `fastener plan`. A leading underscore marks a helper."""
