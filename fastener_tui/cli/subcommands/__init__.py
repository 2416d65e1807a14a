"""The commands that are not questions."""
