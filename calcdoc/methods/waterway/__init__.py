"""The pressures in a waterway, and its cover, from its longitudinal profile."""
