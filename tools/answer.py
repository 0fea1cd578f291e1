"""An answer in the user's language, as `--json` prints it. Programs depend on these names."""

from pydantic import BaseModel, Field

from acopla.tools.duty import Duty
from acopla.tools.findings import Side, Status
from acopla.tools.working import Verdict


class StepLine(BaseModel):
    label: str
    formula: str
    substituted: str
    value: float
    unit: str
    source: str


class CheckLine(BaseModel):
    name: str
    label: str
    verdict: Verdict
    text: str
    required: float | None = None
    limit: float | None = None
    unit: str = ""
    # The share of the limit that is left: 0.27 where 73% is used.
    margin: float | None = None
    source: str = ""


class Candidate(BaseModel):
    family: str
    name: str
    catalogue: str
    verdict: Verdict
    size: str | None = None
    order_code: str | None = None
    service_factor: float | None = None
    required_nm: float | None = None
    rated_nm: float | None = None
    steps: list[StepLine] = Field(default_factory=list)
    checks: list[CheckLine] = Field(default_factory=list)
    ruled_out: str | None = None
    notes: list[str] = Field(default_factory=list)
    # Those of the notes that are shown even where the candidate gets only a line.
    cautions: list[str] = Field(default_factory=list)
    price: float | None = None
    currency: str | None = None
    stock: float | None = None


class Position(BaseModel):
    position: Side
    speed_rpm: float | None
    torque_nm: float
    shafts_mm: tuple[float | None, float | None] = (None, None)
    candidates: list[Candidate]
    why_first: str | None = None


class Understood(BaseModel):
    """A stated value as it is shown, and the user's words that it came from."""

    field: str
    label: str
    shown: str
    quote: str = ""


class Assumption(BaseModel):
    field: str
    value: bool | float | str
    text: str


class Table(BaseModel):
    title: str
    header: list[str]
    rows: list[list[str]]
    source: str = ""


class Answer(BaseModel):
    status: Status
    language: str
    text: str = ""
    statements: list[str] = Field(default_factory=list)
    duty: Duty = Duty()
    understood: list[Understood] = Field(default_factory=list)
    assumptions: list[Assumption] = Field(default_factory=list)
    missing: list[str] = Field(default_factory=list)
    questions: list[str] = Field(default_factory=list)
    unread: list[str] = Field(default_factory=list)
    warnings: list[str] = Field(default_factory=list)
    positions: list[Position] = Field(default_factory=list)
    tables: list[Table] = Field(default_factory=list)
    # The answers to a message's second and later tool calls, such as a second drive. `text` includes them.
    further: list["Answer"] = Field(default_factory=list)
