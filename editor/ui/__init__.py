"""Shared parts of the interface: theme, translation, settings, jobs and small widgets."""
