"""Find the lightest or cheapest plates of a waterway, under all load cases and the surge that they cause."""
