"""Writing a file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from srm_data.errors import StorageError


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that replaces `path` when the block ends. After any failure, `path` is unchanged."""
    temporary = path.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(path)
    except OSError as error:
        hint = " If another program has it open, close it." if isinstance(error, PermissionError) else ""
        raise StorageError(f"{path} cannot be written: {error.strerror or error}.{hint}") from None
    finally:
        with suppress(OSError):
            temporary.unlink()
    flush_folder(path.parent)


def flush_folder(folder: Path) -> None:
    """Make the new name survive a power failure. Windows cannot open a folder, and does not need this."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
