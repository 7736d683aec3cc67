"""The designs of each table, and the proofs of its model."""
