"""What a run on an operating plant found."""

from datetime import date

from pydantic import BaseModel, ConfigDict, Field

from cierzo.notices import Notice
from cierzo.plant.model import Parameters


class Figures(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class Data(Figures):
    first_day: date
    last_day: date
    step_minutes: float
    columns: dict[str, str] = Field(description="The heading that gave each quantity.")
    turbines: list[str] = Field(description="As the SCADA names them.")
    nacelle: str | None
    rows: int
    untimed_rows: int
    repeated_rows: int = Field(description="Of the same time and turbine as an earlier row, which stands.")
    impossible_values: int = Field(description="Such as 9999 or −273 °C.")
    steps: int = Field(description="Of the whole period.")
    free_steps: int = Field(description="Those that show the plant running free, and so can be fitted to.")
    dropped: dict[str, int] = Field(description="The other steps, by reason.")
    availability_percent: float | None


class Errors(Figures):
    """Modelled less measured power, as a percentage of the plant's rating."""

    mean_absolute: float
    root_mean_square: float
    bias: float


class Check(Figures):
    """The models on free-running steps, where the empirical one has an answer."""

    held_back: str = Field(
        description="`alternate_months`, `last_fifth`, `later_months`, or `none` if not fitted here."
    )
    steps: int
    coverage_percent: float = Field(description="Of the steps tried, those where it has.")
    empirical: Errors
    theoretical: Errors
    binned: Errors | None = Field(description="A plain power curve in bins of 0.5 m/s, fitted to the same steps.")
    points: list[list[float]] = Field(description="A sample of the steps: measured, empirical and theoretical kW.")


class Fit(Figures):
    first_day: date
    last_day: date
    samples: int
    parameters: Parameters


class Curve(Figures):
    turbine: str
    speed_ms: list[float]
    power_kw: list[float]


class Settled(Figures):
    hours: float
    unknown_hours: float = Field(description="Of those, with no wind or power data. Nothing is settled for them.")
    delivered_mwh: float
    curtailed_mwh: float


class Event(Settled):
    start: str
    end: str
    setpoint_kw: float = Field(description="The lowest.")
    short_term_factor: float


class Month(Settled):
    """`delivered_mwh` is that of the whole month."""

    month: str
    events: int = Field(description="That began in it.")


class Curtailment(Figures):
    curtailed_mwh: float
    delivered_mwh: float = Field(description="Over the whole series.")
    events: list[Event]
    months: list[Month]


class PlantFigures(Figures):
    name: str
    rated_kw: float
    limit_kw: float
    data: Data
    calibrations: list[Fit]
    samples: list[list[int]] = Field(description="In the last calibration: by sector of 5°, then by bin of 2 m/s.")
    least_samples: int = Field(description="That make a bin valid.")
    curves: list[Curve] = Field(description="Those that were fitted, at 1.225 kg/m³.")
    check: Check | None
    curtailment: Curtailment
    warnings: list[Notice]


class Course(Figures):
    """Powers by step, for the turbines that were available."""

    time: list[str]
    measured_kw: list[float | None]
    setpoint_kw: list[float | None]
    empirical_kw: list[float | None]
    theoretical_kw: list[float | None] = Field(description="Under the set-point.")
    possible_kw: list[float | None] = Field(
        description="While curtailed: with no set-point, and the short-term factor."
    )
