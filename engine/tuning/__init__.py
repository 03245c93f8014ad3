"""Tuning the cost weights from data, by ear and from pinned units, and running listening tests."""
