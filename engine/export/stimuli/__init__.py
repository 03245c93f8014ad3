"""Stimulus sets: crossing factors, measuring the sounds, and writing them with a table."""
