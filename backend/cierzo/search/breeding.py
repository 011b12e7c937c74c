"""How a child starts: at random, from two parents, or from one that is changed. Pinned turbines are left out here."""

from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from cierzo.numeric import Array, Indices
from cierzo.search.model import Model
from cierzo.search.state import Genes


class Embryo(NamedTuple):
    """Turbines in order of precedence. Those with no room are dropped, and so are those past `turbines`."""

    genes: Genes
    turbines: int
    warmth: float
    still: int = 0  # so many of the first stay where they are while the others are warm


def _between(random: np.random.Generator, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def _heading(random: np.random.Generator) -> Array:
    angle = random.uniform(0, 2 * np.pi)
    return np.array([np.sin(angle), np.cos(angle)])


def founder(model: Model, random: np.random.Generator, option: int, is_crowded: bool) -> Embryo:
    """Turbines of one option at random spots or, where the minimum number barely fits, packed from one side."""
    spots = random.permutation(model.ground.spots)
    if is_crowded:
        spots = spots[np.argsort(spots @ _heading(random))]
    return Embryo(Genes.usual(spots, option), max(model.fewest, model.most // 2, 1) - model.pinned, 1.3)


def spares(model: Model, parent: Genes, random: np.random.Generator, count: int = 60) -> Genes:
    """Turbines like the parent's, at random spots."""
    like = parent.taken(random.integers(parent.size, size=count))
    return like._replace(points=random.choice(model.ground.spots, count))


def crossover(model: Model, mother: Genes, father: Genes, random: np.random.Generator) -> Embryo:
    """One parent's turbines on one side of a line, and the other's beyond it."""
    heading = _heading(random)
    along_mother, along_father = mother.points @ heading, father.points @ heading
    cut = np.quantile(along_mother, random.uniform(0.2, 0.8))
    depth = np.append(cut - along_mother, along_father - cut)
    fewest, most = sorted([mother.size, father.size])
    count = min(max(int((depth >= 0).sum()), fewest), most)
    genes = mother.joined(father).taken(np.argsort(-depth)).joined(spares(model, mother, random))
    return Embryo(genes, count, _between(random, 0.1, 0.5))


def mutation(model: Model, parent: Genes, offered: Indices, random: np.random.Generator) -> Embryo:
    """The parent reheated: as a whole, or in a neighbourhood or two, which may get another option or number."""
    if random.random() < 0.3:
        return Embryo(parent.joined(spares(model, parent, random)), parent.size, _between(random, 0.3, 0.9))
    # Two neighbourhoods can pass a turbine, or their shares of a noise limit, from one to the other.
    centres = random.choice(parent.points, random.integers(1, 3))
    furthest_first = np.argsort(-cdist(parent.points, centres).min(axis=1))
    genes, still = parent.taken(furthest_first), max(parent.size - int(_between(random, 4, 20)), 0)
    if random.random() < 0.15:
        genes.option[still:] = random.choice(offered)
    count = parent.size + int(random.choice([-1, 0, 0, 1]))
    count = int(np.clip(count, max(model.fewest - model.pinned, 1), model.most))
    return Embryo(genes.joined(spares(model, parent, random)), count, _between(random, 0.5, 1.4), still)


def converted(genes: Genes, offered: Indices) -> Genes:
    """With only those options."""
    return genes._replace(option=np.where(np.isin(genes.option, offered), genes.option, offered[-1]))
