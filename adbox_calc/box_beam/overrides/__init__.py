"""The values and formulas that an engineer gives in place of the computed ones. None is ever ignored."""
