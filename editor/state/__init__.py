"""The open document, its history, and saving and recovering it."""
