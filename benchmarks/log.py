"""The log beside SQLite and stock TinyDB, at 10,000 and 100,000 entries over 50 aircraft.

    python benchmarks/log.py [ENTRIES ...]

The contestants take turns, so a busy machine slows all alike. Each time is a median. Scratch files go in the
system's temporary folder: point TMPDIR at the disk that the log will live on.
"""

import asyncio
import json
import os
import random
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from tinydb import TinyDB, where

from fastener_tui import commands
from inspections.logbook import Details, Logbook, Search
from srm_data.files.spreadsheets import write_rows

AIRCRAFT = [f"SX-T{number:02}" for number in range(50)]
LISTED = (
    "id",
    "when",
    "aircraft",
    "location",
    "by",
    "check",
    "part",
    "verdict",
    "note",
    "work_order",
    "tool",
)
FASTENER = [sys.executable, "-c", "from fastener_tui.cli import main; main()"]
SAVE = "check hole BACB30MY6K5 --measured 0.189 --log --aircraft SX-T07 --location STA-1 --by TECH-01"


def race(rounds: int, contestants: Mapping[str, Callable[[], object]]) -> dict[str, float]:
    """Each one's median time in milliseconds, after a turn to warm up."""
    times: dict[str, list[float]] = {name: [] for name in contestants}
    for _ in range(rounds + 1):
        for name, run in contestants.items():
            start = time.perf_counter()
            run()
            times[name].append(1000 * (time.perf_counter() - start))
    return {name: statistics.median(each[1:]) for name, each in times.items()}


def show(title: str, times: Mapping[str, float], target: float | None = None) -> None:
    """The first is ours. `target` is the most that it may take, in times the second."""
    ours, *baselines = times.items()
    print(f"  {title:<50}{ours[1]:>10.2f} ms")
    for name, baseline in baselines:
        ratio = ours[1] / baseline
        verdict = f"   target {target}x: {'met' if ratio <= target else 'MISSED'}" if target else ""
        print(f"    {name:<48}{baseline:>10.2f} ms   ours is {ratio:.3g}x{verdict}", flush=True)
        target = None


def fastener(home: Path, line: str, *more: object) -> None:
    words = [*FASTENER, *line.split(), *map(str, more)]
    subprocess.run(
        words, env={**os.environ, "FASTENER_HOME": str(home)}, stdout=subprocess.DEVNULL, check=True
    )


