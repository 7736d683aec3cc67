"""From cases to results: run, judge, size and record."""
