"""Civil and electrical works: routes, roads, cables and substations."""
