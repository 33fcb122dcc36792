"""A pretensioned girder: its losses, flexure and shear, by station.

A structure describes its ``Girder``. Then ``prestress``, ``losses`` and ``flexure`` work midspan, ``development``
sorts the steel into groups, and ``harping``, ``prestress_at``, ``steel`` and ``shear`` work any station. All is in
kip and inch.
"""
