"""The chapters and drawings of a box beam bridge."""
