"""A snapshot guards against change, and proves nothing right. `make snapshots` writes them again."""

import os

import pytest


@pytest.fixture
def compare_with():
    """Compares lines with those of a snapshot's file."""

    def compare(path, lines):
        if os.environ.get("RENEW_SNAPSHOTS"):
            path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8", newline="\n")
        stored = path.read_text(encoding="utf-8").splitlines()
        assert sorted({*lines} - {*stored}) == sorted({*stored} - {*lines}), (
            f"{path.name} differs. If the change is right by its source, run 'make snapshots'."
        )

    return compare
