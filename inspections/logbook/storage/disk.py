"""Writes that return only when the content and the file's name are on the disk."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from srm_data.errors import StorageError
from srm_data.files.atomic import flush_folder, replacing


@contextmanager
def reporting(action: str) -> Iterator[None]:
    """Turn an `OSError` into a `StorageError`. `action` completes "Cannot ...": "save to the log"."""
    try:
        yield
    except OSError as error:
        place = f" ({error.filename})" if error.filename else ""
        raise StorageError(f"Cannot {action}: {error.strerror or error}{place}.") from error


def make_folder(folder: Path) -> None:
    if not folder.is_dir():
        make_folder(folder.parent)
        folder.mkdir(exist_ok=True)
        flush_folder(folder.parent)


def append(path: Path, pieces: Iterable[bytes]) -> None:
    with open(path, "ab") as file:
        file.writelines(pieces)
        _flush(file)


def cut(path: Path, size: int) -> None:
    with open(path, "r+b") as file:
        file.truncate(size)
        _flush(file)


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)


def _flush(file: IO[Any]) -> None:
    file.flush()
    os.fsync(file.fileno())