def spreadsheet_rows(rows: int) -> Iterator[list[object]]:
    """Hardly two readings are alike, so that each row is really judged. About 7% are rejected."""
    chance = random.Random(rows)
    yield ["date", "aircraft", "location", "by", "work-order", "check", "part", "measured"]
    for row in range(rows):
        day, aircraft = date(2024, 1, 1) + timedelta(row * 700 // rows), AIRCRAFT[row % 50]
        place, reading = f"STA {row // 40} S-{row % 40}L", f"{chance.uniform(0.1869, 0.19013):.7f}"
        yield [day, aircraft, place, "TECH-01", f"WO-{row // 500}", "hole", "BACB30MY6K5", reading]


def watched(home: Path, *words: str | Path) -> tuple[str, str]:
    """A child's output, and its peak memory where the system tells it."""
    environment = {**os.environ, "FASTENER_HOME": str(home)}
    with subprocess.Popen(words, env=environment, stdout=subprocess.PIPE, text=True) as child:
        output, memory = child.stdout.read() if child.stdout else "", "unknown"
        if hasattr(os, "wait4"):
            _, child.returncode, usage = os.wait4(child.pid, 0)
            memory = f"{usage.ru_maxrss * (1 if sys.platform == 'darwin' else 1024) / 1e6:.0f} MB"
    assert child.returncode == 0
    return output, memory


def measure_import(folder: Path, entries: int) -> None:
    for name, home in (("rows.csv", "full"), ("rows.xlsx", "from-xlsx")):
        write_rows(folder / name, spreadsheet_rows(entries))
        start = time.perf_counter()
        _, memory = watched(folder / home, *FASTENER, "log", "import", folder / name)
        print(f"  import {name}: {time.perf_counter() - start:.1f} s, peak memory {memory} (target 500 MB)")
    size = sum(path.stat().st_size for path in (folder / "full" / "log").iterdir()) / 1e6
    print(f"  the log takes {size:.0f} MB", flush=True)


async def open_the_screen() -> None:
    """In a child: the milliseconds from the key to the log's screen, its first entries, and all."""
    from fastener_tui.ui.app import FastenerApp
    from fastener_tui.ui.screens.log.entries import LogScreen

    app, times = FastenerApp(), []
    async with app.run_test():
        await app.workers.wait_for_complete()
        start = time.perf_counter()
        await app.push_screen(screen := LogScreen())
        for reached in (
            lambda: screen.list.size,
            lambda: screen.list.rows or not screen.busy,
            lambda: not screen.busy,
        ):
            while not reached():
                await asyncio.sleep(0.002)
            drawn = asyncio.Event()
            screen.call_after_refresh(drawn.set)
            await drawn.wait()
            times.append(1000 * (time.perf_counter() - start))
    print(json.dumps(times))


def measure_screen(folder: Path) -> None:
    homes = {"ours": folder / "full", "on an empty log": folder / "never-used"}
    runs = [
        {name: watched(home, sys.executable, __file__, "screen") for name, home in homes.items()}
        for _ in range(5)
    ]
    for step, title in enumerate(("is drawn", "shows its first entries", "has read the whole log")):
        times = {name: statistics.median(json.loads(run[name][0])[step] for run in runs) for name in homes}
        show(f"the log's screen {title}", times)
    print(f"  the UI's peak memory: {runs[0]['ours'][1]} (target 150 MB)")


def fill_baselines(folder: Path, book: Logbook) -> None:
    """The same records, in the order that they were made."""
    lines = [entry.stored.line for entry in book.search(Search.read({})).entries]
    for mode in ("DELETE", "WAL"):
        with closing(sqlite(folder, mode)) as database, database:
            database.execute(f"create table entries ({', '.join(map(json.dumps, LISTED))}, record)")
            database.execute("create index by_aircraft on entries (aircraft)")
            database.executemany(INSERT, (row_for(json.loads(line)) for line in lines))
    with TinyDB(folder / "tinydb.json") as stock:
        stock.insert_multiple(map(json.loads, lines))


INSERT = f"insert into entries values ({', '.join('?' * (len(LISTED) + 1))})"


def sqlite(folder: Path, mode: str) -> sqlite3.Connection:
    database = sqlite3.connect(folder / f"{mode}.sqlite")
    database.execute(f"pragma journal_mode = {mode}")
    database.execute("pragma synchronous = full")
    return database


def row_for(record: Mapping[str, object]) -> list[object]:
    return [*(record.get(name, "") for name in LISTED), json.dumps(record)]


def measure_in_process(folder: Path, book: Logbook) -> None:
    question = commands.question("check hole").read({"part": "BACB30MY6K5", "measured": "0.189"})
    answer, details = question.answer(), Details(aircraft="SX-T07", location="STA 1", by="TECH-01")
    record = json.loads(book.record("check hole", question, answer, details).entry.stored.line)
    search, columns = Search.read({"aircraft": "SX-T23"}), ", ".join(map(json.dumps, LISTED))
    new_book = Logbook(folder / "new")
    with closing(sqlite(folder, "DELETE")) as journal, closing(sqlite(folder, "WAL")) as wal:

        def commit(database: sqlite3.Connection) -> None:
            with database:
                database.execute(INSERT, row_for(record))

        def select(what: str) -> list[tuple[str, ...]]:
            return journal.execute(f"select {what} from entries where aircraft = 'SX-T23'").fetchall()

        def save() -> None:
            book.record("check hole", question, answer, details)

        def save_anew() -> None:
            new_book.record("check hole", question, answer, details)

        def find() -> int:
            return Logbook(book.home).search(search).total

        assert find() == len(select("id")) > 0
        saves = {"SQLite, full sync": lambda: commit(journal), "SQLite, full sync, WAL": lambda: commit(wal)}
        show("save", race(200, {"ours": save, **saves}), 3)
        show("save, as the log grows", race(200, {"ours": save, "ours, on a new log": save_anew}), 1.25)
        searches = {
            "indexed SQLite, whole records": lambda: [json.loads(text) for (text,) in select("record")],
            "indexed SQLite, listed columns only": lambda: select(columns),
        }
        show(f"search one aircraft ({find():,} entries)", race(30, {"ours": find, **searches}), 3)
    with TinyDB(folder / "tinydb.json") as stock:
        table = stock.table("_default", cache_size=0)
        show("save", race(2, {"ours": save, "stock TinyDB": lambda: table.insert(record)}))
        found = {"stock TinyDB": lambda: (table.clear_cache(), table.search(where("aircraft") == "SX-T23"))}
        show("search one aircraft", race(2, {"ours": find, **found}))


def measure_commands(folder: Path) -> None:
    for title, line, target in (
        ("search one aircraft", "log list --aircraft SX-T23", 1.5),
        ("search one aircraft, --json", "log list --aircraft SX-T23 --json", 1.5),
        ("save", SAVE, 1.25),
    ):
        homes = {"ours": folder / "full", "on an empty log": folder / "empty"}
        runs = {name: partial(fastener, home, line) for name, home in homes.items()}
        show(f"command line: {title}", race(15, runs), target)
    show("command line: verify", race(1, {"ours": lambda: fastener(folder / "full", "log verify")}))


def main() -> None:
    sizes = [int(size) for size in sys.argv[1:]] or [10_000, 100_000]
    with tempfile.TemporaryDirectory() as scratch:
        # A child's peak memory counts its parent's, so these come while this process is small.
        for entries in sizes:
            print(f"{entries:,} rows")
            (folder := Path(scratch, str(entries))).mkdir()
            measure_import(folder, entries)
            measure_screen(folder)
        for entries in sizes:
            print(f"{entries:,} entries")
            folder = Path(scratch, str(entries))
            book = Logbook(folder / "full")
            measure_commands(folder)
            fill_baselines(folder, book)
            measure_in_process(folder, book)


if __name__ == "__main__":
    asyncio.run(open_the_screen()) if sys.argv[1:] == ["screen"] else main()
