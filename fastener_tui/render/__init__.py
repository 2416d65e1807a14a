"""Answers and tables as text. The command line and the UI share it."""
