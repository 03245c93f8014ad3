"""Comparing two versions of a recording's labels, or two folders of them."""
