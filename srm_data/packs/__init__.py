"""A shop's own tables: exporting ours, and loading theirs as a named pack. docs/data.md gives the rules."""

from srm_data.packs.exporting import export_pack, export_tables
from srm_data.packs.loading import load_pack, remove_pack
from srm_data.packs.reports import list_packs, show_pack

__all__ = ["export_pack", "export_tables", "list_packs", "load_pack", "remove_pack", "show_pack"]
