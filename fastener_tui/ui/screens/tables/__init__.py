"""The screens that show and audit the tables, export them, and load packs."""
