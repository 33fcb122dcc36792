"""The options of the method in words, by topic."""

from adbox_calc.box_beam.book.plan_words import sentence
from adbox_calc.box_beam.inputs.methods import FURTHER_OPTIONS, OPTIONS
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.notation.blocks import Table

_TOPICS = {
    "Sections rated": ("whole_span",),
    "Distribution": ("barrier_offset", "statics_floor", "end_axle"),
    "Flexure": ("strain_compatibility", "strand_development", "low_reinforcement"),
    "Shear": ("code_shear", "partial_lane_load", "converged_strain"),
    "Longitudinal steel": ("longitudinal_rating", "bearing_rating"),
    "Prestress": ("losses", "losses_at_section", "current_modulus", "deck_shrinkage_stress"),
    "Permits": ("code_permits", "gvw_on_span"),
}
# The provisions in which the two methods differ, named briefly enough to head a column.
PROVISIONS = {
    "whole_span": "Whole span",
    "barrier_offset": "Edge distance",
    "code_shear": "Shear factors",
    "partial_lane_load": "Lane load",
    "converged_strain": "Shear strain",
    "strand_development": "Strand bond",
    "longitudinal_rating": "Long. steel",
    "low_reinforcement": "Min. steel",
    "code_permits": "Permit rules",
    "statics_floor": "Equal share",
}


def choices_table(outcome: Outcome) -> Table:
    """What the calculation does, for each option that its specification takes and that plays a part."""
    method, inputs = outcome.method, [beam.inputs for beam in outcome.structure.beams]
    words = {name: either[getattr(method, name)] for name, either in (OPTIONS | FURTHER_OPTIONS).items()}
    estimate = outcome.specification.book.losses[method.losses]
    words["losses"] = "the losses are " + " or ".join(
        dict.fromkeys("given" if own.losses.total else estimate for own in inputs)
    )
    idle = set() if any(own.deck for own in inputs) else {"deck_shrinkage_stress"}
    if not any(rating.level == "permit" for rating in outcome.ratings):
        idle.add("gvw_on_span")
    rows = [
        (topic, " ".join(f"{sentence(words[name])}." for name in names if name in method.takes and name not in idle))
        for topic, names in _TOPICS.items()
    ]
    return Table((), [row for row in rows if row[1]], "How the method is applied.", "ll")
