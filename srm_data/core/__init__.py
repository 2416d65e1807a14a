"""Questions, answers, limits and citations. These know no table and no manual."""
