"""Change a project's files as the engineer would: one value, and nothing around it."""
