"""One folder for each manual."""
