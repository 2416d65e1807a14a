"""Records on disk. From the bottom up: `disk`, `chain`, `anchors`, `folder`, `codec` and `database`.

`copying` works on whole lines, for merge, backup and restore.
"""
