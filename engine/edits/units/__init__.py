"""Edits of a typed sentence's choice of units."""
