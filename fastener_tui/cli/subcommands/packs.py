"""`fastener packs`: a shop's own tables."""

from pathlib import Path

import click

from fastener_tui.cli.answering import AnswerCommand
from srm_data import packs as shop_packs
from srm_data.core.answers import Answer
from srm_data.units._display import System


@click.group(short_help="Load your own manual's values over ours")
def packs() -> None:
    """A pack is your own tables, from the current revision of your manual. Its values override ours.

    Start with 'fastener tables export', correct the file in a spreadsheet, and load it here.
    """


@packs.command(cls=AnswerCommand, examples=["torque.xlsx --name SRM-737 --revision 85 --date 2025-07-10"])
@click.argument(
    "files", nargs=-1, required=True, type=click.Path(path_type=Path), metavar="FILE_OR_FOLDER..."
)
@click.option("--name", required=True, help="What answers and log entries call the pack.")
@click.option("--revision", required=True, help="The revision of the manual that it follows.")
@click.option("--date", required=True, metavar="YYYY-MM-DD", help="The date of that revision.")
@click.option("--dry-run", is_flag=True, help="Validate it and list its changes, but do not load it.")
@click.option("--encoding", help="For a CSV file that is neither Unicode nor Western, such as cp1253.")
def load(
    files: tuple[Path, ...],
    name: str,
    revision: str,
    date: str,
    dry_run: bool,
    encoding: str | None,
    units: System,
) -> Answer:
    """Validate CSV or XLSX tables, and put them in force.

    A bad pack changes nothing, and each fault is named by its cell. A pack takes the place of a loaded one
    of the same name. Where two packs hold one cell, the later date governs.
    """
    return shop_packs.load_pack(files, name, revision, date, dry_run=dry_run, encoding=encoding)


@packs.command("list", cls=AnswerCommand, examples=[""])
def list_(units: System) -> Answer:
    """List the packs in force."""
    return shop_packs.list_packs()


@packs.command(cls=AnswerCommand, examples=["SRM-737"])
@click.argument("name")
def show(name: str, units: System) -> Answer:
    """List what a pack changes."""
    return shop_packs.show_pack(name)


@packs.command(cls=AnswerCommand, examples=["SRM-737 pack.xlsx"])
@click.argument("name")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--overwrite", is_flag=True, help="Replace a file that exists.")
def export(name: str, file: Path, overwrite: bool, units: System) -> Answer:
    """Write a pack out, to revise it or to take it to another terminal.

    FILE ends in .xlsx or .csv, or is a folder.
    """
    return shop_packs.export_pack(name, file, overwrite=overwrite)


@packs.command(cls=AnswerCommand, examples=["SRM-737"])
@click.argument("name")
def remove(name: str, units: System) -> Answer:
    """Take a pack out of force."""
    return shop_packs.remove_pack(name)
