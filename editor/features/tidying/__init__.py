"""Tidying a recording: fillers, repeats, pauses and fades."""
