"""The log's folder: chains named `STREAM.TERMINAL.jsonl`, their anchors, and the lock on both."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from inspections.logbook.storage import disk
from inspections.logbook.storage.anchors import CHAIN_FILE, Anchors
from inspections.logbook.storage.chain import Anchor, Chain, ending, scan, seal
from srm_data.core.words import counted
from srm_data.errors import StorageError
from srm_data.files.atomic import flush_folder

if TYPE_CHECKING:
    from filelock import BaseFileLock

LOCK_WAIT = 120
"""Seconds."""
NO_ANCHOR = "it has no anchor, so the removal of its last entry could not be detected"
_MOST_FAULTS = 5


class FileState(NamedTuple):
    """It changes when a file does."""

    modified_ns: int
    size: int
    name: str


def stream_of(name: str) -> str:
    return name.partition(".")[0]


class LogFolder:
    """Use it inside `locked`, from one thread."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.aside = path / "set-aside"
        self.damage: dict[str, str] = {}
        """What is wrong with the files read so far, by name."""
        self.pending: dict[str, bytes] = {}
        """What an unfinished save left in the files read so far, by name. It is not part of the log."""
        self._anchors: Anchors | None = None

    @cached_property
    def _lock(self) -> "BaseFileLock":
        from filelock import FileLock

        return FileLock(self.path / "lock", timeout=LOCK_WAIT)

    @contextmanager
    def locked(self, *, writing: bool = False) -> Iterator[None]:
        """Keep other processes out. It can be nested. A read works without the lock, and starts no log."""
        with disk.reporting("save to the log" if writing else "read the log"):
            if self._anchors:
                yield
                return
            held = self._acquire(writing)
            try:
                self._anchors = Anchors(self.path / "anchors")
                yield
            finally:
                self._anchors = None
                if held:
                    self._lock.release()

    def _acquire(self, writing: bool) -> bool:
        if not (writing or os.path.lexists(self.path)):
            return False
        try:
            disk.make_folder(self.path)
            self._lock.acquire(poll_interval=0.005)
        except TimeoutError:
            raise StorageError(
                f"Another program has locked {self.path} for {LOCK_WAIT} s. Try again."
            ) from None
        except OSError:
            if writing or not self.path.is_dir():
                raise
            return False
        return True

    @property
    def anchors(self) -> Anchors:
        assert self._anchors, "the log is used only inside `locked`"
        return self._anchors

    def names(self, stream: str | None = None) -> list[str]:
        """The chains that exist or should."""
        prefix = f"{stream}." if stream else ""
        listed = os.listdir(self.path) if os.path.lexists(self.path) else []
        present = (name for name in listed if name.startswith(prefix))
        anchored = (name for name, anchor in self.anchors.all(prefix).items() if anchor.lines)
        return sorted({*filter(CHAIN_FILE.fullmatch, present), *anchored})

    def states(self) -> dict[str, list[FileState]]:
        """Each stream's files, with when they changed and their sizes, the latest first."""
        states: dict[str, list[FileState]] = {}
        with self.locked():
            for name in self.names():
                with suppress(FileNotFoundError):
                    stat = os.stat(self.path / name)
                    states.setdefault(stream_of(name), []).append(
                        FileState(stat.st_mtime_ns, stat.st_size, name)
                    )
        return {stream: sorted(files, reverse=True) for stream, files in states.items()}

    def content(self, name: str) -> bytes:
        """A file's bytes, without those of a write that never finished."""
        anchor = self.anchors.get(name)
        with suppress(FileNotFoundError), open(self.path / name, "rb") as file:
            return file.read(anchor.size if anchor and anchor.pending else -1)
        return b""

    def read(self, name: str) -> Chain:
        """A chain, checked. Its faults are also noted in `damage`."""
        anchor = self.anchors.get(name)
        chain = scan(self.content(name), anchor or Anchor())
        if anchor is None:
            chain.faults.append(NO_ANCHOR)
        elif anchor.lines and not (self.path / name).exists():
            chain.faults[:] = [f"the file is missing, and it had {counted(anchor.lines, 'line')}"]
        self.damage.pop(name, None)
        self._note_pending(name, anchor)
        if chain.faults:
            listed = chain.faults[:_MOST_FAULTS]
            if more := len(chain.faults) - len(listed):
                listed.append(f"and {more} more")
            self.damage[name] = f"{name}: {'; '.join(listed)}."
        return chain

    def _note_pending(self, name: str, anchor: Anchor | None) -> None:
        self.pending.pop(name, None)
        if anchor and anchor.pending:
            with suppress(FileNotFoundError), open(self.path / name, "rb") as file:
                file.seek(anchor.size)
                if unfinished := file.read():
                    self.pending[name] = unfinished

    def add(self, records: Mapping[str, list[bytes]]) -> None:
        """Chain JSON objects onto this terminal's file of each stream: all of them, or none.

        Each is replaced in its list by its sealed line, so that a large import is in memory only once.
        """
        ends = dict(map(self._own_file, records))
        lines = {name: records[stream_of(name)] for name in ends}
        for name, end in ends.items():
            for place, line in enumerate(seal(lines[name], end)):
                lines[name][place] = line
        self.extend(ends, lines)

    def extend(self, ends: Mapping[str, Anchor], lines: Mapping[str, list[bytes]]) -> None:
        """Write sealed lines after each file's end, as `prepare_to_append` gave it: all of them, or none."""
        # One line is all or nothing by itself. For more, the anchors say when they count.
        is_one_line = sum(map(len, lines.values())) == 1 and all(end.lines for end in ends.values())
        new_ends = {name: end.after(lines[name]) for name, end in ends.items()}
        if not is_one_line:
            self.anchors.commit({name: end._replace(pending=True) for name, end in ends.items()})
        self._append_or_undo(ends, lines)
        if is_one_line:
            with suppress(OSError, StorageError):
                self.anchors.advance(*new_ends.popitem())
        else:
            flush_folder(self.path)
            self.anchors.commit(new_ends)

    def _append_or_undo(self, ends: Mapping[str, Anchor], lines: Mapping[str, list[bytes]]) -> None:
        try:
            for name in ends:
                disk.append(self.path / name, _terminated(lines[name]))
        except OSError:
            for name, end in ends.items():
                with suppress(OSError):
                    disk.cut(self.path / name, end.size)
            raise

    def prepare_to_append(self, name: str) -> Anchor | None:
        """Clear what a crash left after a chain, and return its end. A damaged chain gives `None`."""
        path, anchor = self.path / name, self.anchors.get(name)
        if anchor and anchor.lines and not anchor.pending and _ends_at(path, anchor):
            return anchor
        if not (anchor and anchor.lines) and not path.exists():
            return Anchor()
        chain = self.read(name)
        if chain.faults:
            return None
        end, content = chain.end, path.read_bytes()
        if len(content) > end.size:
            self.set_aside(name, "unfinished", content[end.size :])
            disk.cut(path, end.size)
        elif len(content) < end.size:
            disk.append(path, [b"\n"])
        self.anchors.commit({name: end})
        return end

    def replace(self, name: str, lines: list[bytes]) -> None:
        """Replace a damaged chain with a complete one. The damaged one is set aside."""
        if content := self.content(name):
            self.set_aside(name, "damaged", content)
        disk.write_whole(self.path / name, b"".join(_terminated(lines)))
        self.anchors.commit({name: Anchor().after(lines)})
        self.damage.pop(name, None)

    def set_aside(self, name: str, why: str, content: bytes) -> None:
        disk.make_folder(self.aside)
        label = f"{name.removesuffix('.jsonl')}.{sha256(content).hexdigest()[:8]}.{why}"
        disk.write_whole(self.aside / label, content)

    def _own_file(self, stream: str) -> tuple[str, Anchor]:
        """A damaged file stays as evidence, and the log continues in a new file."""
        name, number = f"{stream}.{self.anchors.terminal}.jsonl", 1
        while (end := self.prepare_to_append(name)) is None:
            number += 1
            name = f"{stream}.{self.anchors.terminal}-{number}.jsonl"
        return name, end


def last_line(path: Path, end: Anchor) -> bytes:
    """The line that ends at an anchor, read without the rest of its file."""
    length = 4096
    with open(path, "rb") as file:
        while True:
            start = max(end.size - length, 0)
            file.seek(start)
            _, line_break, line = file.read(end.size - start).removesuffix(b"\n").rpartition(b"\n")
            if line_break or not start:
                return line
            length *= 16


def _terminated(lines: Iterable[bytes]) -> Iterator[bytes]:
    return (line + b"\n" for line in lines)


def _ends_at(path: Path, anchor: Anchor) -> bool:
    expected = ending(anchor)
    with suppress(OSError), open(path, "rb", buffering=0) as file:
        file.seek(anchor.size - len(expected))
        return file.read(len(expected) + 1) == expected
    return False
