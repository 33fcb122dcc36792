"""Drawings and charts that the books of several kinds of structure share."""
