"""Why a model's reading cannot be used."""

from acopla.tools.phrase import Phrase, Value

_CAUSE_BY_STATUS = {401: "key", 403: "key", 404: "not_found", 408: "timeout", 429: "busy"}


class ModelFailureError(Exception):
    """Its cause is always in the product's own words: a server's may hold a key, and a model's a figure."""

    def __init__(self, cause: str, /, **values: Value) -> None:
        super().__init__(cause)
        self.cause = Phrase(f"models.cause.{cause}", **values)


def failure_from(error: BaseException) -> ModelFailureError:
    """The three SDKs share no exception class, but agree on `status_code` and on how they name errors."""
    status = getattr(error, "status_code", None)
    if isinstance(status, int) and status >= 400:
        cause = _CAUSE_BY_STATUS.get(status, "server" if status >= 500 else "refused")
        return ModelFailureError(cause, status=status)
    names = " ".join(kind.__name__ for kind in type(error).__mro__)
    if "Timeout" in names:
        return ModelFailureError("timeout")
    return ModelFailureError("unreachable" if "Connect" in names else "unreadable")
