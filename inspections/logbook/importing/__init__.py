"""Importing a spreadsheet of inspections.

`row_reader` finds the headers and the rows under them. `value_reader` reads their dates and numbers.
`judging` runs the check of each row. `already_logged` finds the new rows, and `saving` saves them.
`importer` does these steps in order.
"""
