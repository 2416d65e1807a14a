"""The screens that ask a question and show its answer."""
