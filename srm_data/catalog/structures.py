"""The materials that a fastener can go into."""

from typing import Literal

Structure = Literal["aluminum", "steel", "cres", "titanium", "magnesium", "graphite", "aramid", "fiberglass"]
COMPOSITES = ("graphite", "aramid", "fiberglass")
