"""The code method by brute force, as a check on the package.

It shares no code with the package, only its two data tables. A bridge is the plain dict of a bridge file
whose values are in the usual unit of each key. Sections are tried densely, every axle is tried at each in
both directions, each strand is followed singly, and each equation is solved by bisection.
"""

from tests.validation.brute_force.search import BEARING, rate

__all__ = ["BEARING", "rate"]
