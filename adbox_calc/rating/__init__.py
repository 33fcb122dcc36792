"""What every kind of structure shares: loads, results, posting, and the base of a calculation."""
