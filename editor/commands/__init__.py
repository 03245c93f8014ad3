"""The command framework: declarations, shortcuts, the palette and the context of a command."""
