"""CSV and XLSX files: read as people save them, and written so that text stays text.

for row in Spreadsheet(path):        # refuses at once a file that is missing, too large or no sheet
    row.number, row.cells            # a cell is text, a date, a datetime or `Unreadable`

write_rows(path, rows)               # the format follows the suffix
"""

from srm_data.files.spreadsheets.cells import Limits, SheetRow, Unreadable, Value, column_letters
from srm_data.files.spreadsheets.files import SUFFIXES, Spreadsheet, write_rows, write_sheets

__all__ = [
    "SUFFIXES",
    "Limits",
    "SheetRow",
    "Spreadsheet",
    "Unreadable",
    "Value",
    "column_letters",
    "write_rows",
    "write_sheets",
]
