"""TinyDB over the chains: one table for each stream, across the files of every terminal."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NoReturn, cast

from pydantic_core import from_json, to_json
from tinydb import Storage, TinyDB
from tinydb.table import Table

from inspections.logbook.storage.folder import LogFolder, stream_of
from srm_data.errors import StorageError

Record = Mapping[str, Any]

_DETAIL = b',"detail":'


def detail_of(record: Record) -> dict[str, Any]:
    """A record's `detail`. It is the last and longest field, so a search leaves it unread, in `line`."""
    return cast(dict[str, Any], from_json(record["line"])["detail"])


def record_in(line: bytes) -> Record:
    return {**from_json(line), "line": line}


class ChainStorage(Storage):
    """Reads a table only when it is asked for, and writes only by appending."""

    def __init__(self, folder: LogFolder) -> None:
        self.folder = folder
        self._waiting: dict[str, list[bytes]] | None = None

    def read(self) -> dict[str, dict[str, Any]]:
        return cast(dict[str, dict[str, Any]], _Tables(self.folder))

    def write(self, data: dict[str, dict[str, Any]]) -> NoReturn:
        raise StorageError("The log is never rewritten. Amend the entry instead.")

    def append(self, stream: str, records: Iterable[Record]) -> None:
        with self.transaction() as waiting:
            if encoded := [to_json(record) for record in records]:
                waiting.setdefault(stream, []).extend(encoded)

    @contextmanager
    def transaction(self) -> Iterator[dict[str, list[bytes]]]:
        """Hold the lock, and save everything inserted in the block at its end: all of it, or none.

        After the block, what this yields holds the new lines of each stream.
        """
        if self._waiting is not None:
            yield self._waiting
            return
        with self.folder.locked(writing=True):
            self._waiting = {}
            try:
                yield self._waiting
                if self._waiting:
                    self.folder.add(self._waiting)
            finally:
                self._waiting = None


class _Tables(Mapping[str, dict[str, Record]]):
    def __init__(self, folder: LogFolder) -> None:
        self._folder = folder

    def __getitem__(self, stream: str) -> dict[str, Record]:
        """A stream's records by hash, so that a line which two files share counts once.

        Each gains its `line` as stored, and the name of its `chain`.
        """
        lines: dict[str, bytes] = {}
        chains: list[str] = []
        with self._folder.locked():
            for name in self._folder.names(stream):
                lines |= self._folder.read(name).lines
                chains += [name] * (len(lines) - len(chains))
        try:
            records = from_json(b"[%s]" % b",".join(map(_summary, lines.values())))
        except ValueError as error:
            raise StorageError(f"A line of {stream} in {self._folder.path} is not JSON: {error}.") from None
        for record, line, chain in zip(records, lines.values(), chains, strict=True):
            record["line"], record["chain"] = line, chain
        return dict(zip(lines, records, strict=True))

    def __iter__(self) -> Iterator[str]:
        with self._folder.locked():
            return iter(dict.fromkeys(map(stream_of, self._folder.names())))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def _summary(line: bytes) -> bytes:
    cut = line.find(_DETAIL)
    return line if cut < 0 else line[:cut] + b"}"


class AppendOnlyTable(Table):
    """A document's `doc_id` is its line's hash. Updates and removals are refused."""

    document_id_class = str  # type: ignore[assignment]

    def __init__(self, storage: ChainStorage, name: str) -> None:
        super().__init__(storage, name, cache_size=0)
        self._chains = storage

    def insert(self, document: Record) -> None:  # type: ignore[override]
        self._chains.append(self.name, [document])

    def insert_multiple(self, documents: Iterable[Record]) -> None:  # type: ignore[override]
        self._chains.append(self.name, documents)

    def search(self, cond: Any) -> list[Any]:
        """Never from TinyDB's query cache, which knows nothing of other processes."""
        return [document for document in self if cond(document)]

    def _update_table(self, updater: Callable[[dict[int, Record]], None]) -> None:
        self._chains.write({})


class Database(TinyDB):
    table_class = AppendOnlyTable  # type: ignore[assignment]
    default_storage_class = ChainStorage  # type: ignore[assignment]
    storage: ChainStorage
