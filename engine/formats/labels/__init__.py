"""Reading and writing label files, and finding those of a recording."""
