"""Seeing and overruling the choice of units."""
