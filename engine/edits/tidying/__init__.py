"""Tidying a recording: matching an edited text, removing fillers, shortening pauses, and fades."""
