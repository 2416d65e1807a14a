import io
import itertools
from datetime import datetime, timedelta

import pytest

from fastener_tui import commands
from inspections.logbook import Details, Logbook, Search, pins, signatures

HEADER = "date,aircraft,location,by,check,part,measured"


class Terminal:
    """A log, with short ways to fill and read it. The hole's limits are 0.187 to 0.190 in (Fig. 22d)."""

    def __init__(self, home):
        self.home = home

    @property
    def book(self):
        return Logbook(self.home)

    def save(self, location="STA 1", measured="0.189", aircraft="SX-TST", part="BACB30MY6K5", **details):
        question = commands.question("check hole").read({"part": part, "measured": measured})
        details = Details(**{"aircraft": aircraft, "location": location, "by": "TECH-01", **details})
        return self.book.record("check hole", question, question.answer(), details).entry

    def entries(self, **search):
        return self.book.search(Search.read(search)).entries

    def locations(self, **search):
        return [entry.location for entry in self.entries(**search)]

    def file(self, aircraft="SX-TST"):
        (path,) = (self.home / "log").glob(f"{aircraft}-*.jsonl")
        return path

    def edit(self, change, aircraft="SX-TST"):
        """Rewrite an aircraft's file with `change` of its lines."""
        path = self.file(aircraft)
        path.write_bytes(b"".join(change(path.read_bytes().splitlines(keepends=True))))


@pytest.fixture
def log(home):
    return Terminal(home)


@pytest.fixture
def terminal(tmp_path):
    return lambda name: Terminal(tmp_path / name)


@pytest.fixture
def spreadsheet(tmp_path):
    """Write a CSV file from lines, under the usual header and any `more` columns."""

    def write(*rows, more="", header=HEADER, name="sheet.csv", encoding="utf-8"):
        path = tmp_path / name
        path.write_text("\n".join([header + more, *rows]) + "\n", encoding=encoding)
        return path

    return write


@pytest.fixture
def inspector(log, monkeypatch):
    """INSP-01 is enrolled with the PIN 471108. Gives a way to pipe lines in."""
    monkeypatch.setitem(pins._COST, "n", 16)
    signatures.enroll(
        log.book, "INSP-01", "471108", name="Inspector One", certificate="C-77", certificate_kind="A&P"
    )
    return lambda *lines: monkeypatch.setattr(
        "sys.stdin", io.StringIO("".join(f"{each}\n" for each in lines))
    )


@pytest.fixture
def clock(monkeypatch):
    """`clock("2026-01-13T12:00")` sets the terminal's clock, which then gains a second at each look."""

    def set_to(moment):
        looks = itertools.count()
        start = datetime.fromisoformat(f"{moment}+02:00")
        monkeypatch.setattr("inspections.logbook.dates.now", lambda: start + timedelta(seconds=next(looks)))

    return set_to


@pytest.fixture
def logged(cli):
    """Log a check from the command line, and give its JSON."""

    def run(check, more="", location="STA 540 S-14L", aircraft="SX-TST"):
        place = ("--aircraft", aircraft, "--location", location)
        return cli(f"check {check} {more} --log --by TECH-01 --json", *place).json

    return run
