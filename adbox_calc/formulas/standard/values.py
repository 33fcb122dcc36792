"""The values and tables of the Standard Specifications, and the factors of Load Factor Rating."""

from adbox_calc.notation.sheet import CodeTable, CodeValue
from adbox_calc.notation.units import FOOT, KSF, KSI

DEAD_FACTOR = CodeValue("gamma_D", 1.3, "Load factor of all dead load", "MBE 6B.4.3")
LIVE_FACTORS = {
    "inventory": CodeValue("gamma_LL", 2.17, "Live load factor, inventory", "MBE 6B.4.3"),
    "operating": CodeValue("gamma_LL", 1.3, "Live load factor, operating", "MBE 6B.4.3"),
    "legal": CodeValue("gamma_LL", 1.3, "Live load factor, at the operating level", "MBE 6B.4.3"),
    "permit": CodeValue("gamma_LL", 1.3, "Live load factor, at the operating level", "MBE 6B.8"),
}
SHORT_SPAN = CodeValue("L", 25, "Longest span that takes the higher sidewalk load", "STD 3.14.1.1", FOOT)
SHORT_SPAN_PEDESTRIANS = CodeValue("q_PL", 0.085, "Pedestrians on a sidewalk, up to a 25 ft span", "STD 3.14.1.1", KSF)
# Beyond 100 ft the specification allows less, which is not taken.
PEDESTRIANS = CodeValue("q_PL", 0.06, "Pedestrians on a sidewalk, over a 25 ft span", "STD 3.14.1.1", KSF)
PHI_FLEXURE = CodeValue("phi_f", 1.0, "Resistance factor for flexure", "STD 9.14")
ALL_LIGHTWEIGHT = CodeValue("lamb", 0.75, "Factor for lightweight concrete, taken as all-lightweight", "STD 9.20.2.5")
PHI_SHEAR = CodeValue("phi_v", 0.9, "Resistance factor for shear", "STD 9.14")
LOADED_LANES = CodeTable(
    "Reduction for several loaded lanes; 4 stands for more", "STD 3.12.1", {1: 1.0, 2: 1.0, 3: 0.9, 4: 0.75}
)
ONE_LANE = CodeValue("m_1", LOADED_LANES[1], "Factor for one loaded lane", "STD 3.12.1")
WHEEL_GAUGE = CodeValue("s_wheel", 6, "Between the wheels of a truck", "STD 3.23.1.2", FOOT)
WHEEL_CLEARANCE = CodeValue("s_truck", 4, "Between the wheels of two trucks", "STD 3.23.1.2", FOOT)
STIRRUP_YIELD = CodeValue("f_y_max", 60, "Greatest yield strength of stirrups that counts", "STD 9.20.3.4", KSI)
LUMP_SUM_LOSS = CodeValue("Delta_f_pT", 45, "Total loss, as a lump sum", "STD 9.16.2.2", KSI)

_STRESSES = "MBE 6B.5.3.3"
COMPRESSION_RATIO = CodeValue("r_c1", 0.6, "Share of its strength that concrete may reach", _STRESSES)
SUSTAINED_COMPRESSION_RATIO = CodeValue("r_c2", 0.4, "The same, with half the permanent stress", _STRESSES)
STRAND_STRESS_RATIO = CodeTable(
    "Share of its yield strength that strand may reach", _STRESSES, {"inventory": 0.8, "operating": 0.9}
)

# By type of strand.
STEEL_TYPE_FACTOR = {
    "low-relaxation": CodeValue("gamma_p", 0.28, "Factor for the type of strand", "STD 9.17.4.1"),
    "stress-relieved": CodeValue("gamma_p", 0.40, "Factor for the type of strand", "STD 9.17.4.1"),
}
AFTER_TRANSFER_RATIO = {
    "low-relaxation": CodeValue("r_pt", 0.69, "Stress just after transfer over tensile strength", "STD 9.16.2.1.2"),
    "stress-relieved": CodeValue(
        "r_pt", 0.63, "Stress just after transfer over tensile strength", "STD 9.16.2.1.2 (stress-relieved)"
    ),
}

# Steps that are the same in both specifications are written once, with the LRFD clause. Here is their clause in these.
SAME_PROVISION = CodeTable(
    "The clause of the same provision",
    "STD 3.3",
    {
        "LRFD 3.6.1.1.1": "STD 3.6",
        "MBE 6A.2.3.2": "MBE 6B.6.2.2",
        "LRFD 3.6.1.1.2": "STD 3.12.1",
        "LRFD 3.6.1.2.4": "STD 3.7.6",
        "LRFD 3.6.1.3.1": "STD 3.11.3",
        "LRFD 3.6.1.6": "STD 3.14.1.1",
        "MBE 6A.2.3.4": "STD 3.14.1.1",
        "LRFD 3.6.2.1": "STD 3.8.2.1",
        "LRFD 4.6.2.2.1": "STD 3.23.2.3.1.1",
        "LRFD C4.6.2.2.1": "STD 3.23.4.3",
        "LRFD Table 4.6.2.2.2b-1": "STD 3.23.4.3",
        "LRFD 4.6.2.6.1": "STD 9.8.1",
        "LRFD C5.4.2.4": "STD 8.7.1",
        "LRFD 5.4.2.5": "STD 3.23.4.3",
        "LRFD 5.4.4.1": "STD 9.1.2",
        "LRFD 5.6.2.2": "STD 8.16.2.7",
        "LRFD 5.6.3.2.2": "STD 9.17.3",
        "LRFD 5.7.3.3": "STD 9.20.2.3",
        "LRFD 5.9.2.2": "STD 9.15.1",
        "LRFD 5.9.3.2.3a": "STD 9.16.2.1.2",
        "LRFD C5.9.3.2.3a": "STD 9.16.2.1",
        "LRFD 5.9.4.3": "STD 9.28",
        "LRFD 5.9.4.3.1": "STD 9.20.2.4",
        "LRFD 5.9.4.3.2": "STD 9.28",
        "LRFD 5.9.4.3.3": "STD 9.28",
        "MBE 6A.2.2.1": "STD 3.3",
        "MBE 6A.4.2.1": "MBE 6B.4.1",
        "MBE Table 6A.4.2.2-1": "MBE 6B.4.3",
        "MBE 6A.4.4.4": "MBE 6B.4.1",
        "MBE 6A.5.4.1": "MBE 6B.5.3.3",
    },
)
