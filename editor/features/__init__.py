"""One folder for each feature, with its commands, panels and dialogs."""
