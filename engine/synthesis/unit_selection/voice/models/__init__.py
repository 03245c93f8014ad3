"""What is learned from a voice's units when it is built. All of it is kept as plain arrays."""
