"""CSV and XLSX files: read as people save them, and written so that text stays text.

for row in Spreadsheet(path):        # refuses a file that is missing, too large or not a spreadsheet
    row.number, row.cells            # a cell is text, a date, a datetime or `Unreadable`

write_rows(path, rows)               # the format follows the suffix
"""

from srm_data.files.spreadsheets.cells import (
    CellValue,
    SizeLimits,
    SpreadsheetRow,
    Unreadable,
    column_letters,
)
from srm_data.files.spreadsheets.spreadsheet import SUFFIXES, Spreadsheet, write_rows, write_worksheets

__all__ = [
    "SUFFIXES",
    "CellValue",
    "SizeLimits",
    "Spreadsheet",
    "SpreadsheetRow",
    "Unreadable",
    "column_letters",
    "write_rows",
    "write_worksheets",
]
