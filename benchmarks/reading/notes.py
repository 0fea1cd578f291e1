"""Generates short, plain enquiries whose labels are known by construction. The written cases lean to hard
wording; these keep the easy wording right."""

import random
from collections.abc import Iterator
from typing import Any

_COUNT = 700
_RATINGS_KW = (0.37, 0.75, 1.5, 3, 4, 5.5, 7.5, 11, 15, 16, 22, 30, 45, 55, 75, 110, 160, 315)
_MOTOR_RPM = (720, 740, 960, 985, 1000, 1160, 1420, 1450, 1475, 1500, 1750, 2200, 2900, 2950, 3000, 3550)
_SLOW_RPM = (12, 24, 35, 48, 60, 72, 90, 110, 145, 180, 250, 300)
_SHAFTS_MM = (
    14, 19, 24, 28, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 90, 95, 100, 110, 120, 140,
)  # fmt: skip
_WORDS = {
    "en": {
        "machines": {
            "centrifugal pump": "centrifugal_pump",
            "fan": "fan",
            "bucket elevator": "bucket_elevator",
            "mixer": "mixer",
            "screen": "screen",
            "generator": "generator",
            "saw": "saw",
            "mill": "mill",
        },
        "opening": ["{machine}", "coupling for a {machine}", "{machine} drive"],
        "power": ["{kw} kW", "{kw}kw", "{kw} kW motor", "motor {kw} kW"],
        "speed": ["{rpm} rpm", "at {rpm} rpm", "{rpm}rpm", "at {rpm}", "speed {rpm}"],
        "reducer": ["through reducer", "through a gearbox", "with a reducer", "via gearbox", "gearbox"],
        "output": [
            "output {out} rpm",
            "{out} rpm out",
            "down to {out} rpm",
            "output speed {out}",
            "to {out} rpm",
        ],
        "two": [
            "shafts {a} and {b}",
            "shafts {a}/{b} mm",
            "{a}/{b}",
            "motor shaft {a} mm, {noun} shaft {b} mm",
            "{noun} shaft {b}, motor shaft {a}",
            "motor {a}, {noun} {b}",
            "{a} mm motor shaft, {b} mm {noun} shaft",
            "{a} on the motor and {b} on the {noun}",
            "driven shaft {b} driving shaft {a}",
            "bores {a} mm and {b} mm",
            "Ø{a}/Ø{b}",
            "shafts {b} ({noun}) and {a} (motor)",
            "shafts {a} (motor) and {b} ({noun})",
            "{a} mm to {b} mm",
            "{b} mm {noun} side, {a} mm motor side",
            "motor shaft {a}k6, {noun} shaft {b}m6",
        ],
        "both": [
            "both shafts {a} mm",
            "shafts {a}",
            "d1 = d2 = {a} mm",
            "{a} mm shafts",
            "{a} mm both sides",
            "motor and {noun} shafts {a}",
        ],
        "driver": [
            "motor shaft {a} mm",
            "{a} mm motor shaft",
            "shaft {a} mm",
            "{a} mm shaft",
            "motor shaft Ø{a}",
        ],
        "driven": ["{noun} shaft {b} mm", "{b} mm {noun} shaft", "driven shaft {b}", "machine shaft {b}"],
        "four": [
            "motor shaft {a}, gearbox input {i}, gearbox output {o}, {noun} shaft {b}",
            "motor {a} mm, reducer input shaft {i} mm, reducer output shaft {o} mm, {noun} {b} mm",
        ],
        "peak": ["starting torque {peak} Nm", "peak {peak} Nm", "{peak} Nm peak", "{peak} Nm at start"],
        "factor": ["service factor {sf}", "SF {sf}", "with a service factor of {sf}", "safety factor {sf}"],
        "heat": ["{heat} °C", "at {heat} °C", "ambient {heat} °C", "{heat} °C ambient"],
    },
    "es": {
        "machines": {
            "bomba centrífuga": "centrifugal_pump",
            "ventilador": "fan",
            "mezcladora": "mixer",
            "criba": "screen",
            "generador": "generator",
            "sierra": "saw",
            "molino": "mill",
        },
        "opening": ["{machine}", "acoplamiento para {machine}", "acople p/ {machine}"],
        "power": ["{kw} kW", "motor de {kw} kW", "{kw}kw"],
        "speed": ["{rpm} rpm", "a {rpm} rpm", "a {rpm}", "{rpm} vueltas"],
        "reducer": ["con reductor", "a través de reductor", "mediante reductor", "reductor"],
        "output": ["salida a {out} rpm", "{out} rpm de salida", "salida {out} rpm"],
        "two": [
            "ejes {a} y {b}",
            "ejes de {a} y {b} mm",
            "ejes {a}/{b}",
            "eje motor {a}, eje {noun} {b}",
            "eje de la máquina {b} mm y eje del motor {a} mm",
            "{a} el motor y {b} la máquina",
            "ejes de {b} ({noun}) y {a} (motor)",
            "lado motor Ø{a} lado máquina Ø{b}",
        ],
        "both": ["ambos ejes de {a}", "ejes de {a} mm", "los dos ejes de {a}", "ejes de {a} los dos"],
        "driver": ["eje motor {a}", "eje del motor de {a} mm", "eje de {a} mm", "flecha del motor {a} mm"],
        "driven": ["eje {noun} {b}", "eje de la máquina de {b} mm", "eje conducido {b}"],
        "four": ["eje motor {a}, entrada del reductor {i}, salida del reductor {o}, eje {noun} {b}"],
        "peak": ["par de arranque {peak} Nm", "picos de {peak} Nm", "par máximo {peak} Nm"],
        "factor": ["factor de servicio {sf}", "fs {sf}", "con factor {sf}"],
        "heat": ["{heat} °C", "a {heat} °C", "ambiente de {heat} °C"],
    },
}
# What each kind of phrase states: the field, and the figure that fills it.
_STATES = {
    "opening": {"machine": "id"},
    "power": {"power_kw": "kw"},
    "speed": {"speed_rpm": "rpm"},
    "reducer": {"reducer": "yes"},
    "output": {"output_speed_rpm": "out"},
    "two": {"driver_shaft_mm": "a", "driven_shaft_mm": "b"},
    "both": {"driver_shaft_mm": "a", "driven_shaft_mm": "a"},
    "driver": {"driver_shaft_mm": "a"},
    "driven": {"driven_shaft_mm": "b"},
    "four": {
        "driver_shaft_mm": "a",
        "reducer_input_shaft_mm": "i",
        "reducer_output_shaft_mm": "o",
        "driven_shaft_mm": "b",
    },
    "peak": {"starting_torque_nm": "peak"},
    "factor": {"service_factor": "sf"},
    "heat": {"temperature_c": "heat"},
}


