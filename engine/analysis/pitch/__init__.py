"""Finding pitch marks and F0, and the ranges in which they are looked for."""
