"""Every rule that a manual can have, with its types.

A manual defines a rule as a function with the method's name and arguments, in the module that the decorator
names. A rule cites its sources and states its assumptions on `result`. It raises `ReferError` where its data
runs out, and asks for a missing fact with `need`.
"""
