"""Models of a plant in operation, fitted to its SCADA, and the energy that it lost to curtailment."""
