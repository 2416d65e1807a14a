import random
import shutil

import pytest

from fastener_tui import commands
from inspections.logbook import signatures
from inspections.logbook.corrections import amend
from inspections.logbook.exchange import back_up, merge
from inspections.logbook.verify import verify
from srm_data.errors import InputError


def correct(at, entry_id, **changes):
    return amend(at.book, entry_id, changes, commands.question, by="TECH-02", reason="Misread").entry


def added(into, other):
    return merge(into.book, other.home).values["added"]


def test_merging_adds_each_entry_once_even_through_a_third_terminal(terminal):
    a, b, c = map(terminal, "abc")
    a.save("a1"), b.save("b1")
    assert [added(b, a), added(b, a), added(c, b), added(c, a), added(a, c), added(a, a)] == [
        1,
        0,
        2,
        0,
        1,
        0,
    ]
    stale = terminal("stale")
    back_up(a.book, stale.home)
    a.save("a2")
    assert [added(c, a), added(c, stale), added(a, stale)] == [1, 0, 0]
    assert c.locations() == ["a1", "b1", "a2"]


@pytest.mark.parametrize("seed", range(6))
def test_terminals_agree_after_any_history_though_they_began_as_copies(terminal, seed):
    chance, terminals = random.Random(seed), list(map(terminal, "abc"))
    made = {terminals[0].save().id}
    for copy in terminals[1:]:
        shutil.copytree(terminals[0].home, copy.home)
    for _ in range(30):
        one, other = chance.sample(terminals, 2)
        aircraft, measured = chance.choice(["SX-TST", "SX-TSU"]), chance.choice(["0.189", "0.192"])
        match chance.randrange(3):
            case 0:
                made.add(one.save(measured=measured, aircraft=aircraft).id)
            case 1:
                made.add(
                    correct(one, chance.choice(one.entries()).id, measured=measured, aircraft=aircraft).id
                )
            case 2:
                before = len(one.entries(all=True))
                assert added(one, other) == len(one.entries(all=True)) - before
    a, b, c = terminals
    for into, other in ((a, b), (a, c), (b, a), (c, b)):
        added(into, other)
    views = [[entry.as_json() for entry in each.entries(all=True)] for each in terminals]
    assert views[0] == views[1] == views[2]
    assert sorted(entry["id"] for entry in views[0]) == sorted(made)
    assert [verify(each.book).status for each in terminals] == ["ok"] * 3


def test_conflicting_corrections_are_shown_until_one_is_amended(cli, log, terminal, inspector):
    other, entry = terminal("other"), log.save()
    added(other, log)
    ours, theirs = correct(log, entry.id, measured="0.188"), correct(other, entry.id, measured="0.192")
    reply = cli("log merge --json", other.home).json
    assert reply["values"] == {"added": 1, "conflicts": 1}
    assert ours.id in reply["warnings"][0] and theirs.id in reply["warnings"][0]
    assert [each.state for each in log.entries(open=True)] == ["conflict", "conflict"]
    with pytest.raises(InputError, match="conflict"):
        signatures.sign(log.book, [ours], "INSP-01", "471108")
    settled = correct(log, theirs.id)
    added(other, log)
    assert [(each.id, each.state) for each in other.entries()] == [(settled.id, "open")]


def test_one_spreadsheet_imported_on_two_terminals_merges_to_one_with_its_signature(
    cli, log, terminal, spreadsheet, inspector, monkeypatch
):
    path, other = spreadsheet("2026-01-13,SX-TST,STA 1,TECH-01,hole,BACB30MY6K5,0.189"), terminal("other")
    with monkeypatch.context() as elsewhere:
        elsewhere.setenv("FASTENER_HOME", str(other.home))
        cli("log import", path)
    cli("log import", path)
    signatures.sign(log.book, log.entries(), "INSP-01", "471108")
    assert (added(other, log), added(log, other)) == (0, 0)
    assert [len(each.signatures) for each in other.entries()] == [1]
    assert [each.by for each in signatures.inspectors(other.book)] == ["INSP-01"]


def test_merging_changes_nothing_in_the_source(log, terminal):
    other = terminal("other")
    other.save()
    other.edit(lambda lines: [*lines, b'{"torn'])
    before = {path: path.read_bytes() for path in other.home.rglob("*") if path.is_file()}
    assert added(log, other) == 1
    assert before == {path: path.read_bytes() for path in other.home.rglob("*") if path.is_file()}


def test_a_backup_restores_a_lost_terminal(cli, log, tmp_path):
    entry = log.save()
    assert [cli("log backup", folder).code for folder in (log.home / "in", tmp_path / "no" / "stick")] == [
        2,
        2,
    ]
    cli("log backup", tmp_path / "stick")
    shutil.rmtree(log.home)
    assert cli("log restore --json", tmp_path / "stick").json["values"]["added"] == 1
    assert log.entries()[0].hash == entry.hash
