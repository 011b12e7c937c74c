"""What is kept of a search's course: each better layout, the layouts that it tried, and its last population."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from cierzo.assessment.scene import Sketch
from cierzo.assessment.search_figures import History, Member
from cierzo.store import runs
from cierzo.store.tables import Generation, Run

_MOST_SKETCHES = 200


def sketches_of(session: Session, run_id: str) -> dict[int, Sketch]:
    """By generation, in order. Of very many, an even choice that ends with the last."""
    drawn = (Generation.run_id == run_id) & Generation.sketch.is_not(None)
    numbers = session.scalars(select(Generation.generation).where(drawn).order_by(Generation.generation.desc())).all()
    chosen = drawn & Generation.generation.in_(numbers[:: len(numbers) // _MOST_SKETCHES + 1])
    rows = session.execute(
        select(Generation.generation, Generation.sketch).where(chosen).order_by(Generation.generation)
    )
    return {generation: Sketch.model_validate(sketch) for generation, sketch in rows}


def population_of(run: Run) -> list[Member]:
    return [Member.model_validate(each) for each in (run.population or {}).get("members", [])]


def history_of(session: Session, run: Run) -> History:
    if run.kind in ("evaluate", "sweep"):
        return History()
    joined = session.scalars(select(Generation.newcomers).where(Generation.run_id == run.id))
    layouts = [layout for newcomers in joined if newcomers for layout in newcomers["layouts"]]
    return History(runs.progress_of(session, run.id), layouts, population_of(run))
