"""General practice: guidance that is in no manual. It never gives an ACCEPT."""
