"""`fastener tables`: the tables as they stand on the page, their faults, and their export."""

from dataclasses import replace
from pathlib import Path

import click

from fastener_tui.cli.answering import AnswerCommand
from fastener_tui.render import tables as browsing
from srm_data.core.answers import Answer
from srm_data.tables import table_names
from srm_data.units._display import System


def _complete(_ctx: click.Context, _param: click.Parameter, start: str) -> list[str]:
    return table_names(start)


def _for_its_reader(answer: Answer) -> Answer:
    """The values say to a program what the picture shows to people."""
    return answer if click.get_current_context().meta["as_json"] else replace(answer, values={})


@click.group(short_help="List, show, audit and export the tables")
def tables() -> None:
    """The tables behind every answer, with any packs laid over them."""


@tables.command("list", cls=AnswerCommand, examples=["", "torque", "BACB30MY"])
@click.argument("words", nargs=-1)
def list_(words: tuple[str, ...], units: System) -> Answer:
    """List the tables.

    WORDS keeps those with a figure, or with words in their name, title or lists of series.
    """
    return _for_its_reader(browsing.index(browsing.search(" ".join(words))))


@tables.command(cls=AnswerCommand, examples=["hole-transition", "22d --units mm", "20b table II"])
@click.argument("table", nargs=-1, required=True, shell_complete=_complete, metavar="TABLE")
def show(table: tuple[str, ...], units: System) -> Answer:
    """Show a table, with its suspect cells marked.

    TABLE is a name, a figure such as 22d, or words that fit one title.
    """
    return _for_its_reader(browsing.show(browsing.tables_called(" ".join(table)), units))


@tables.command(cls=AnswerCommand, examples=["", "20b --repairs"])
@click.argument("table", nargs=-1, shell_complete=_complete, metavar="[TABLE]")
@click.option("--repairs", is_flag=True, help="Also list the garbled labels that were corrected.")
def audit(table: tuple[str, ...], repairs: bool, units: System) -> Answer:
    """Run the invariants, and list each suspect cell.

    Each comes with its class, the printed and the likely reading, and the evidence. An invariant that breaks
    at a cell which is not known to be suspect makes the result REFER.
    """
    chosen = browsing.tables_called(" ".join(table)) if table else browsing.search()
    return _for_its_reader(browsing.audit(chosen, repairs=repairs))


@tables.command(
    cls=AnswerCommand, examples=["hole-transition holes.csv", "19a 19b nuts.xlsx", "all all.xlsx"]
)
@click.argument("names", nargs=-1, required=True, shell_complete=_complete, metavar="TABLE...")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--overwrite", is_flag=True, help="Replace a file that exists.")
def export(names: tuple[str, ...], file: Path, overwrite: bool, units: System) -> Answer:
    """Write tables out, to correct them and load them as a pack.

    Each TABLE is a name, a figure, or "all". FILE ends in .xlsx (a worksheet for each table) or .csv (one
    table), or is a folder (a CSV file for each). Values are written in the table's own units.
    """
    from srm_data.packs import export_tables

    found = (browsing.search() if name.lower() == "all" else browsing.tables_called(name) for name in names)
    chosen = {table.name: table for each in found for table in each}
    return export_tables(list(chosen.values()), file, overwrite=overwrite)
