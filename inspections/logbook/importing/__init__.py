"""Importing a spreadsheet of inspections.

`row_reader` finds the headers and the rows under them. `value_reader` reads their dates and numbers.
`judging` runs each row's check. `importer` saves the rows that are not already in the log.
"""
