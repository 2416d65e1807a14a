"""Records on disk. From the bottom up: `disk`, `chain`, `anchors`, `folder`, and TinyDB in `database`."""
