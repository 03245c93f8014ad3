"""Finding where the sound of a file really is, whatever its header says. One module a format."""
