"""What each tool takes."""

from pydantic import BaseModel, ConfigDict

from acopla.tools.duty import Duty


class Arguments(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Measure(Arguments):
    """A number and its unit as the user wrote them, with the words that they came from."""

    value: float
    unit: str = ""
    quote: str = ""


class DutyArguments(Arguments):
    duty: Duty


class SizeAndDutyArguments(DutyArguments):
    size: str
