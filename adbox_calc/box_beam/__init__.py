"""Adjacent box beam bridges: their keys, loads, distribution, damage, checks and chapters."""
