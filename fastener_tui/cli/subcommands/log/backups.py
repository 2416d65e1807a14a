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
    """Make or update a backup of the log and the packs.

    Several terminals can share one folder. Nothing is ever removed from it.
    """
    return exchange.back_up(book, folder)


@subcommand("restore", "E:/hangar-log")
@folder_argument
def restore(book: Logbook, folder: Path) -> Answer:
    """Repair the log and the packs from a backup.

    Entries that are newer than the backup stay in the log. Damaged files move to the set-aside folder.
    """
    return exchange.restore(book, folder)


@subcommand("merge", "E:/hangar-log")
@folder_argument
def merge(book: Logbook, folder: Path) -> Answer:
    """Add another terminal's entries to this log.

    FOLDER is that terminal's FASTENER_HOME, or a backup. You can merge in any order, and more than once.
    """
    return exchange.merge(book, folder)