def notes() -> Iterator[dict[str, Any]]:
    chance = random.Random(0)
    for _ in range(_COUNT):
        words: dict[str, Any] = _WORDS[chance.choice(sorted(_WORDS))]
        figures = _figures(words["machines"], chance)
        kinds = _kinds(chance)
        text = chance.choice([", ", ", ", " "]).join(
            chance.choice(words[kind]).format(**figures) for kind in kinds
        )
        yield {
            "turns": [text],
            "expect": {field: figures[name] for kind in kinds for field, name in _STATES[kind].items()},
        }


def _kinds(chance: random.Random) -> list[str]:
    kinds = ["opening", "power", "speed"] if chance.random() < 0.7 else ["power", "speed", "opening"]
    if chance.random() < 0.2:
        return kinds + ["reducer"] + ["output"] * chance.randrange(2) + ["four"] * (chance.random() < 0.4)
    kinds += chance.choice([[], ["two"], ["two"], ["two"], ["both"], ["driver"], ["driven"]])
    return kinds + [kind for kind in ("peak", "factor", "heat") if chance.random() < 0.08]


def _figures(machines: dict[str, str], chance: random.Random) -> dict[str, Any]:
    machine = chance.choice(sorted(machines))
    kw, rpm = chance.choice(_RATINGS_KW), chance.choice(_MOTOR_RPM)
    a, b, i, o = chance.sample(_SHAFTS_MM, 4)
    return {
        "machine": machine,
        "id": machines[machine],
        "noun": machine.replace(" centrífuga", "").split()[-1],
        "kw": kw,
        "rpm": rpm,
        "out": chance.choice(_SLOW_RPM),
        "yes": True,
        "a": a,
        "b": b,
        "i": min(i, o),
        "o": max(i, o),
        "peak": round(9550 * kw / rpm * chance.uniform(1.5, 3.5)) + 10,
        "sf": chance.choice((1.25, 1.5, 2, 2.5, 3)),
        "heat": chance.choice((-30, -10, 45, 60, 90, 110, 150)),
    }
