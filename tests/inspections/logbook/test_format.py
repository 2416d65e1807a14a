"""`format-1` is a log as the first release wrote it. Every later release must read it: never renew it."""

import shutil
from datetime import date
from pathlib import Path

import pytest

from inspections.logbook import signatures
from inspections.logbook.due import interval
from inspections.logbook.verify import verify


@pytest.fixture(autouse=True)
def _sample(home):
    shutil.copytree(Path(__file__).with_name("format-1"), home)


def test_it_verifies_and_reads_as_it_was_recorded(log):
    answer = verify(log.book)
    assert (answer.status, answer.values["entries"], answer.warnings) == ("ok", 6, ())
    assert [
        (e.aircraft, e.location, e.verdict, e.state, len(e.signatures)) for e in log.entries(all=True)
    ] == [
        ("SX-TST", "S-1", "accept", "", 0),
        ("SX-TST", "S-2", "accept", "", 0),
        ("SX-TSU", "S-3", "reject", "superseded", 0),
        ("SX-TST", "S-3", "reject", "open", 1),
        ("SX-TST", "S-4", "reject", "closed", 1),
        ("SX-TST", "S-5", "accept", "", 0),
    ]
    (item,) = log.entries(aircraft="sx-tst", open=True)
    assert (item.note, item.detail.inputs["measured"], item.when.isoformat()[-6:]) == (
        'Οπή "3"',
        ["4,9"],
        "+02:00",
    )
    assert float(item.answer.values["hole_max"].to("in")) == pytest.approx(0.190)


def test_the_shops_records_are_read(log):
    assert (interval(log.book), log.book.tools().overdue("PG-3", date(2027, 6, 30))) == (180, None)
    assert log.book.tools().overdue("PG-3", date(2027, 7, 1))
    assert [each.by for each in signatures.inspectors(log.book)] == ["INSP-01"]
    assert signatures.sign(log.book, log.entries(unsigned=True), "INSP-01", "471108") == 3


def test_its_rows_are_known_again_and_new_entries_join_its_chains(cli, log, spreadsheet):
    path = spreadsheet("2026-01-13,SX-TST,S-1,TECH-01,hole,BACB30MY6K5,0.189")
    assert cli("log import --json", path).json["values"]["added"] == 0
    log.save()
    assert (verify(log.book).status, verify(log.book).values) == ("ok", {"entries": 7, "files": 4})


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.json", "out.html"])
def test_it_exports(cli, tmp_path, name):
    assert cli("log export --all --json", tmp_path / name).json["values"]["count"] == 6
