"""Counts the labelled enquiries that the built-in reader gets wholly right, and its silent misreads."""

import argparse
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from acopla.assistant.conversation import Conversation
from acopla.tools.catalog.read import builtin_catalog
from benchmarks.reading.labels import HELD_OUT, agrees, cases_in

# A field that a case's labels leave out must be empty.
LABELLED_FIELDS = (
    "power_kw", "torque_nm", "speed_rpm", "poles", "frequency_hz", "motor_frame", "reducer",
    "output_speed_rpm", "ratio", "driver", "cylinders", "machine", "load", "service_factor", "hours_per_day",
    "starts_per_hour", "reversing", "driver_shaft_mm", "driven_shaft_mm", "reducer_input_shaft_mm",
    "reducer_output_shaft_mm", "starting_torque_nm", "temperature_c", "atex", "spacer_mm", "radial_mm",
    "axial_mm", "angular_deg", "angle_deg", "life_hours", "double_joint", "kind", "family",
)  # fmt: skip


@dataclass
class Outcome:
    case: dict[str, Any]
    faults: list[str]
    # A size was offered on a wrong value, or on a gap that the answer gave no sign of.
    silent: bool


def play(case: dict[str, Any]) -> Outcome:
    conversation = Conversation(catalog=builtin_catalog())
    *_, answer = [conversation.say(message) for message in case["turns"]]
    duty = answer.model_dump()["duty"] or {}
    expected = case.get("expect")
    wrong = [
        field
        for field in LABELLED_FIELDS
        if expected is not None and not agrees(duty.get(field), expected.get(field))
    ]
    faults = [f"{field}: {duty.get(field)!r}, not {case['expect'].get(field)!r}" for field in wrong]
    if "status" in case and not agrees(answer.status, case["status"]):
        faults.append(f"status: {answer.status}, not {case['status']}")
    shown = [
        field
        for field in wrong
        if agrees(duty.get(field), None) and (answer.unread or field in answer.missing)
    ]
    return Outcome(case, faults, silent=answer.status == "selected" and shown != wrong)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=HELD_OUT)
    parser.add_argument("--faults", action="store_true", help="show each case that is not wholly right")
    arguments = parser.parse_args()
    for path in arguments.files:
        outcomes = [play(case) for case in cases_in(path)]
        failed = [each for each in outcomes if each.faults]
        for each in failed if arguments.faults else ():
            print(each.case["turns"], "SILENT" * each.silent, *each.faults, sep="\n    ")
        silent = sum(each.silent for each in outcomes)
        print(f"{path.name}: {len(outcomes) - len(failed)} of {len(outcomes)} right, {silent} silent")


if __name__ == "__main__":
    main()
