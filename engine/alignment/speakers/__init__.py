"""Telling the speakers of a recording apart, by their voices or by their channels."""
