__version__ = "0.2.0"

FORMAT = 1
"""The version of project.toml, of the result JSON and of the record."""
