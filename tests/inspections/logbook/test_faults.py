"""Real processes, killed, racing and short of disk."""

import itertools
import os
import random
import shutil
import signal
import sys
import time
import traceback

import pytest

from fastener_tui import commands
from inspections.logbook import exchange
from inspections.logbook.corrections import amend
from inspections.logbook.importing.importer import ImportOptions, import_spreadsheet
from inspections.logbook.verify import verify
from srm_data.errors import StorageError

resource = pytest.importorskip("resource", reason="needs fork and POSIX limits")
pytestmark = pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")

REFUSED = 7


def start(job):
    if child := os.fork():
        return child
    try:
        job()
        os._exit(0)
    except StorageError:
        os._exit(REFUSED)
    except BaseException:
        traceback.print_exc()
        os._exit(1)


def finish(child):
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def killed_at(step, job):
    """`job`, with a kill -9 after its `step`th call that changes the disk."""
    calls = itertools.count()

    def watch(_frame, event, function):
        changing = event == "c_return" and function.__name__ in (
            "fsync",
            "flush",
            "write",
            "writelines",
            "replace",
        )
        if changing and not isinstance(function.__self__, str | bytes) and next(calls) == step:
            os.kill(os.getpid(), signal.SIGKILL)

    return lambda: (sys.setprofile(watch), job())


def short_of_disk(size, job):
    return lambda: (resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)), job())


@pytest.fixture(params=["save", "first save", "import", "merge", "move"])
def case(request, log, terminal, spreadsheet):
    """A job, the locations before it, and those after. Each run starts from a fresh copy of the log."""
    first = log.save("old")
    places = [(aircraft, f"{aircraft} {n}") for aircraft in ("SX-TST", "SX-TSU", "SX-TSV") for n in range(4)]
    path = spreadsheet(
        *(f"2026-01-13,{aircraft},{place},TECH-01,hole,BACB30MY6K5,0.189" for aircraft, place in places)
    )
    questions, other = {"check hole": commands.question("check hole")}, terminal("other")
    import_spreadsheet(other.book, path, questions, ImportOptions())
    everything, moved = {"old", *(place for _, place in places)}, {"aircraft": "SX-NEW", "location": "moved"}
    job, after = {
        "save": (lambda at: at.save("new"), {"old", "new"}),
        "first save": (lambda at: at.save("new", aircraft="SX-NEW"), {"old", "new"}),
        "import": (lambda at: import_spreadsheet(at.book, path, questions, ImportOptions()), everything),
        "merge": (lambda at: exchange.merge(at.book, other.home), everything),
        "move": (
            lambda at: amend(at.book, first.id, moved, commands.question, by="T", reason="r"),
            {"moved"},
        ),
    }[request.param]

    def run(name, wrapped):
        copy = terminal(name)
        shutil.copytree(log.home, copy.home)
        code = finish(start(wrapped(lambda: job(copy))))
        found = set(copy.locations())
        assert found in ({"old"}, after)
        assert verify(copy.book).status == "ok"
        for aircraft in ("SX-TST", "SX-TSU", "SX-NEW"):
            copy.save("later", aircraft=aircraft)
        assert set(copy.locations()) == found | {"later"}
        assert verify(copy.book).status == "ok"
        return code, found == after

    return run


def test_a_kill_at_any_step_leaves_all_or_nothing(case):
    for step in itertools.count():
        code, done = case(f"killed {step}", lambda job, step=step: killed_at(step, job))
        if code != -signal.SIGKILL:
            break
    assert (code, done) == (0, True)
    assert step >= 4


def test_a_full_disk_saves_all_or_refuses_and_saves_nothing(case):
    sizes = (0, 300, 600, 900, 1200, 2500, 3800, 9000)
    outcomes = {case(f"full {size}", lambda job, size=size: short_of_disk(size, job)) for size in sizes}
    assert outcomes == {(REFUSED, False), (0, True)}


def test_every_entry_reported_saved_survives_a_kill_at_a_random_moment(log):
    chance, reported = random.Random(6), set()
    log.save()
    for _ in range(15):
        reading, writing = os.pipe()
        child = start(
            lambda pipe=writing: [os.write(pipe, log.save().id.encode()) for _ in itertools.count()]
        )
        os.close(writing)
        with open(reading) as pipe:
            reported.add(pipe.read(13))
            time.sleep(chance.uniform(0, 0.01))
            os.kill(child, signal.SIGKILL)
            assert finish(child) == -signal.SIGKILL
            reported.update(iter(lambda: pipe.read(13), ""))
    assert reported <= {entry.id for entry in log.entries()}
    assert verify(log.book).status == "ok"


def test_racing_writers_lose_nothing_even_on_a_new_log(log):
    def write(writer):
        for n in range(20):
            log.save(f"{writer} {n}", aircraft=f"SX-T{n % 2}")

    children = [start(lambda writer=writer: write(writer)) for writer in range(5)]
    assert [finish(child) for child in children] == [0] * 5
    assert sorted(log.locations()) == sorted(f"{writer} {n}" for writer in range(5) for n in range(20))
    assert verify(log.book).values == {"entries": 100, "files": 2}


def test_racing_imports_of_one_spreadsheet_add_it_once(log, spreadsheet):
    path = spreadsheet(*(f"2026-01-13,SX-TST,STA {n},TECH-01,hole,BACB30MY6K5,0.189" for n in range(30)))
    questions = {"check hole": commands.question("check hole")}
    children = [
        start(lambda: import_spreadsheet(log.book, path, questions, ImportOptions())) for _ in range(3)
    ]
    assert [finish(child) for child in children] == [0] * 3
    assert log.file().read_bytes().count(b"\n") == 30


def test_two_terminals_can_merge_each_other_at_once(terminal):
    a, b = terminal("a"), terminal("b")
    a.save("a"), b.save("b")
    children = [
        start(lambda into=into, other=other: [exchange.merge(into.book, other.home) for _ in range(20)])
        for into, other in ((a, b), (b, a))
    ]
    assert [finish(child) for child in children] == [0, 0]
    assert a.locations() == b.locations() == ["a", "b"]


def test_the_file_and_its_new_name_are_flushed_before_a_save_returns(log, monkeypatch):
    flushed, fsync = [], os.fsync
    monkeypatch.setattr(os, "fsync", lambda handle: (flushed.append(os.fstat(handle).st_ino), fsync(handle)))
    log.save()
    assert {path.stat().st_ino for path in (log.file(), log.home / "log", log.home)} <= set(flushed)
    flushed.clear()
    log.save()
    assert flushed == [log.file().stat().st_ino]
