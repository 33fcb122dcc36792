"""What the owner's sheet and the federal items say of a bridge, beyond its title block. None changes a rating."""

from adbox_calc.reading.project import Project
from adbox_calc.reading.records import key
from adbox_calc.reading.values import Choice, Count, Words

_DESIGN_LOADS = Choice(
    *("H10", "H15", "H20", "HS15", "HS20", "HS20M", "HS20Plus", "HL93", "HL93Plus", "RR", "U", "X"),
    aliases={"H15-44": "H15", "H20-44": "H20", "HS15-44": "HS15", "HS20-44": "HS20", "unknown": "U", "other": "X"},
)
_DESIGN_METHODS = Choice("ASD", "LFD", "LRFD", "U", "X", aliases={"unknown": "U", "other": "X"})


class OwnersProject(Project):
    owner: str = key(Words(60), "the bridge's owner", "")
    location: str = key(Words(120), "county, route and what it crosses", "")
    state_code: int | None = key(Count(1, 99), "the state's number in the federal inventory", None)
    year_rehabilitated: int | None = key(Count(1800, 2200), "year rehabilitated", None)
    design_load: str | None = key(_DESIGN_LOADS, "load that it was designed for", None)
    design_method: str | None = key(_DESIGN_METHODS, "method that it was designed by", None)
    purpose: str = key(Words(120), "why it is rated, and from what records", "")
