"""The tables of editions and statuses that end docs/methods.md."""

from pathlib import Path

from adbox_calc import formulas
from adbox_calc.formulas import status

PAGE = Path(__file__).parents[2] / "docs" / "methods.md"
MARK = "<!-- status -->\n"


def table(header, rows):
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def current():
    """The page as it should be."""
    by_formula = {f"{getattr(formulas, name).clause}, `{name}`": found for name, found in status.BY_FORMULA.items()}
    listed = [*status.BY_CLAUSE.items(), *by_formula.items()]
    doubted = [(clause, s.subject, s.doubt, ", ".join(s.confirmed_in)) for clause, s in listed if s.doubt]
    confirmed = {}
    for clause, found in listed:
        if found.confirmed_in and not found.doubt:
            confirmed.setdefault(", ".join(found.confirmed_in), []).append(clause)
    parts = [
        PAGE.read_text("utf-8").partition(MARK)[0] + MARK,
        table(("Source", "Edition"), status.EDITIONS.items()),
        table(("Confirmed in", "Clauses"), [(where, "; ".join(clauses)) for where, clauses in confirmed.items()]),
        "### Not confirmed\n",
        table(("Clause", "Provision", "Unconfirmed", "The rest is confirmed in"), doubted),
    ]
    return "\n".join(parts)
