"""Runs the sizing tools on a duty given as keywords."""

from acopla.assistant.render.wording import answer_from
from acopla.tools.catalog.read import builtin_catalog
from acopla.tools.toolbox import tool

PUMP = {"machine": "centrifugal_pump", "power_kw": 55, "speed_rpm": 1500}
JOINT = {"torque_nm": 40, "speed_rpm": 300, "angle_deg": 20, "hours_per_day": 8}


def answer(name="select", /, size=None, language="en", catalog=None, **duty):
    arguments = {"duty": duty} | ({"size": size} if size else {})
    return answer_from(tool(name).run(arguments, catalog or builtin_catalog()), language)


def sized(family, **duty):
    """One family's candidate, at the first position."""
    candidates = answer(family=family, **duty).positions[0].candidates
    return next(each for each in candidates if each.family == family)


def result(family, **duty):
    candidate = sized(family, **duty)
    return candidate.size, candidate.verdict


def figure(candidate, formula):
    return next(step.value for step in candidate.steps if step.formula == formula)


def notes(candidate):
    return " ".join(candidate.notes)
