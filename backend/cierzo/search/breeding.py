"""How a child starts: at random, from two parents, or from one that is changed."""

from dataclasses import dataclass

import numpy as np

from cierzo.numeric import Array, Indices
from cierzo.search.model import Model
from cierzo.search.population import Individual, Population

# Starting temperatures, as shares of one turbine's yield.
HOT, WARM, MILD = 0.015, 0.002, 0.0003


@dataclass(frozen=True)
class Embryo:
    """Candidate turbines in order of precedence. Those with no room are dropped, and so are those past `count`."""

    points: Array
    option: Indices
    count: int
    temperature: float
    substations: Array | None = None
    room_kw: float = np.inf  # in the grid


def _between(random: np.random.Generator, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def _heading(random: np.random.Generator) -> Array:
    angle = random.uniform(0, 2 * np.pi)
    return np.array([np.sin(angle), np.cos(angle)])


def founder(model: Model, random: np.random.Generator, option: int, is_crowded: bool) -> Embryo:
    """Turbines of one option at random spots or, where the minimum number barely fits, packed from one side."""
    spots = random.permutation(model.ground.spots)
    if is_crowded:
        spots, option = spots[np.argsort(spots @ _heading(random))], int(model.spacing_m.argmin())
    count = int(random.integers(model.fewest, max(model.fewest, model.most // 2) + 1))
    return Embryo(spots, np.full(len(spots), option), count, HOT)


def crossover(mother: Individual, father: Individual, random: np.random.Generator) -> Embryo:
    """One parent's turbines on one side of a line, and the other's beyond it."""
    heading = _heading(random)
    along_mother, along_father = mother.points @ heading, father.points @ heading
    cut = np.quantile(along_mother, random.uniform(0.25, 0.75))
    points, option = np.vstack([mother.points, father.points]), np.append(mother.option, father.option)
    depth = np.append(cut - along_mother, along_father - cut)
    order = np.argsort(-depth)
    fewest, most = sorted([len(mother.option), len(father.option)])
    count = min(max(int((depth >= 0).sum()), fewest), most)
    return Embryo(points[order], option[order], count, _between(random, MILD, HOT / 2), mother.substations)


def mutation(model: Model, parent: Individual, random: np.random.Generator) -> Embryo:
    """The parent reheated, perhaps with a neighbourhood cleared or given another type, or with one more turbine."""
    points, option, count = parent.points, parent.option.copy(), len(parent.option)
    nearest = np.argsort(np.hypot(*(points - points[random.integers(count)]).T))
    draw, spots = random.random(), random.choice(model.ground.spots, 300)
    if draw < 0.25:
        kept = nearest[random.integers(1, 5) :]
        points, option, count = points[kept], option[kept], count - int(random.integers(2))
    elif draw < 0.45:
        option[nearest[: random.integers(1, count + 1)]] = random.integers(len(model.spacing_m))
    elif draw < 0.6:
        count += 1
    option = np.append(option, random.choice(parent.option, len(spots)))
    return Embryo(np.vstack([points, spots]), option, max(count, 1), _between(random, WARM, HOT), parent.substations)


def polish(parent: Individual, random: np.random.Generator) -> Embryo:
    return Embryo(
        parent.points, parent.option, len(parent.option), _between(random, MILD / 10, WARM), parent.substations
    )


def conceive(model: Model, population: Population, random: np.random.Generator, spent: float) -> Embryo:
    """A child of the population. As the budget runs out, polishing the best takes over from exploring."""
    mother, father = population.parents(random)
    if random.random() < spent**4:
        return polish(population.members[0], random)
    if mother is not father and random.random() < 0.5:
        return crossover(mother, father, random)
    return mutation(model, mother, random)
