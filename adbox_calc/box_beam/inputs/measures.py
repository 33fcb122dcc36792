"""The kinds of value that several tables of a bridge file take."""

from adbox_calc.notation.units import FOOT, INCH, KSI, PERCENT
from adbox_calc.reading.values import Measure

MAX_LAYERS = 20
ALONG = Measure(FOOT, -10, 300)
HEIGHT = Measure(INCH, 0, 96, positive=True)
STEEL_MODULUS = Measure(KSI, 20000, 35000)
SHARE = Measure(PERCENT, 0, 100)
