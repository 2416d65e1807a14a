"""TinyDB over the chains: one table for each stream, across the files of every terminal."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NoReturn, TypeVar, cast

from tinydb import Storage, TinyDB, where
from tinydb.table import Table

from inspections.logbook.records import Record, Stored
from inspections.logbook.storage import codec
from inspections.logbook.storage.folder import LogFolder, stream_of
from srm_data.errors import StorageError

Kind = TypeVar("Kind", bound=Record)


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
            if encoded := [codec.encode(record) for record in records]:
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


class _Tables(Mapping[str, dict[str, codec.Document]]):
    def __init__(self, folder: LogFolder) -> None:
        self._folder = folder

    def __getitem__(self, stream: str) -> dict[str, codec.Document]:
        """A stream's documents by hash, so that a line which is in two files counts once."""
        lines: dict[str, bytes] = {}
        chains: list[str] = []
        with self._folder.locked():
            for name in self._folder.names(stream):
                lines |= self._folder.read(name).lines
                chains += [name] * (len(lines) - len(chains))
        try:
            documents = codec.parse(lines.values())
        except ValueError as error:
            raise StorageError(f"A line of {stream} in {self._folder.path} is not JSON: {error}.") from None
        # TinyDB reads a KeyError from here as an empty table, which would hide every open item.
        with _reporting_bad_fields(stream, self._folder):
            codec.add_positions(documents, lines.values(), chains)
        return dict(zip(lines, documents, strict=True))

    def __iter__(self) -> Iterator[str]:
        with self._folder.locked():
            return iter(dict.fromkeys(map(stream_of, self._folder.names())))

    def __len__(self) -> int:
        return sum(1 for _ in self)


@contextmanager
def _reporting_bad_fields(stream: str, folder: LogFolder) -> Iterator[None]:
    try:
        yield
    except (KeyError, TypeError, ValueError) as error:
        raise StorageError(
            f"A line of {stream} in {folder.path} has a missing or incorrect field: {error}."
        ) from None


class AppendOnlyTable(Table):
    """It takes records, and gives documents whose `doc_id` is the line's hash. It refuses any change."""

    document_id_class = str  # type: ignore[assignment]

    def __init__(self, storage: ChainStorage, name: str) -> None:
        # No query cache: another process can add to the log at any time.
        super().__init__(storage, name, cache_size=0)
        self._chains = storage

    def insert(self, document: Record) -> None:  # type: ignore[override]
        self._chains.append(self.name, [document])

    def insert_multiple(self, documents: Iterable[Record]) -> None:  # type: ignore[override]
        self._chains.append(self.name, documents)

    def records(self) -> list[Stored[Record]]:
        """Every record, one chain after another."""
        return self._decoded(cast(dict[str, codec.Document], self._read_table()).values())

    def records_of_kind(self, kind: type[Kind]) -> list[Kind]:
        """Oldest first. On one terminal the chain gives the order, whatever the clock showed."""
        has_this_kind = where("kind") == codec.KIND_NAMES[kind]
        matches = self._decoded(self.search(has_this_kind))
        matches.sort(key=lambda stored: (stored.log_time, stored.line_number, stored.record.id))
        return [cast(Kind, stored.record) for stored in matches]

    def _decoded(self, documents: Iterable[codec.Document]) -> list[Stored[Record]]:
        with _reporting_bad_fields(self.name, self._chains.folder):
            return list(codec.decode(documents))

    def _update_table(self, updater: Callable[[dict[int, Mapping[str, Any]]], None]) -> None:
        self._chains.write({})


class Database(TinyDB):
    table_class = AppendOnlyTable  # type: ignore[assignment]
    default_storage_class = ChainStorage  # type: ignore[assignment]
    storage: ChainStorage

    def stream(self, name: str) -> AppendOnlyTable:
        return cast(AppendOnlyTable, self.table(name))
