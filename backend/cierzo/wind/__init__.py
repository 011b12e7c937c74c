"""Wind climates: Weibull sectors, flow cases and shear."""
