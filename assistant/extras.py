"""The optional parts of an installation."""

from importlib.util import find_spec

from acopla.assistant.errors import UserError
from acopla.tools.phrase import Phrase


def require_extra(extra: str, module: str) -> None:
    """Raises `UserError`, with the command that installs it, unless `module` can be imported."""
    if find_spec(module) is None:
        raise UserError(Phrase("models.missing_extra", extra=extra, package=module.replace("_", "-")))
