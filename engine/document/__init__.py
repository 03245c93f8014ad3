"""The document model: immutable sentences and edits, their history and their rendering."""
