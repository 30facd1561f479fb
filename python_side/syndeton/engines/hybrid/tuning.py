"""The weights and bounds of grammar/en/hybrid/ratings.toml, which explains each."""

import tomllib
from functools import cache
from typing import NamedTuple

from syndeton.resources import GRAMMAR


class Tuning(NamedTuple):
    beam_width: int
    beam_margin: float
    margin: float
    plans: int
    trials: int
    second_opinion: int
    preferences: float
    ellipsis: float
    ellipsis_floor: float
    ellipsis_limit: float
    long_ellipsis_limit: float
    bare_ellipsis: float
    repair_floor: float
    cache_room: int
    doubt_from: int
    least_certainty: float


@cache
def load(interpreter: bool) -> Tuning:
    tables = tomllib.loads((GRAMMAR / "en" / "hybrid" / "ratings.toml").read_text("utf-8"))
    return Tuning(**tables["interpreter" if interpreter else "rules"])
