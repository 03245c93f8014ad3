"""Folders of recordings with their transcripts."""

GENERAL = "general"
"""The domain of a recording that is given none."""
