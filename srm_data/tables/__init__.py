"""The table format. Each table is one CSV file, read on first use, with the shop's packs applied."""

from srm_data.tables.column_words import UnknownColumnError
from srm_data.tables.library import fact, fact_numbers, table, table_names
from srm_data.tables.model import Cell, Erratum, Row, Table

__all__ = [
    "Cell",
    "Erratum",
    "Row",
    "Table",
    "UnknownColumnError",
    "fact",
    "fact_numbers",
    "table",
    "table_names",
]
