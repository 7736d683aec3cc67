from calcdoc.units.measures import measure

AREA, MODULUS, INERTIA, WARPING = measure("cm2"), measure("cm3"), measure("cm4"), measure("cm6")
