"""Statics of a simple span under moving loads, and the search for a least value. Knows no specification."""
