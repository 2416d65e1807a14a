"""A pack that began as an export of an earlier release has that release's notes and errata."""

import csv
from pathlib import Path

import pytest

from srm_data import tables
from srm_data.tables import table
from srm_data.tables.library import built_in

NAME = "strength-blind-rivets"
EARLIER_NOTE = (
    "The 'fastener' row is the fastener's own shear strength. "
    "A value holds only with the right hole and edge margin."
)
EARLIER_REMARK = "In the blind side note. Fig. 28a gives Table II to NAS1738E and NAS1739E."
EARLIER_EVIDENCE = "Nowhere else is the D rivet below the weaker B rivet, which has 180."


@pytest.fixture
def earlier_export(exported):
    """An export with a note, a remark and the evidence for a cell as the first release worded them."""

    def export(edits=()):
        ours = built_in(NAME)
        earlier = {
            ours.notes[0]: EARLIER_NOTE,
            ours.errata[3].evidence: EARLIER_REMARK,
            ours.errata[0].evidence: EARLIER_EVIDENCE,
        }
        path = exported(NAME, edits)
        rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([earlier.get(text, text) for text in row] for row in rows)
        return path

    return export


def test_no_note_or_erratum_is_doubled_or_lost(earlier_export, load):
    reply = load(earlier_export({"155,180,": "150,180,"}))
    assert len(reply.json["values"]["changes"]) == 1
    assert (table(NAME).notes, table(NAME).errata) == (built_in(NAME).notes, built_in(NAME).errata)


def test_the_shops_own_note_and_remark_are_kept(earlier_export, load):
    path = earlier_export({"[grid]\n": "note,Ask QA first.\n[grid]\n"})
    with path.open("a", encoding="utf-8") as file:
        file.write(",,label,NAS1736C,NAS1738E,Our manual has the same misprint.\n")
    assert load(path).code == 0
    assert table(NAME).notes == (*built_in(NAME).notes, "Ask QA first.")
    assert table(NAME).errata[-1].evidence == "Our manual has the same misprint."


def test_a_new_table_drops_the_errata_that_are_not_about_its_values(earlier_export, load):
    edits = {f"table,{NAME}": "table,strength-shop", "material,2024-T3": "material,7075-T6"}
    assert load(earlier_export(edits | {"155,160,": "155,185,"})).code == 0
    assert [erratum.row for erratum in table("strength-shop").errata] == ["single 0.040", "single 0.090"]


def test_each_earlier_text_is_listed_under_a_table_that_no_longer_has_it():
    lines = Path(tables.__file__).with_name("earlier-wording.tsv").read_text(encoding="utf-8").splitlines()
    for name, _kind, text in (line.split("\t") for line in lines[1:]):
        ours = built_in(name)
        assert text not in (*ours.notes, *(erratum.evidence for erratum in ours.errata))
