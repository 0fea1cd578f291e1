"""The tool that sizes a duty in every family that it calls for."""

from collections.abc import Sequence
from dataclasses import replace

from acopla.tools.arguments import DutyArguments
from acopla.tools.catalog.model import Family
from acopla.tools.catalog.read import Catalog
from acopla.tools.findings import Assumed, Finding, Placement
from acopla.tools.phrase import Phrase, Value
from acopla.tools.sizing.choice import choose
from acopla.tools.sizing.drive import Drive
from acopla.tools.sizing.enquiry import begin, method_for, obstacle, placement
from acopla.tools.sizing.machines import HARDEST_KINDS
from acopla.tools.sizing.ranking import ranked
from acopla.tools.sizing.scope import families_for, product_of


def select(arguments: DutyArguments, catalog: Catalog) -> Finding:
    """Sizes a coupling, universal joint or locking assembly, or asks for what it needs to."""
    duty = arguments.duty
    families = families_for(duty, catalog)
    if not families:
        name = (duty.family or duty.brand or "")[:40]
        cause = Phrase("sizing.impossible.family", name=name, families=list(catalog.families))
        return Finding("rejected", [cause], duty, missing=["family"])
    if stopped := obstacle(duty, product_of(families[0])):
        return stopped
    finding, drives = begin(duty, families, catalog)
    finding.placements = [_size_all(families, drive) for drive in drives]
    sized = any(each.selections[0].size for each in finding.placements)
    finding.status = "selected" if sized else "no_fit"
    if duty.machine and duty.machine_qualifier == "unspecified" and product_of(families[0]) == "coupling":
        finding.assumed.insert(0, _commonest_kind(duty.machine, drives, finding.placements))
    return finding


def _size_all(families: Sequence[Family], drive: Drive) -> Placement:
    methods = [method_for(family, drive) for family in families]
    return placement(drive, *ranked([(method, choose(method)) for method in methods]))


def _commonest_kind(machine: str, drives: Sequence[Drive], placements: Sequence[Placement]) -> Assumed:
    """Says what the hardest kind of the machine would change in the first family."""
    hardest, named = HARDEST_KINDS.get(machine), Phrase(f"duty.machine.{machine}")
    if not hardest:
        return Assumed("machine", machine, named)
    changes: list[Value] = []
    for drive, placed in zip(drives, placements, strict=True):
        first = placed.selections[0]
        harder = replace(drive, duty=drive.duty.model_copy(update={"machine": hardest}))
        size = choose(method_for(first.family, harder)).size
        if first.size and (size is None or size.name != first.size.name):
            says = "other_size" if size else "no_size"
            values = {"size": size.name if size else "", "now": first.size.name, "family": first.family.name}
            changes.append(Phrase(f"sizing.assumed.hardest.{says}", **values))
    change = changes or Phrase("sizing.assumed.hardest.same")
    statement = Phrase(
        "sizing.assumed.machine", machine=named, hardest=Phrase(f"duty.machine.{hardest}"), change=change
    )
    return Assumed("machine", machine, statement)
