"""Every user action, declared as data and grouped by menu."""
