"""Opening files, and saving and loading projects."""
