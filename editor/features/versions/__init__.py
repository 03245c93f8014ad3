"""Named versions of a sentence."""
