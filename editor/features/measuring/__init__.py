"""Measurements of the selection and of each phone."""
