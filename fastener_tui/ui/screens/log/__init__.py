"""The screens of the log: the list of entries, and from it everything that `fastener log` does."""
