"""The parts that screens are made of. A widget does not know which screen holds it."""
