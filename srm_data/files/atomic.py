"""Writing a file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from srm_data.errors import StorageError


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` when the block ends. After any failure `path` is as it was."""
    draft = path.with_name(f".{os.urandom(6).hex()}.draft")
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as fault:
        hint = " If another program has it open, close it." if isinstance(fault, PermissionError) else ""
        raise StorageError(f"{path} cannot be written: {fault.strerror or fault}.{hint}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
    flush_folder(path.parent)


def flush_folder(folder: Path) -> None:
    """Make the new name survive a power cut. Windows cannot open a folder, and has no need to."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
