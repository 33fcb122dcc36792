"""The edition of each source, and how each provision was confirmed. The book and the manual read it here.

A formula, a code value or a table has the status of its clause, unless ``BY_FORMULA`` gives it another.
Another specification adds its name to ``EDITIONS`` and its clauses to ``BY_CLAUSE``.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from adbox_calc.notation.blocks import GIVENS, Block, Equation, Table, as_plain

# By the words with which a clause starts.
EDITIONS = {
    "LRFD": "AASHTO LRFD Bridge Design Specifications, 10th edition, as the published method cites it; not opened",
    "MBE": "AASHTO Manual for Bridge Evaluation, 2018, as the published method cites it; not opened",
    "STD": "AASHTO Standard Specifications for Highway Bridges, 17th edition; not opened",
    "Published method": "The Ohio DOT's AD-BOX report, with its hand calculation (Maharjan, Dhungel and Guner, 2025)",
    "FHWA": "FHWA's guidance on emergency vehicles and on the federal items; edition not recorded",
    "PCI": "PCI Bridge Design Manual; edition not recorded",
    "ASTM": "ASTM A615; edition not recorded",
    "Collins and Mitchell": "1991; not opened",
    "Devalapura and Tadros": "1992; not opened",
}


class Status(NamedTuple):
    """What the provision on a ``subject`` was ``confirmed_in``, and the ``doubt`` that is left, if any."""

    subject: str
    confirmed_in: tuple[str, ...] = ()
    doubt: str = ""

    def __str__(self) -> str:
        if not self.confirmed_in:
            return f"Unconfirmed: {self.doubt}." if self.doubt else "Statics or geometry: there is nothing to confirm."
        found = f"Confirmed in {', '.join(self.confirmed_in)}."
        return f"{found} Unconfirmed: {self.doubt}." if self.doubt else found


PUBLISHED, WBFL, PGSUPER, CIVILPY = "the published method", "WSDOT's WBFL", "WSDOT's PGSuper", "civilpy"
NUMBER, MEMORY, OWN_RULE, NO_SOURCE = "the clause number", "from memory", "our own rule", "not found in any source"
_PLATOON_REPORT = "the examples of Nebraska's report on truck platoons"
ALLCON, CONSPAN = "the open LFR program ALLCON", "the help of Bentley's CONSPAN"
WORKED_DESIGN = "a public worked design"
NOT_RECORDED = "no check against a source is recorded"

# Rules that no formula holds.
CLOSURE = "MBE 6A.8.3 (closure)"
BARRED_EMERGENCY_VEHICLE = "MBE 6A.8.3 (emergency vehicles)"
PLAIN_CRACKING_MOMENT = "MBE 6A.5.4.2.2b (cracking moment)"
PERMITS_WHEN_POSTED = "MBE 6A.4.5.2 (under LFR)"
INSPECTION_RULES = "Inspection rules"
FEDERAL_ROUNDING = "FHWA federal items (rounding)"


def _confirmed(subject: str, *sources: str, but: str = "") -> Status:
    return Status(subject, sources, but)


def _unconfirmed(subject: str, why: str) -> Status:
    return Status(subject, (), why)


_MECHANICS = Status("Statics and geometry")
_FAILED_KEYS = _unconfirmed("The loads on a beam with failed shear keys", OWN_RULE)
_EXTENDED_STRANDS = _unconfirmed("Extended strands at the bearing", NO_SOURCE)
_LONGITUDINAL_FACTOR = _unconfirmed("Rating the longitudinal steel as a factor", NO_SOURCE)
_LOOSE_BEAMS = _confirmed("Distribution by S/D", WBFL)

BY_CLAUSE = {
    "LRFD 3.6.1.1.1": _confirmed("Design lanes", PUBLISHED, but=NUMBER),
    "LRFD 3.6.1.1.2": _confirmed("Multiple presence", PUBLISHED, but="the factors for more than one lane"),
    "LRFD 3.6.1.2.4": _confirmed("Design lane load", PUBLISHED, but=NUMBER),
    "LRFD 3.6.1.3.1": _unconfirmed("Lane load only beyond the section, for shear", NO_SOURCE),
    "LRFD 3.6.1.6": _unconfirmed("Pedestrians of 0.075 ksf, under the vehicle's load factor", MEMORY),
    "LRFD 3.6.2.1": _confirmed("Dynamic load allowance", PUBLISHED),
    "LRFD 4.6.2.2": _confirmed("Governing distribution factor", PUBLISHED),
    "LRFD 4.6.2.2.1": _confirmed("Equal sharing of dead load", PUBLISHED),
    "LRFD C4.6.2.2.1": _confirmed("Torsion constant", PUBLISHED),
    "LRFD Table 4.6.2.2.2b-1": _confirmed("Distribution of moment, interior beam", PUBLISHED, WBFL),
    "LRFD Table 4.6.2.2.2d-1": _confirmed("Distribution of moment, exterior beam", PUBLISHED, WBFL),
    "LRFD Table 4.6.2.2.2e-1": _confirmed("Skew correction for moment", PUBLISHED, WBFL),
    "LRFD Table 4.6.2.2.3a-1": _confirmed("Distribution of shear, interior beam", PUBLISHED, WBFL),
    "LRFD Table 4.6.2.2.3b-1": _confirmed("Distribution of shear, exterior beam", PUBLISHED, WBFL),
    "LRFD Table 4.6.2.2.3c-1": _confirmed("Skew correction for shear", PUBLISHED, WBFL),
    "LRFD 4.6.2.6.1": _confirmed("Width of the deck", PUBLISHED),
    "LRFD 5.4.2.3.2": _confirmed("Creep", PUBLISHED),
    "LRFD 5.4.2.3.3": _confirmed("Shrinkage", PUBLISHED),
    "LRFD 5.4.2.4": _confirmed("Modulus of concrete, current formula", PGSUPER),
    "LRFD C5.4.2.4": _confirmed("Modulus of concrete", PUBLISHED, PGSUPER),
    "LRFD 5.4.2.5": _unconfirmed("Poisson's ratio", NOT_RECORDED),
    "LRFD 5.4.2.6": _confirmed("Modulus of rupture", PUBLISHED),
    "LRFD 5.4.2.8": _confirmed("λ of lightweight concrete", WBFL, but="the clause number, and the limit of 0.135 kcf"),
    "LRFD 5.4.3.2": _unconfirmed("Stress and strain of a bar", NOT_RECORDED),
    "LRFD 5.4.4.1": _confirmed("Yield strength of strand", PUBLISHED),
    "LRFD 5.5.4.2": _confirmed("Resistance factors", f"{PUBLISHED} (flexure)", f"{PGSUPER} (shear)"),
    "LRFD 5.6.2.1": _confirmed("Net tensile strain", PUBLISHED),
    "LRFD 5.6.2.2": _confirmed("Stress block", PUBLISHED),
    "LRFD 5.6.3.1.1": _confirmed("Neutral axis and strand stress", PUBLISHED),
    "LRFD 5.6.3.1.2": _unconfirmed("Stress of an unbonded tendon", MEMORY),
    "LRFD 5.6.3.2": _confirmed("Nominal flexural resistance", PUBLISHED),
    "LRFD 5.6.3.2.1": _confirmed("Factored flexural resistance", PUBLISHED, but=NUMBER),
    "LRFD 5.6.3.2.2": _confirmed("Flanged sections", PUBLISHED),
    "LRFD 5.6.3.2.5": _unconfirmed("Strain compatibility", NOT_RECORDED),
    "LRFD 5.6.3.3": _confirmed("Cracking moment and minimum reinforcement", PUBLISHED, CIVILPY),
    "LRFD 5.7.2.5": _confirmed("Minimum stirrups", PUBLISHED),
    "LRFD 5.7.2.6": _confirmed("Maximum stirrup spacing", PUBLISHED, CIVILPY),
    "LRFD 5.7.2.8": _confirmed("Shear depth and shear stress", PUBLISHED),
    "LRFD 5.7.3.2": _confirmed("Critical section for shear", PUBLISHED, PGSUPER),
    "LRFD 5.7.3.3": _confirmed("Nominal shear resistance", PUBLISHED),
    "LRFD 5.7.3.4.2": _confirmed("General procedure for shear", PUBLISHED, PGSUPER, CIVILPY),
    "LRFD 5.7.3.5": _confirmed("Longitudinal steel", PUBLISHED, CIVILPY),
    "LRFD 5.9.2.2": _confirmed("Strand stress before transfer", PUBLISHED),
    "LRFD 5.9.2.3.2b": _confirmed("Tensile stress limits", PUBLISHED),
    "LRFD 5.9.3.1": _confirmed("Effective prestress", PUBLISHED, but=NUMBER),
    "LRFD 5.9.3.2.3a": _confirmed("Elastic shortening", PUBLISHED),
    "LRFD C5.9.3.2.3a": _confirmed("Prestress on the transformed section", PUBLISHED, but=NUMBER),
    "LRFD 5.9.3.3": _confirmed("Approximate losses", WBFL),
    "LRFD 5.9.3.4.1": _confirmed("Sum of the long-term losses", PUBLISHED, but=NUMBER),
    "LRFD 5.9.3.4.2a": _confirmed("Shrinkage before the deck", PUBLISHED),
    "LRFD 5.9.3.4.2b": _confirmed("Creep before the deck", PUBLISHED),
    "LRFD 5.9.3.4.2c": _confirmed("Relaxation", PUBLISHED),
    "LRFD 5.9.3.4.3a": _confirmed("Shrinkage after the deck", PUBLISHED),
    "LRFD 5.9.3.4.3b": _confirmed("Creep after the deck", PUBLISHED),
    "LRFD 5.9.3.4.3d": _confirmed("Shrinkage of the deck", PUBLISHED),
    "LRFD 5.9.4.3": _confirmed("Development factor κ", WBFL),
    "LRFD 5.9.4.3.1": _confirmed("Transfer length", WBFL),
    "LRFD 5.9.4.3.2": _confirmed("Development of strand", PGSUPER, CIVILPY),
    "LRFD 5.9.4.3.3": _confirmed("Development of debonded strand", WBFL, PGSUPER),
    "LRFD 5.10.8.2": _confirmed("Bars that are not fully developed", PGSUPER),
    "LRFD 5.10.8.2.1": _confirmed("Development length of a bar", PUBLISHED, CIVILPY),
    "LRFD 5.10.8.2.4": _unconfirmed("Development length of a hook", NO_SOURCE),
    "LRFD 5.10.8.2.6d": _confirmed("Lap of stirrups", PUBLISHED, but="the clause number, and the rule for a short lap"),
    "LRFD 5.12.3.3.9c": _EXTENDED_STRANDS,
    "MBE 6A.2.2.1": _confirmed("Dead loads", PUBLISHED, but=NUMBER),
    "MBE 6A.2.3.2": _confirmed("Two lanes from 18 ft", PUBLISHED, PGSUPER, but=NUMBER),
    "MBE 6A.2.3.4": _unconfirmed("Pedestrians act with trucks only where the engineer expects it", MEMORY),
    "MBE 6A.4.2.1": _confirmed("Rating equation", PUBLISHED, CIVILPY),
    "MBE Table 6A.4.2.2-1": _confirmed("Dead load and service load factors", PUBLISHED),
    "MBE 6A.4.2.3": _confirmed("Condition factor", PUBLISHED, CIVILPY),
    "MBE 6A.4.2.4": _unconfirmed("System factor of a bridge of few beams", NOT_RECORDED),
    "MBE Table 6A.4.3.2.2-1": _confirmed("Design load factors", PUBLISHED, CIVILPY, but=NUMBER),
    "MBE Table 6A.4.4.2.3a-1": _confirmed("Legal load factors", PUBLISHED, PGSUPER, CIVILPY),
    "MBE 6A.4.4.4": _confirmed("Rating in tons", PUBLISHED, but=NUMBER),
    "MBE 6A.4.5.2": _confirmed("No permits on a posted bridge", "WSDOT's source"),
    "MBE 6A.4.5.4.2": _unconfirmed("A higher permit load factor with refined analysis", NOT_RECORDED),
    "MBE Table 6A.4.5.4.2a-1": _confirmed("Permit load factors", PUBLISHED, PGSUPER),
    "MBE 6A.4.5.4.2b": _confirmed("One lane for special permits", PUBLISHED, PGSUPER),
    "MBE 6A.5.2": _unconfirmed("Strengths assumed from the year built", MEMORY),
    "MBE 6A.5.4.1": _confirmed("Service III", PUBLISHED, but=NUMBER),
    "MBE 6A.5.4.2.2b": _confirmed("Service I", PUBLISHED, PGSUPER),
    PLAIN_CRACKING_MOMENT: _unconfirmed("Service I with the unfactored cracking moment", NO_SOURCE),
    "MBE C6A.5.4.2.2b": _confirmed("Simplified Service I check", PUBLISHED),
    "MBE 6A.5.6": _confirmed("Capacity under minimum reinforcement", f"{PGSUPER} (MBE 4th edition)"),
    "MBE 6A.8.3": _confirmed("Posting", f"{CIVILPY} (the formula)", f"{PGSUPER} (the 0.3 and 3 ton limits)"),
    CLOSURE: _unconfirmed("When closing the bridge is recommended", MEMORY),
    BARRED_EMERGENCY_VEHICLE: _unconfirmed("Barring an emergency vehicle under 0.3 or 3 tons", NO_SOURCE),
    "MBE 6B.4.1": _confirmed("Rating equation of LFR, and tons", ALLCON, but=NUMBER),
    "MBE 6B.4.3": _confirmed("Load factors of LFR", ALLCON, WORKED_DESIGN, but=NUMBER),
    "MBE 6B.5.3.3": _confirmed("Stress checks of LFR", ALLCON, f"{CONSPAN} (strand, operating)"),
    "MBE 6B.6.2.2": _unconfirmed("Two lanes from 18 ft, under LFR", MEMORY),
    "MBE 6B.7.3": _unconfirmed("Posting at the operating rating, and closing under 3 tons", MEMORY),
    "MBE 6B.8": _unconfirmed("Permits at the operating level", MEMORY),
    PERMITS_WHEN_POSTED: _unconfirmed("No permits on a posted bridge, as under LRFR", OWN_RULE),
    "STD 3.3": _confirmed("Dead loads", WORKED_DESIGN, but=NUMBER),
    "STD 3.6": _unconfirmed("Traffic lanes", MEMORY),
    "STD 3.7.6": _confirmed("HS20", CIVILPY, ALLCON, but=NUMBER),
    "STD 3.8.2.1": _confirmed("Impact", CIVILPY, ALLCON, but=NUMBER),
    "STD 3.8.2.2": _unconfirmed("Impact for shear, on the length beyond the section", MEMORY),
    "STD 3.11.3": _unconfirmed("Lane loading only beyond the section, for shear", MEMORY),
    "STD 3.12.1": _unconfirmed("Reduction for several loaded lanes", MEMORY),
    "STD 3.14.1.1": _confirmed("Sidewalk load", ALLCON, but=f"{NUMBER}, and that it takes the vehicle's load factor"),
    "STD 3.23.1.2": _unconfirmed("The lever rule for an axle at the end", MEMORY),
    "STD 3.23.2.3.1.1": _unconfirmed("Equal sharing of dead load, under LFR", MEMORY),
    "STD 3.23.4.3": _confirmed(
        "Distribution by S/D", ALLCON, but="the overall width as W, C over 5, the exterior beam, and no skew correction"
    ),
    "STD 8.7.1": _confirmed("Modulus of concrete", PUBLISHED, but=NUMBER),
    "STD 8.16.2.7": _confirmed("Stress block", ALLCON, but=NUMBER),
    "STD 9.1.2": _confirmed("Yield strength of strand", ALLCON, but=NUMBER),
    "STD 9.8.1": _confirmed("Width of the deck", PUBLISHED, but=NUMBER),
    "STD 9.14": _confirmed("Resistance factors", ALLCON, WORKED_DESIGN, but=NUMBER),
    "STD 9.15.1": _confirmed("Strand stress before transfer", PUBLISHED, but=NUMBER),
    "STD 9.15.2.2": _unconfirmed("The tension limit in severe exposure", MEMORY),
    **dict.fromkeys(
        ("STD 9.16.2.1", "STD 9.16.2.1.1", "STD 9.16.2.1.2", "STD 9.16.2.1.3", "STD 9.16.2.1.4"),
        _confirmed("Losses", WORKED_DESIGN, but=NUMBER),
    ),
    "STD 9.16.2.1.2 (stress-relieved)": _unconfirmed("0.63 of the strength just after transfer", MEMORY),
    "STD 9.16.2.2": _confirmed("Lump sum of losses", ALLCON, but=NUMBER),
    "STD 9.17.2": _confirmed("Flexural strength", ALLCON, WORKED_DESIGN, but="the terms for bars"),
    "STD 9.17.3": _confirmed("Flanged sections", ALLCON, but="their reinforcement index, and the strength above it"),
    "STD 9.17.4.1": _confirmed("Strand stress at ultimate load", ALLCON, WORKED_DESIGN, but="the term for bars"),
    "STD 9.20.2.5": _unconfirmed("The factor for lightweight concrete under LFR", MEMORY),
    "STD 9.18.1": _confirmed("Greatest reinforcement", ALLCON, WORKED_DESIGN, but=NUMBER),
    "STD 9.18.2.1": _confirmed("Cracking moment", WORKED_DESIGN, but=NUMBER),
    **dict.fromkeys(
        ("STD 9.20.1.3", "STD 9.20.2.1", "STD 9.20.2.2", "STD 9.20.2.3", "STD 9.20.2.4", "STD 9.20.3.1"),
        _confirmed("Shear strength, and the transfer length", ALLCON, WORKED_DESIGN, but=NUMBER),
    ),
    "STD 9.20.1.4": _confirmed(
        "First section for shear", ALLCON, WORKED_DESIGN, but="that h/2 is from the bearing's face"
    ),
    "STD 9.20.3.2": _unconfirmed("Maximum stirrup spacing, under LFR", MEMORY),
    "STD 9.20.3.3": _unconfirmed("Minimum stirrups, under LFR", MEMORY),
    "STD 9.20.3.4": _unconfirmed("60 ksi as the greatest yield strength of stirrups", MEMORY),
    "STD 9.28": _confirmed("Development of strand", ALLCON, but="the factors 1.6 and 2.0, and the stress on the way"),
    "FHWA emergency vehicle guidance": _confirmed(
        "Emergency vehicles", f"{PUBLISHED} (the load factor)", f"{PGSUPER} (posting)"
    ),
    FEDERAL_ROUNDING: _unconfirmed("Rounding the federal factors down", NO_SOURCE),
    "PCI Bridge Design Manual 8.2.2.5": _unconfirmed("Block ratio of two concretes", NOT_RECORDED),
    "ASTM A615": _unconfirmed("Diameters and areas of bars", NOT_RECORDED),
    "Collins and Mitchell (1991)": _unconfirmed("Constants of the Grade 270 strand curves", MEMORY),
    "Devalapura and Tadros (1992)": _unconfirmed("Constants of the Grade 250 strand curves", MEMORY),
    "Published method": _confirmed("Its own conventions", PUBLISHED),
    "Beams that differ": _unconfirmed("A stiffer or wider beam draws load in proportion", OWN_RULE),
    INSPECTION_RULES: _unconfirmed("How observations become lost strands, and the default rules for that", OWN_RULE),
    "Tilted neutral axis": _unconfirmed("A beam that has lost strands on one side, and bends sideways", OWN_RULE),
    "Beam acting alone": _FAILED_KEYS,
    "Lightweight concrete": _unconfirmed("Where λ applies, and that the resistance factors stay as they are", MEMORY),
    "Strength at transfer": _unconfirmed("An assumed strength at transfer of 0.8·f'c", OWN_RULE),
    "Fill of the joints": _unconfirmed("Joints and keyways full, at 0.150 kcf", OWN_RULE),
    **dict.fromkeys(("", "Statics", "Thin-walled torsion", "Section loss"), _MECHANICS),
}

BY_FORMULA = {
    "stress_relieved_loss": _unconfirmed("Relaxation of stress-relieved strand", MEMORY),
    "minimum_steel_capacity": _unconfirmed("Reducing a strength under 1.2 times the cracking moment", MEMORY),
    "end_axle_shear": _unconfirmed("The heaviest axle on the first section, taken as over the bearing", OWN_RULE),
    "web_to_barrier": _confirmed("d_e as the curb offset", WBFL),
    "stiffness_constant": _LOOSE_BEAMS,
    "stiffness_parameter": _LOOSE_BEAMS,
    "distribution_width": _LOOSE_BEAMS,
    "equal_share": _unconfirmed("The equal share as the least distribution factor", OWN_RULE),
    "lone_beam_factor": _FAILED_KEYS,
    "strand_stress_at_strain": _unconfirmed("The power formula for strand stress", MEMORY),
    "web_at_keyways": _confirmed("Webs less their keyways", PGSUPER),
    "sectional_shear_limit": _unconfirmed("The limit of 0.18·f'c on the sectional model", NOT_RECORDED),
    "effective_strand_area": _unconfirmed("Strands in the shear strain, in proportion to their stress", OWN_RULE),
    "raised_strand_stress": _unconfirmed("The stress of harped strands outside the harp points", OWN_RULE),
    "harped_shear": _confirmed("The shear that harped strands carry", _PLATOON_REPORT),
    "harped_shear_either_way": _unconfirmed("Harped strands where the shear can reverse", OWN_RULE),
    "net_shear": _confirmed("The shear that harped strands carry", _PLATOON_REPORT),
    "direct_elastic_shortening": _confirmed("Elastic shortening on the gross section", _PLATOON_REPORT),
    "reinforced_resistance_factor": _unconfirmed("The resistance factor of a section without prestress", NOT_RECORDED),
    "longitudinal_rating_factor": _LONGITUDINAL_FACTOR,
    "either_factor": _LONGITUDINAL_FACTOR,
    "moment_the_steel_allows": _confirmed("The cap on longitudinal tension", PGSUPER),
    "shrinkage_tension": _unconfirmed("Tension at the soffit from deck shrinkage", NOT_RECORDED),
    "length_from_damage": _unconfirmed("Lost strands develop again like debonded ones", OWN_RULE),
    "extended_strand_force": _EXTENDED_STRANDS,
    "end_bar_force": _unconfirmed("End bars at the bearing", NO_SOURCE),
    "measured_surface_factor": _unconfirmed("1.25 on a measured wearing surface", MEMORY),
    "moment_at_bar_limit": _confirmed("Service I limit on bars", PGSUPER),
}


def statuses(cited: str, formula: str = "") -> dict[str, Status]:
    """The status of each clause in ``cited``, as the ``formula`` of this name applies it.

    A clause of a known source that the table lacks is unconfirmed. Other words, such as "input", have no status.
    """
    if formula in BY_FORMULA:
        return {cited: BY_FORMULA[formula]}
    return {
        clause: BY_CLAUSE.get(clause, _unconfirmed("A provision", NOT_RECORDED))
        for clause in cited.split(", ")
        if clause in BY_CLAUSE or clause.startswith(tuple(EDITIONS))
    }


def in_words(cited: str, formula: str = "") -> str:
    """The same as sentences, with the edition of each source."""
    found = statuses(cited, formula)
    sentences = [f"{clause}: {status}" if len(found) > 1 else str(status) for clause, status in found.items()]
    return " ".join([*sentences, *(f"{name}: {edition}." for name, edition in EDITIONS.items() if name in cited)])


def _citations(blocks: Iterable[Block]) -> Iterator[tuple[str, str]]:
    """What each equation and each given value cites, with the name of its formula."""
    for block in blocks:
        if isinstance(block, Equation):
            yield block.clause, block.formula
        elif isinstance(block, Table) and block.header == GIVENS:
            yield from ((as_plain(row[GIVENS.index("Source")]), "") for row in block.rows)


def unconfirmed(blocks: Iterable[Block], rules: Iterable[str] = ()) -> list[str]:
    """A sentence for each provision in doubt among those that the ``blocks`` cite and the ``rules``."""
    clauses: dict[Status, dict[str, None]] = {}
    for cited, formula in dict.fromkeys([*_citations(blocks), *((rule, "") for rule in rules)]):
        for clause, status in statuses(cited, formula).items():
            if status.doubt:
                clauses.setdefault(status, {})[clause] = None
    sentences = [
        f"{status.subject} [{', '.join(cited)}]. {status}"
        for status, cited in clauses.items()
        if status.doubt != NUMBER
    ]
    numbers = sorted(clause for status, cited in clauses.items() if status.doubt == NUMBER for clause in cited)
    if numbers:
        sentences.append(f"Confirmed but for their clause numbers: {', '.join(numbers)}.")
    return sentences
