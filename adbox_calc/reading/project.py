"""The keys that every kind of input file shares."""

from adbox_calc.reading.records import Record, key
from adbox_calc.reading.values import Count, Date, Reader, Refused, Words

FORMAT = 1


class Format(Reader):
    allowed = f"{FORMAT}"

    def __call__(self, typed: object) -> int:
        if str(typed).strip() not in (f"{FORMAT}", f"{FORMAT}.0"):
            raise Refused("is not a format that this release reads", "A later release may read it.")
        return FORMAT


class Project(Record):
    bridge_id: str = key(Words(60), "the bridge's identifier", "")
    name: str = key(Words(160), "name, for the title block", "")
    year_built: int | None = key(Count(1800, 2200), "year built", None)
    firm: str = key(Words(60), "the firm or office, for the title block", "")
    logo: str = key(Words(200), "its logo: a PNG, JPEG or SVG file beside this one", "")
    job_number: str = key(Words(30), "its number for the job", "")
    rated_by: str = key(Words(40), "who made the rating", "")
    checked_by: str = key(Words(40), "who checked it", "")
    date: str = key(Date(), "date of the rating", "")
    revision: str = key(Words(20), "revision", "")
    notes: str = key(Words(5000, lines=True), "notes, printed with the basis of the rating", "")
