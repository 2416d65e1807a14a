"""General practice: guidance that is in no manual. It never earns an ACCEPT."""
