"""The corpus workbench: a folder of recordings, worked through one file at a time."""
