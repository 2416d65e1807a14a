"""Sheets in: `columns` finds the header, `rows` reads each row under it, and `importing` judges and saves."""
