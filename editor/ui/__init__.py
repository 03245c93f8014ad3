"""What all of the window shares: theme, translation, settings, jobs and small widgets."""
