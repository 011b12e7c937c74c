"""Wake models and the energy of a farm."""
