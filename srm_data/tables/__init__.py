"""The table format. Each table is one CSV file, read on first use, under any packs of the shop."""

from srm_data.tables.library import fact, fact_numbers, table, table_names
from srm_data.tables.model import Cell, Erratum, Row, Table

__all__ = [
    "Cell",
    "Erratum",
    "Row",
    "Table",
    "fact",
    "fact_numbers",
    "table",
    "table_names",
]
