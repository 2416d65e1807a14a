"""A misspelled column is a programming error. A size or a variant that a table does not offer is a blank."""

import pytest

from fastener_tui import commands
from srm_data.errors import ReferError
from srm_data.tables import UnknownColumnError, table


@pytest.mark.parametrize("row", ["3/16", "17"])
@pytest.mark.parametrize("column", ["standrd max", "standard maximum", ("1/64", "mx")])
def test_a_misspelled_column_raises_in_any_row(row, column):
    with pytest.raises(UnknownColumnError, match="Its columns are: standard min"):
        table("hole-transition").cell(row, column)


@pytest.mark.parametrize("method", ["band", "at_least", "at_most"])
def test_a_misspelled_limit_raises(method):
    with pytest.raises(UnknownColumnError, match="standrd"):
        getattr(table("hole-transition"), method)("3/16", "standrd")


@pytest.mark.parametrize(
    ("row", "column"), [("17", "standard"), ("3/16", "5/64"), ("3/16", "third"), ("3/16", "monel")]
)
def test_a_size_or_variant_that_the_table_does_not_offer_refers(row, column):
    with pytest.raises(ReferError):
        table("hole-transition").band(row, column)


def test_a_misspelled_column_is_a_failure_and_not_a_refer(cli, monkeypatch):
    def evaluate(_question, result):
        result.add_band("hole", table("hole-transition").band("3/16", "standrd"))

    monkeypatch.setattr(commands.question("hole"), "evaluate", evaluate)
    reply = cli("hole BACB30MY6K5 --json")
    assert (reply.code, reply.json["status"]) == (1, "error")


def test_a_variant_that_a_pack_adds_is_not_a_misspelling(ask, cli, tmp_path):
    """The look-up asks the table of head marks for a column with the name of the new alloy code."""
    file = tmp_path / "alloys.csv"
    file.write_text("table,rivet-alloys\n[grid]\ncode,alloy,material,head mark\nQZ,1234,aluminum,two rings\n")
    assert cli("packs load --name SHOP --revision 1 --date 2025-01-01", file).code == 0
    assert ask("rivet --alloy 1234").values["head_mark"] == "two rings"
