"""The solvers' models: from dimensions, in N and mm, to a limit load or a stress."""
