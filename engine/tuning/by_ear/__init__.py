"""Interactive genetic algorithms, whose fitness is a listener's preference (Alías, 2006)."""
