"""`fastener tables`: the tables as the manual prints them, their faults, and their export."""

from dataclasses import replace
from pathlib import Path

import click

from fastener_tui.cli.answering import AnswerCommand
from fastener_tui.render import tables as table_answers
from srm_data.core.answers import Answer
from srm_data.tables import Table, table_names
from srm_data.units._display import System


def _complete(_ctx: click.Context, _param: click.Parameter, start: str) -> list[str]:
    return table_names(start)


def _for_output(answer: Answer) -> Answer:
    """The values repeat the picture, so keep them only for JSON."""
    return answer if click.get_current_context().meta["as_json"] else replace(answer, values={})


@click.group(short_help="List, show, audit and export the tables")
def tables() -> None:
    """The tables that the answers come from, with the values of any loaded packs."""


@tables.command("list", cls=AnswerCommand, examples=["", "torque", "BACB30MY"])
@click.argument("words", nargs=-1)
def list_(words: tuple[str, ...], units: System) -> Answer:
    """List the tables.

    To list only some tables, give WORDS: a figure, a part series, or words from a name or a title.
    """
    return _for_output(table_answers.index(table_answers.search(" ".join(words))))


@tables.command(cls=AnswerCommand, examples=["hole-transition", "22d --units mm", "20b table II"])
@click.argument("table", nargs=-1, required=True, shell_complete=_complete, metavar="TABLE")
def show(table: tuple[str, ...], units: System) -> Answer:
    """Show a table, with its suspect cells marked.

    TABLE is a name, a figure such as 22d, or words that match one title.
    """
    return _for_output(table_answers.show(table_answers.tables_called(" ".join(table)), units))


@tables.command(cls=AnswerCommand, examples=["", "20b --repairs"])
@click.argument("table", nargs=-1, shell_complete=_complete, metavar="[TABLE]")
@click.option("--repairs", is_flag=True, help="Also list the unreadable labels that we corrected.")
def audit(table: tuple[str, ...], repairs: bool, units: System) -> Answer:
    """Check the tables, and list each suspect cell.

    For each cell, the list shows the class of fault, the printed value, the likely value and the evidence. If
    a cell breaks a rule of its table and is not known to be suspect, the result is REFER.
    """
    chosen = table_answers.tables_called(" ".join(table)) if table else table_answers.search()
    return _for_output(table_answers.audit(chosen, repairs=repairs))


@tables.command(
    cls=AnswerCommand, examples=["hole-transition holes.csv", "19a 19b nuts.xlsx", "all all.xlsx"]
)
@click.argument("names", nargs=-1, required=True, shell_complete=_complete, metavar="TABLE...")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--overwrite", is_flag=True, help="Replace the file if it exists.")
def export(names: tuple[str, ...], file: Path, overwrite: bool, units: System) -> Answer:
    """Write tables to a file.

    You can then correct them, and load them as a pack.

    Each TABLE is a name, a figure, or "all". FILE ends in .xlsx (a worksheet for each table) or .csv (one
    table), or is a folder (a CSV file for each). Values are written in the table's own units.
    """
    from srm_data.packs import export_tables

    chosen: dict[str, Table] = {}
    for name in names:
        matches = table_answers.search() if name.lower() == "all" else table_answers.tables_called(name)
        chosen |= {table.name: table for table in matches}
    return export_tables(list(chosen.values()), file, overwrite=overwrite)
