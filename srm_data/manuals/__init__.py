"""The manuals. Each is one folder here: a `manual.toml`, its tables, and a module for each topic.

`manual.Manual` is how a question reaches one, and `signatures` lists the rules that a manual can have.
"""
