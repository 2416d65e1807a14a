"""No open item disappears without a recorded cure, in any history.

The judge here reads the stored lines itself, and has its own rule from the tables' numbers: the hole takes
0.187 to 0.190 in, its oversize 0.200 to 0.203 in (Fig. 22d), and the torque is 50 to 80 lbf·in (Fig. 19a).
"""

import json
import random
from collections import Counter
from contextlib import suppress

import pytest

from fastener_tui import commands
from inspections.logbook import Details
from inspections.logbook.corrections import amend, close
from inspections.logbook.exchange import merge
from inspections.logbook.findings import FINDING, Finding
from inspections.logbook.importing.importer import ImportOptions, import_spreadsheet
from srm_data.errors import InputError

STANDARD, OVERSIZE, BOLT = "BACB30MY6K5", "BACB30MY6K5X", "BACB30NR4K8"
READINGS = {
    STANDARD: ["0.185", "0.186", "0.188", "0.189", "0.196", "0.205"],
    OVERSIZE: ["0.198", "0.201", "0.202"],
    BOLT: ["40", "65", "70", "95"],
}


class Shop:
    """Two terminals, used at random."""

    def __init__(self, seed, terminals, clock, spreadsheet):
        self.chance, self.terminals, self.clock, self.spreadsheet = (
            random.Random(seed),
            terminals,
            clock,
            spreadsheet,
        )

    def place(self):
        pick = self.chance.choice
        return {
            "aircraft": pick(["SX-TST", "sxtst", "sx tst", "SX-TST", "SX-TSU"]),
            "location": pick(["BS 294.5", "bs 294.5", "BS 294.5", "BS 2945"]),
            "number": pick(["", "1", "1", "2"]),
        }

    def check(self, at, closes=()):
        part = self.chance.choice([STANDARD, STANDARD, OVERSIZE, BOLT])
        typed = {"part": part, "measured": self.chance.choice(READINGS[part])}
        if part == BOLT:
            typed |= {"nut": "BACN10JC4", "lubricated": self.chance.choice([None, None, None, "yes"])}
        command = "check torque" if part == BOLT else "check hole"
        question = commands.question(command).read(typed)
        details = Details(**self.place(), by="TECH-01", note="Replaced" if closes else "")
        at.book.record(command, question, question.answer(), details, closes)

    def check_naming_an_item(self, at):
        self.check(at, [each.id for each in at.entries(open=True)[-1:]])

    def finding(self, at):
        question = Finding.read({})
        at.book.record(
            FINDING, question, question.answer(), Details(**self.place(), by="T", note="No collar")
        )

    def amend(self, at):
        for entry in self.chance.sample(entries := at.entries(), min(len(entries), 1)):
            readings = [{"measured": each} for each in READINGS.get(entry.part, [])[:3]]
            changes = self.chance.choice([{"note": "Seen"}, self.place(), *readings])
            amend(at.book, entry.id, changes, commands.question, by="TECH-02", reason="Slip")

    def close(self, at):
        for item in at.entries(open=True)[:1]:
            close(at.book, item.id, by="INSP-01", reason="Engineering order")

    def import_rows(self, at):
        rows = []
        for _ in range(3):
            place, day = self.place(), self.chance.choice(["2025-12-01", "2026-01-13", "2026-02-01"])
            reading = self.chance.choice(READINGS[STANDARD])
            rows.append(
                f"{day},{place['aircraft']},{place['location']},T,hole,{STANDARD},{reading},{place['number']}"
            )
        import_spreadsheet(
            at.book, self.spreadsheet(*rows, more=",No."), commands.loggable(), ImportOptions()
        )

    def merge(self, at):
        merge(at.book, next(each for each in self.terminals if each is not at).home)

    def set_the_clock(self, _at):
        year, month = self.chance.choice([2020, 2026, 2026]), self.chance.randint(1, 3)
        self.clock(f"{year}-0{month}-13T12:{self.chance.randint(10, 59)}")

    def step(self):
        at = self.chance.choice(self.terminals[:1] * 3 + self.terminals)
        others = [self.check_naming_an_item, self.finding, self.close, self.merge, self.set_the_clock]
        with suppress(InputError):
            self.chance.choice([self.check] * 9 + [self.amend, self.import_rows] * 2 + others)(at)
        return at


def stored(at):
    return [
        json.loads(line) for path in at.home.glob("log/*.jsonl") for line in path.read_bytes().splitlines()
    ]


def fastener(entry):
    aircraft = "".join(filter(str.isalnum, entry["aircraft"].upper()))
    return aircraft, entry["location"].upper(), entry.get("number")


def is_rework(cure, item):
    if fastener(cure) != fastener(item) or item["verdict"] != "reject" or cure["check"] != item["check"]:
        return False
    new, old = cure["detail"]["inputs"], item["detail"]["inputs"]
    before, after = float(old["measured"][0]), float(new["measured"][0])
    smallest = {STANDARD: 0.187, OVERSIZE: 0.200, BOLT: 50}[old["part"]]
    if new["part"] == old["part"]:
        return before < smallest and before < after and new.get("lubricated") == old.get("lubricated")
    return (old["part"], new["part"]) == (STANDARD, OVERSIZE) and before <= after


def cure_of(item, records):
    """How the stored lines account for an item that is not open, if they do."""
    entries = {each["id"]: each for each in records if each["kind"] == "entry"}

    def standing(entry_id):
        later = [each for each in entries.values() if entry_id in each.get("supersedes", ())]
        return max(later, key=lambda each: len(each["supersedes"]), default=entries[entry_id])

    if standing(item["id"])["id"] != item["id"]:
        return "corrected"
    for closure in (each for each in records if each["kind"] == "closure" and item["id"] in each["entries"]):
        if "cure" not in closure:
            return "closed with a reason"
        cure = standing(closure["cure"])
        if cure["verdict"] == "accept" and not closure.get("rework") and closure["reason"] == "Replaced":
            return "named"
        if cure["verdict"] == "accept" and is_rework(cure, item):
            return "rework"
    return None


def unaccounted(at, seen):
    records, still_open = stored(at), {each.id for each in at.entries(open=True)}
    failures = (each for each in records if each.get("verdict") in ("reject", "refer"))
    gone = [(each["id"], cure_of(each, records)) for each in failures if each["id"] not in still_open]
    seen.update(how for _, how in gone)
    return [entry_id for entry_id, how in gone if how is None]


@pytest.mark.parametrize("seed", range(12))
def test_no_open_item_disappears_without_a_recorded_cure(terminal, clock, spreadsheet, seed):
    clock("2026-01-13T12:00")
    shop, seen = Shop(seed, [terminal("a"), terminal("b")], clock, spreadsheet), Counter()
    for _ in range(90):
        assert unaccounted(shop.step(), seen) == []
    one, other = shop.terminals
    shop.merge(one), shop.merge(other)
    assert unaccounted(one, seen) == []
    assert {each.id for each in one.entries(open=True)} == {each.id for each in other.entries(open=True)}
    assert seen["rework"] and seen["corrected"]


def test_the_judge_finds_a_rule_that_closes_too_much(terminal, clock, spreadsheet, monkeypatch):
    from inspections.logbook.rework import Ruling

    monkeypatch.setattr("inspections.logbook.cures.rework", lambda *_: Ruling(True, "Any later ACCEPT."))
    shop = Shop(0, [terminal("a"), terminal("b")], clock, spreadsheet)
    assert any(unaccounted(shop.step(), Counter()) for _ in range(90))
