"""A pretensioned girder: its losses, flexure and shear, by station."""
