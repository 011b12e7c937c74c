"""Turbine curves and the catalogue."""
