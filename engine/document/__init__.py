"""Sentences and their edits: history, rendering, project files, export."""
