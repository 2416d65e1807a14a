"""The index, the pages and the audit as answers: `values` for programs, and `picture` for people."""

from collections.abc import Iterator, Sequence
from typing import Any

from fastener_tui.render.tables.grid import described
from fastener_tui.render.tables.page import page, wrapped
from srm_data.core.answers import Answer
from srm_data.core.publications import publication
from srm_data.tables import Erratum, Table
from srm_data.tables.audit import breaches
from srm_data.tables.writer import ERRATA_HEADINGS
from srm_data.units._display import System, shown_in


def index(tables: Sequence[Table]) -> Answer:
    lines: list[str] = []
    for table in tables:
        tags = [f"{count} suspect"] if (count := suspect_cells(table)) else []
        tags += ["pack"] if table.packs else []
        lines += wrapped(f"{table.name:<34}  {table.figure}" + (f"  ({', '.join(tags)})" if tags else ""))
        lines += wrapped(table.title, indent=4, hanging=0)
    listed = [{**_heading(table), "suspect": suspect_cells(table)} for table in tables]
    return Answer(
        values={"count": len(tables), "tables": listed},
        reasons=(
            f"Figures and sections are those of: {publication().origin}." if tables else "No table fits.",
        ),
        picture=tuple(lines),
    )


def pages(tables: Sequence[Table], units: System = "in") -> Answer:
    with shown_in(units):
        lines = [line for table in tables for line in ("", "", *page(table))]
    return Answer(
        values={"tables": [_whole(table) for table in tables]},
        picture=tuple(lines[2:]),
        citations=tuple(dict.fromkeys(table.source for table in tables)),
        units=units,
    )


def audit(tables: Sequence[Table], *, repairs: bool = False) -> Answer:
    """Each standing erratum, and REFER if an invariant breaks where none stands. `repairs` adds labels."""
    found = [(table, breach) for table in tables for breach in breaches(table)]
    unexplained = [
        f"In {table.name} ({table.source}) {breach}" for table, breach in found if not breach.explained
    ]
    errata = [(table, findings(table, repairs=repairs)) for table in tables]
    cells = sum(map(suspect_cells, tables))
    summary = (
        f"Tables audited: {len(tables)}. Suspect cells: {cells}. "
        f"Breaches of an invariant: {len(found) - len(unexplained)} at suspect cells, "
        f"{len(unexplained) or 'none'} elsewhere."
    )
    return Answer(
        status="refer" if unexplained else "ok",
        values={
            "suspect_cells": cells,
            "unexplained": unexplained,
            "errata": [
                {"table": table.name, "figure": table.figure, **_erratum(each)}
                for table, listed in errata
                for each in listed
            ],
        },
        reasons=(*unexplained, summary),
        picture=tuple(line for table, listed in errata if listed for line in _findings(table, listed))[1:],
    )


def findings(table: Table, *, repairs: bool = False) -> list[Erratum]:
    return [each for each in table.errata if repairs or not each.repaired]


def suspect_cells(table: Table) -> int:
    return sum(bool(cell.fault) for _, _, cell in table.all_cells())


def _findings(table: Table, errata: Sequence[Erratum]) -> Iterator[str]:
    yield from ("", *wrapped(f"{table.source} ({table.name})"))
    yield from (line for each in errata for line in wrapped(described(each), indent=2))


def _heading(table: Table) -> dict[str, Any]:
    return {"name": table.name, "figure": table.figure, "title": table.title, "packs": table.packs}


def _erratum(erratum: Erratum) -> dict[str, str]:
    return dict(zip(ERRATA_HEADINGS, erratum, strict=True))


def _whole(table: Table) -> dict[str, Any]:
    rows = [
        {
            "key": dict(zip(table.key_headings, row.labels, strict=True)),
            "cells": {table.columns[column]: cell.value for column, cell in row.cells.items()},
            "suspect": {
                table.columns[column]: cell.fault.kind for column, cell in row.cells.items() if cell.fault
            },
            "from_pack": {
                table.columns[column]: cell.pack for column, cell in row.cells.items() if cell.was is not None
            },
        }
        for row in table.rows.values()
    ]
    errata = list(map(_erratum, table.errata))
    return {**_heading(table), "facts": table.facts, "notes": table.notes, "rows": rows, "errata": errata}
