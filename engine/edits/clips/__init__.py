"""Rearranging recordings: cutting, restoring, pasting, and dividing into sentences."""
