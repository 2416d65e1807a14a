from decimal import Decimal

import pytest

from srm_data.core.missing_facts import MissingFactError

HAIR = Decimal("0.0001")


@pytest.fixture
def around(ask):
    """The verdicts just under, at and just over a limit. `line` has {} where the reading goes."""

    def verdicts(line, limit):
        return tuple(ask(line.format(Decimal(str(limit)) + step)).status for step in (-HAIR, 0, HAIR))

    return verdicts


@pytest.fixture
def holds(around):
    """Assert that a check accepts from `low` to `high` inclusive, and rejects a hair outside."""

    def check(line, low=None, high=None):
        assert (low, high) != (None, None)
        if low is not None:
            assert around(line, low) == ("reject", "accept", "accept")
        if high is not None:
            assert around(line, high) == ("accept", "accept", "reject")

    return check


@pytest.fixture
def asks_for(ask):
    """The option that a command line is asked for."""

    def field(line):
        with pytest.raises(MissingFactError) as missing:
            ask(line)
        return missing.value.field

    return field
