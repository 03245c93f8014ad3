"""Making stimuli for experiments."""
