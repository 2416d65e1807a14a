"""Boeing 737-400 SRM, chapter 51-40."""
