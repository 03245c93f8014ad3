"""Correcting labels and pitch marks."""
