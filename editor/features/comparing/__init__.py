"""Comparing a recording's labels with another version, and settling the differences."""
