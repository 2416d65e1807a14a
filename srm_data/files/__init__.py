"""Spreadsheets, atomic writes, and the home folder."""
