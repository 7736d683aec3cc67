"""Steel grades, with their strengths by thickness."""
