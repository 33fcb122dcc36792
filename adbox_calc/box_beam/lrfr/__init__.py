"""Load and Resistance Factor Rating: MBE Part 6A, with the LRFD specifications.

The published AD-BOX method is the same specification with ten options switched off.
"""

from adbox_calc.box_beam.lrfr import detailing, distribution, judgments, load_factors, resistance
from adbox_calc.box_beam.lrfr.bearing import SteelAtTheBearing
from adbox_calc.box_beam.lrfr.moment_checks import BarStress, ConcreteTension, Flexure, StrandStress
from adbox_calc.box_beam.lrfr.shear_checks import LongitudinalSteel, Shear
from adbox_calc.box_beam.specification import Specification

BEARING = SteelAtTheBearing.effect
STRENGTH_CHECKS = (Flexure(), Shear(), LongitudinalSteel())
SPECIFICATION = Specification(
    name="LRFR",
    levels=("inventory", "operating", "legal", "permit"),
    checks=(*STRENGTH_CHECKS, ConcreteTension(), StrandStress(), BarStress(), SteelAtTheBearing()),
    loads=load_factors.loads,
    case=load_factors.case,
    dead_loads=load_factors.factored_dead_loads,
    distribution=distribution.distribution,
    resistance=resistance.resistance,
    design_shear=detailing.design_shear,
    warnings=detailing.warnings,
    judgments=judgments.JUDGMENTS,
)
