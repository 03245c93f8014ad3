"""Edits of pitch, energy and duration."""
