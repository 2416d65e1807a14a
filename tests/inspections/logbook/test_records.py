"""Typed records, their stored form, and the queries over them."""

import json
from datetime import date, datetime
from pathlib import Path

import pytest
from tinydb import where

from fastener_tui import commands
from inspections.logbook import Details, Logbook, Search
from inspections.logbook.corrections import amend, close
from inspections.logbook.entry_table import select
from inspections.logbook.storage import codec
from inspections.logbook.storage.chain import Anchor, seal
from srm_data.core.answers import Answer
from srm_data.errors import StorageError

CHAINS = sorted(Path(__file__).with_name("stored-bytes").glob("*.jsonl"))


@pytest.mark.parametrize("chain", CHAINS, ids=lambda path: path.name)
def test_every_record_is_encoded_again_as_it_was_read(chain):
    lines = chain.read_bytes().splitlines()
    documents = codec.parse(lines)
    codec.add_positions(documents, lines, [chain.name] * len(lines))
    encoded = [codec.encode(stored.record) for stored in codec.decode(documents)]
    assert list(seal(encoded, Anchor())) == lines


def test_a_record_has_real_times_and_cannot_be_changed(cli, log, spreadsheet):
    cli("log import", spreadsheet("2026-01-05,SX-TST,STA 1,T,hole,BACB30MY6K5,0.189"))
    (imported,) = log.entries()
    assert imported.when == date(2026, 1, 5)
    assert imported.saved.tzinfo and log.save().when.tzinfo
    with pytest.raises(AttributeError):
        imported.stored.record.verdict = "reject"


def test_a_search_does_not_parse_the_detail(log, monkeypatch):
    log.save(measured="0.195")
    monkeypatch.setattr(codec, "_detail_in", lambda _line: pytest.fail("The detail was parsed."))
    assert [entry.summary()["state"] for entry in log.entries(open=True, text="sta 1")] == ["open"]


def test_a_value_named_sheet_does_not_make_an_entry_an_imported_one(log):
    question = commands.question("check hole").read({"part": "BACB30MY6K5", "measured": "0.189"})
    answer = Answer(status="accept", values={"fit": "transition", "sheet": "2024-T3"})
    details = Details(aircraft="SX-TST", location="STA 1", by="TECH-01")
    assert not log.book.record("check hole", question, answer, details).entry.is_imported


def test_the_same_instant_in_another_zone_is_a_corrected_date(log, clock):
    clock("2026-01-13T00:30")
    entry = log.save()
    changes = {"date": "2026-01-12 22:30Z"}
    corrected = amend(log.book, entry.id, changes, commands.question, by="TECH-01", reason="Zone").entry
    assert corrected.when == entry.when == datetime.fromisoformat("2026-01-12T22:30Z")
    assert (corrected.day, corrected.was_timed_by_the_clock) == (date(2026, 1, 12), False)


@pytest.mark.parametrize("missing", ["saved", "kind", "id", "when"])
def test_a_line_without_a_needed_field_is_an_error_and_never_an_empty_log(log, missing):
    stored = json.loads(log.save(measured="0.195").stored.line)
    fields = {key: stored[key] for key in stored if key not in ("format", "n", "prev", "hash", missing)}
    with log.book.transaction() as waiting:
        waiting[log.file().name.partition(".")[0]] = [json.dumps(fields, separators=(",", ":")).encode()]
    with pytest.raises(StorageError, match=f"SX-TST.* has a missing or incorrect field: '{missing}'"):
        log.entries(open=True)


def test_a_repeated_search_sees_what_another_process_saved(log):
    book, search = log.book, Search.read({"open": True})
    item = log.save(measured="0.195")
    assert book.search(search).total == 1
    close(Logbook(log.home), item.id, by="INSP-01", reason="Engineering order 114")
    assert book.search(search).total == 0


def test_a_repeated_query_of_the_shops_records_sees_what_another_process_saved(cli, log):
    book = log.book
    assert book.tools().overdue("PG-4") is None
    cli("log calibrate PG-4 --due 2020-01-01 --by QA-01")
    assert book.tools().overdue("PG-4")


def test_a_misspelled_field_in_a_query_is_an_error(log):
    with pytest.raises(AttributeError):
        select([log.save()], where("verdikt") == "reject")
