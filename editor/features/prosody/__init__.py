"""Changing pitch, energy and duration."""
