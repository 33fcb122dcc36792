"""The values and tables of the LRFD specifications, and of the standards that they call on."""

from adbox_calc.notation.sheet import CodeTable, CodeValue
from adbox_calc.notation.units import INCH, KCF, KSF, KSI

POISSON = CodeValue("mu", 0.2, "Poisson's ratio", "LRFD 5.4.2.5")
LIGHTWEIGHT = CodeValue("w_c", 0.135, "Concrete under this unit weight is lightweight", "LRFD 5.4.2.8", KCF)
HEAVIEST_CONCRETE = CodeValue("w_max", 0.155, "Greatest unit weight in the modulus", "LRFD C5.4.2.4", KCF)
GROUT_WEIGHT = CodeValue("w_grout", 0.15, "Unit weight of the fill between the beams", "Fill of the joints", KCF)
PEDESTRIANS = CodeValue("q_PL", 0.075, "Pedestrians on a sidewalk", "LRFD 3.6.1.6, MBE 6A.2.3.4", KSF)
IMPACT = CodeValue("IM", 0.33, "Dynamic load allowance", "LRFD 3.6.2.1")
PHI_SHEAR = CodeValue("phi_v", 0.9, "Resistance factor for shear", "LRFD 5.5.4.2")
PHI_SHEAR_DEBONDED = CodeValue("phi_v", 0.85, "Resistance factor for shear, with debonded strands", "LRFD 5.5.4.2")
PHI_SHEAR_PUBLISHED = CodeValue("phi_v", 1.0, "Resistance factor for shear", "Published method")
CRACKING_VARIABILITY = CodeValue("gamma_1", 1.6, "Factor for the variability of cracking", "LRFD 5.6.3.3")
PRESTRESS_VARIABILITY = CodeValue("gamma_2", 1.1, "Factor for the variability of prestress", "LRFD 5.6.3.3")
MAX_STRAIN = CodeValue("epsilon_max", 0.006, "Greatest strain of the tension steel, for shear", "LRFD 5.7.3.4.2")
MULTIPLE_PRESENCE = CodeTable(
    "Multiple presence factor, by loaded lanes; 4 stands for more", "LRFD 3.6.1.1.2", {1: 1.2, 2: 1.0, 3: 0.85, 4: 0.65}
)
ONE_LANE = CodeValue("m_1", MULTIPLE_PRESENCE[1], "Multiple presence factor for one lane", "LRFD 3.6.1.1.2")

KAPPA_SHALLOW = CodeValue("kappa", 1.0, "Development factor, for a beam up to 24 in deep", "LRFD 5.9.4.3")
KAPPA_DEEP = CodeValue("kappa", 1.6, "Development factor, for a beam over 24 in deep", "LRFD 5.9.4.3")
KAPPA_DEBONDED = CodeValue("kappa", 2.0, "Development factor, for debonded or lost strand", "LRFD 5.9.4.3")
SHALLOW_DEPTH = CodeValue("h", 24.0, "Greatest depth of a beam that takes the lower factor", "LRFD 5.9.4.3", INCH)

# By type of strand.
YIELD_RATIO = CodeTable("Yield over tensile strength", "LRFD 5.4.4.1", {"low-relaxation": 0.9, "stress-relieved": 0.85})
JACKING_RATIO = CodeTable(
    "Stress before transfer over tensile strength", "LRFD 5.9.2.2", {"low-relaxation": 0.75, "stress-relieved": 0.7}
)
RELAXATION_CONSTANT = {
    "low-relaxation": CodeValue("K_L", 30, "Relaxation constant", "LRFD 5.9.3.4.2c"),
    "stress-relieved": CodeValue("K_L", 7, "Relaxation constant", "LRFD 5.9.3.4.2c"),
}
FIXED_RELAXATION = CodeValue("Delta_f_pR", 1.2, "Relaxation, in each of the two periods", "LRFD 5.9.3.4.2c", KSI)
APPROXIMATE_RELAXATION = {
    "low-relaxation": CodeValue("Delta_f_pR", 2.4, "Relaxation", "LRFD 5.9.3.3", KSI),
    "stress-relieved": CodeValue("Delta_f_pR", 10.0, "Relaxation", "LRFD 5.9.3.3", KSI),
}

BARS = CodeTable(
    "Diameter in inches and area in square inches",
    "ASTM A615",
    {
        "#3": (0.375, 0.11),
        "#4": (0.5, 0.20),
        "#5": (0.625, 0.31),
        "#6": (0.75, 0.44),
        "#7": (0.875, 0.60),
        "#8": (1.0, 0.79),
        "#9": (1.128, 1.00),
        "#10": (1.27, 1.27),
        "#11": (1.41, 1.56),
    },
)

# A, B, C and D of the power formula, by grade and type, and their source. Each curve passes through the
# least yield strength that ASTM A416 allows, at 1 % strain. For Grade 270, Collins and Mitchell's curves
# are used: that for low-relaxation strand is the lower of the two sources' at the strains of a box beam.
_COLLINS, _TADROS = "Collins and Mitchell (1991)", "Devalapura and Tadros (1992)"
STRAND_CURVES = CodeTable(
    "Constants of the power formula",
    f"{_COLLINS}, {_TADROS}",
    {
        (270, "low-relaxation"): ((725.0, 28275.0, 118.0, 10.0), _COLLINS),
        (270, "stress-relieved"): ((870.0, 28130.0, 121.0, 6.0), _COLLINS),
        (250, "low-relaxation"): ((384.0, 27616.0, 119.7, 6.430), _TADROS),
        (250, "stress-relieved"): ((689.0, 27311.0, 126.7, 5.305), _TADROS),
    },
)
