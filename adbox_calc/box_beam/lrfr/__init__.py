"""Load and Resistance Factor Rating: MBE Part 6A, with the LRFD specifications.

The published AD-BOX method is the same specification with ten options switched off.
"""

from adbox_calc.box_beam.lrfr import book, detailing, distribution, input_warnings, judgments, load_factors, resistance
from adbox_calc.box_beam.lrfr.bearing import SteelAtTheBearing
from adbox_calc.box_beam.lrfr.moment_checks import BarStress, ConcreteTension, Flexure, StrandStress
from adbox_calc.box_beam.lrfr.shear_checks import LongitudinalSteel, Shear
from adbox_calc.box_beam.specification import Specification
from adbox_calc.formulas.lrfd.flexure import transfer_length
from adbox_calc.formulas.lrfd.materials import density_factor
from adbox_calc.formulas.lrfd.values import ONE_LANE
from adbox_calc.rating.posting import BY_INTERPOLATION

BEARING = SteelAtTheBearing.effect
STRENGTH_CHECKS = (Flexure(), Shear(), LongitudinalSteel())
SPECIFICATION = Specification(
    name="LRFR",
    levels=("inventory", "operating", "legal", "permit"),
    checks=(*STRENGTH_CHECKS, ConcreteTension(), StrandStress(), BarStress(), SteelAtTheBearing()),
    loads=load_factors.loads,
    permit_load=load_factors.permit_load,
    case=load_factors.case,
    on_beam=load_factors.on_beam,
    density_factor=lambda sheet, w_c: sheet(density_factor, w_c),
    dead_loads=load_factors.factored_dead_loads,
    distribution=distribution.distribution,
    one_lane=ONE_LANE,
    resistance=resistance.resistance,
    transfer_length=transfer_length,
    design_shear=detailing.design_shear,
    posting=BY_INTERPOLATION,
    warnings=detailing.warnings,
    beam_warnings=input_warnings.of_beam,
    bridge_warnings=input_warnings.of_bridge,
    ranges=input_warnings.formula_ranges,
    book=book.PARTS,
    judgments=judgments.JUDGMENTS,
)
