"""The public Python API, with pint quantities in and out."""
