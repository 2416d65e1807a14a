"""Spreadsheets, HTML templates, atomic writes, and the home folder."""
