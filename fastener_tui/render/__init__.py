"""Answers, tables and requests as text. The command line and the UI share this package."""
