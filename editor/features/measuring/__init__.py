"""The figures of the selection and of each phone."""
