"""From phones to units, and from units to sound."""
