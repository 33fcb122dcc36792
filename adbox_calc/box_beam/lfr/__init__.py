"""Load Factor Rating: MBE Part 6B, with the Standard Specifications."""

from adbox_calc.box_beam.lfr import book, distribution, input_warnings, judgments, load_factors, resistance, shear
from adbox_calc.box_beam.lfr.moment_checks import ConcreteCompression, ConcreteTension, Flexure, StrandStress
from adbox_calc.box_beam.specification import Specification
from adbox_calc.formulas.standard import values
from adbox_calc.formulas.standard.stresses import standard_transfer_length
from adbox_calc.rating.posting import AT_THE_OPERATING_LEVEL

SPECIFICATION = Specification(
    name="LFR",
    levels=("inventory", "operating", "legal", "permit"),
    checks=(Flexure(), shear.Shear(), ConcreteTension(), ConcreteCompression(), StrandStress()),
    loads=load_factors.loads,
    permit_load=load_factors.permit_load,
    case=load_factors.case,
    on_beam=load_factors.on_beam,
    density_factor=lambda sheet, w_c: sheet.look_up(values.ALL_LIGHTWEIGHT),
    dead_loads=load_factors.factored_dead_loads,
    distribution=distribution.distribution,
    one_lane=values.ONE_LANE,
    resistance=resistance.resistance,
    transfer_length=standard_transfer_length,
    design_shear=shear.design_shear,
    posting=AT_THE_OPERATING_LEVEL,
    warnings=lambda loads: (),
    beam_warnings=input_warnings.of_beam,
    bridge_warnings=input_warnings.of_bridge,
    ranges=input_warnings.formula_ranges,
    book=book.PARTS,
    judgments=judgments.JUDGMENTS,
    idle_symbols=r"E_s|p_void\d*|g_[mv]_permit_alone|A_v\d+_min",
    clauses=values.SAME_PROVISION,
)
