"""Which existing roads or lines some new ones lead to."""

from collections import defaultdict

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

# A new road or line may end on an existing one that is drawn this far from its end.
JOINED_M = 0.5


def anchors_reached(
    places: list[shapely.Geometry], paths: list[shapely.Geometry], anchors: list[shapely.Geometry]
) -> list[set[int]]:
    """For each place, the anchors that it stands on or that the paths join it to."""
    pieces = np.array(places + paths, dtype=object)
    tree = shapely.STRtree(pieces)
    first, second = tree.query(pieces, predicate="dwithin", distance=JOINED_M)
    group = connected_components(coo_array((np.ones(len(first)), (first, second))), directed=False)[1]
    reached = defaultdict(set)
    for piece, anchor in shapely.STRtree(anchors).query(pieces, predicate="dwithin", distance=JOINED_M).T.tolist():
        reached[group[piece]].add(anchor)
    return [reached[own] for own in group[: len(places)]]
