"""The columns that any table of cases may have beside its inputs."""

NAME, CHAINAGE, NOTE = "name", "chainage", "note"
