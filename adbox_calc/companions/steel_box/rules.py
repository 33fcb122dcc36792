"""Read a steel box file, with the rules that span several keys."""

import itertools
from collections.abc import Iterator

from adbox_calc.agencies import live_loads
from adbox_calc.agencies.vehicle_keys import axle_places
from adbox_calc.companions.steel_box.keys import NEAR, VEHICLES, BoxFile, covers
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH
from adbox_calc.reading import records
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import nearest, normalize_name, quote

Problems = Iterator[Problem]


def _regions(file: BoxFile) -> Problems:
    length = file.geometry.supports[-1]
    for path, regions in file.regions().items():
        for n, (before, after) in enumerate(itertools.pairwise(regions), 2):
            if after.until <= before.until + NEAR:
                yield Problem(
                    f"{path}[{n}].until",
                    f"{plain(after.until, FOOT)} is out of order. Allowed: more than "
                    f"{plain(before.until, FOOT)}; it is a distance from the first bearing, not a length.",
                )
        if regions and abs(regions[-1].until - length) > NEAR:
            yield Problem(
                f"{path}[{len(regions)}].until",
                f"{plain(regions[-1].until, FOOT)} is not the end of the girder. "
                f"Allowed: {plain(length, FOOT)}, the sum of the spans.",
            )


def _stiffeners(file: BoxFile) -> Problems:
    for n, flange in enumerate(file.box.bottom_flanges, 1):
        given = [name for name in ("stiffener_inertia", "k") if name in flange.given]
        if len(given) != min(flange.stiffeners, 1):
            allowed = "one of stiffener_inertia and k" if flange.stiffeners else "neither without stiffeners"
            yield Problem(
                f"box.bottom_flanges[{n}]",
                f"has stiffeners = {flange.stiffeners} with {' and '.join(given) or 'no stiffness'}. "
                f"Allowed: {allowed}.",
            )


def _widths(file: BoxFile) -> Problems:
    between, plate = file.box.width_between_webs, file.box.flange_width
    # A width that is too small would raise the buckling stress; a panel's width is the likely slip.
    if not 0.75 * plate <= between <= plate:
        yield Problem(
            "box.width_between_webs",
            f"{plain(between, INCH)} does not suit a plate {plain(plate, INCH)} wide. "
            f"Allowed: {plain(0.75 * plate, INCH)} to {plain(plate, INCH)}.",
        )


def _deck_width(file: BoxFile) -> Problems:
    deck = file.deck
    if deck.effective_width and deck.effective_width > deck.tributary_width:
        yield Problem(
            "deck.effective_width",
            f"{plain(deck.effective_width, FOOT)} is more than the deck on one box. "
            f"Allowed: up to {plain(deck.tributary_width, FOOT)}.",
        )
    box = file.box
    width = max(box.flange_width, box.width_between_webs + 2 * box.web_slope * box.web_depth)
    if deck.tributary_width < width:
        yield Problem(
            "deck.tributary_width",
            f"{plain(deck.tributary_width, FOOT)} is narrower than the box. "
            f"Allowed: {plain(width, FOOT)} or more; it is for the whole box.",
        )


def _bars(file: BoxFile) -> Problems:
    for n, bars in enumerate(file.deck.reinforcement, 1):
        if bars.depth >= file.deck.thickness:
            yield Problem(
                f"deck.reinforcement[{n}].depth",
                f"{plain(bars.depth, INCH)} is below the deck. Allowed: under {plain(file.deck.thickness, INCH)}.",
            )


def _load_source(file: BoxFile) -> Problems:
    if not file.effects and not file.loads:
        yield Problem("loads", "is missing. Allowed: [loads], or [effects] with a table from another program.")


def _vehicles(file: BoxFile) -> Problems:
    taken = {normalize_name(name) for name in (*DEAD_LOADS, *(load.name for load in live_loads.HS20))}
    for n, vehicle in enumerate(file.vehicles, 1):
        if VEHICLES.find(vehicle.name) or normalize_name(vehicle.name) in taken:
            message = f"{quote(vehicle.name)} is taken. Allowed: a name that no other load has."
            yield Problem(f"vehicles[{n}].name", message)
        taken.add(normalize_name(vehicle.name))
        yield from axle_places(vehicle, f"vehicles[{n}].")
    if not file.vehicles and not file.rating.vehicles:
        yield Problem("rating.vehicles", "is empty. Allowed: at least one vehicle, here or in [[vehicles]].")


def _assumed(file: BoxFile) -> Problems:
    paths = [path for path, *_ in records.listing(file)]
    for n, entry in enumerate(file.assumed, 1):
        for name in entry.inputs:
            if not any(covers(name, path) for path in paths):
                yield Problem(
                    f"assumed[{n}].inputs",
                    f"{quote(name)} is not in this file. Allowed: a key such as deck.thickness, or a table "
                    f"or list such as box.webs. {nearest(name, paths)}".rstrip(),
                )


def read_file(source: Source) -> BoxFile:
    rules = (_regions, _stiffeners, _widths, _deck_width, _bars, _load_source, _vehicles, _assumed)
    file, problems = records.read(BoxFile, source.toml(), rules)
    if problems:
        raise InputError(problems, source.name)
    return file
