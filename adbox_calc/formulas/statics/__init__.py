"""Statics and geometry, which hold under any specification."""
