"""Folders of recordings with their transcripts."""
