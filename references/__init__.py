"""Models for outside solvers, against which calcdoc's verdicts are compared. Nothing here imports calcdoc."""
