"""What a release offers and computes, as plain data. format-1/ holds these records of version 0.1.0."""

import inspect
from pathlib import Path

import tomli
import tomli_w

import adbox_calc as ab

SAVED = Path(__file__).parent / "format-1"
FURTHER_OPTIONS = ("strain_compatibility", "current_modulus", "losses", "gvw_on_span", "deck_shrinkage_stress")


def published_bridge(name, folder):
    """A saved file by the published method, which rates no damage and has none of the code's options on."""
    if name != "every-key":
        return ab.load(SAVED / "samples" / f"{name}.toml")
    file = tomli.loads((SAVED / "every-key.toml").read_text("utf-8"))
    file["options"] = {option: file["options"][option] for option in FURTHER_OPTIONS}
    del file["spans"][0]["damage"]
    path = folder / "every-key.toml"
    path.write_text(tomli_w.dumps(file), "utf-8")
    return ab.load(path, "adbox")


def factors(bridge):
    """{vehicle and level: {span, beam and effect: rating factor}}"""
    return {
        f"{rating['vehicle']} {rating['level']}": {
            f"{check.get('span', '')} {check['beam']} {check['effect']}".strip(): check["rf"]
            for check in rating["checks"]
        }
        for rating in ab.calculate(bridge).to_json()["ratings"]
    }


def formula_parameters():
    return {name: list(inspect.signature(getattr(ab.formulas, name)).parameters) for name in dir(ab.formulas)}


def key_paths(value, path):
    """Each key of some JSON, with the keys that lead to it."""
    if isinstance(value, dict):
        for key, each in value.items():
            yield f"{path}/{key}"
            yield from key_paths(each, f"{path}/{key}")
    elif isinstance(value, list | tuple):
        for each in value:
            yield from key_paths(each, f"{path}[]")


def json_keys():
    result = ab.calculate(ab.load(SAVED / "every-key.toml")).to_json()
    return {*key_paths(result, "rate"), *key_paths(ab.envelope(60, "HL-93").to_json(), "envelope")}
