"""Data for the strength calculations: sheets, rivets, bolts and the DIN tables."""
