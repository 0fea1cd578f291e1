"""An answer as plain text."""

from acopla.tools.answer import Answer


def as_text(answer: Answer, width: int = 80) -> str:
    lines = [f"{each.label}: {each.shown}" for each in answer.understood] + answer.statements
    lines += [each.text for each in answer.assumptions]
    for position in answer.positions:
        for candidate in position.candidates:
            lines.append(f"{position.position} {candidate.name} {candidate.size} {candidate.verdict}")
            lines += [f"  {s.label} {s.substituted} = {s.value:.4g} {s.unit}" for s in candidate.steps]
            lines += [f"  {line}" for line in (*(c.text for c in candidate.checks), *candidate.notes)]
    lines += [" | ".join(row) for table in answer.tables for row in (table.header, *table.rows)]
    return "\n".join(lines + answer.warnings + answer.unread + answer.questions)
