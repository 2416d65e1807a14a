"""`log backup`, `restore` and `merge`."""

from pathlib import Path

import click

from fastener_tui.cli.subcommands.log.shared import subcommand
from inspections.logbook import Logbook, exchange
from srm_data.core.answers import Answer

folder_argument = click.argument("folder", type=click.Path(path_type=Path, readable=False))


@subcommand("backup", "E:/hangar-log")
@folder_argument
def backup(book: Logbook, folder: Path) -> Answer:
    """Bring a backup of the log and the packs up to date.

    Several terminals may share one folder. Nothing is ever removed from it.
    """
    return exchange.back_up(book, folder)


@subcommand("restore", "E:/hangar-log")
@folder_argument
def restore(book: Logbook, folder: Path) -> Answer:
    """Mend the log and the packs from a backup.

    Entries newer than the backup stay, and damaged files are set aside.
    """
    return exchange.restore(book, folder)


@subcommand("merge", "E:/hangar-log")
@folder_argument
def merge(book: Logbook, folder: Path) -> Answer:
    """Bring in another terminal's entries.

    FOLDER is its FASTENER_HOME, or a backup. Merge in any order, any number of times.
    """
    return exchange.merge(book, folder)
