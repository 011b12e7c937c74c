"""The example `sierra`, and how well the search's estimate of its networks holds."""

import yaml

from cierzo.examples import example_files
from cierzo.formats.resolve import problem_of
from cierzo.search.budget import Budget, Clock
from cierzo.search.calibration import designed_costs, estimated_costs
from cierzo.search.hybrid import Hybrid
from cierzo.search.networks import NetworkSearch
from cierzo.search.scoring import Scorer
from cierzo.study.document import Study, parse
from cierzo.works.design import Designer
from tests.support.samples import with_files


def sierra(files=(), **search):
    contents = example_files("sierra") | dict(files)
    document = yaml.safe_load(contents["study.yaml"])
    document["search"] |= search
    return with_files(parse(Study, document), contents)


def estimate_errors(generations, seed):
    """Of the estimate for the best layout against its fully searched network: with the calibration, and without.

    The calibration is that which the search had before it found that layout.
    """
    problem, clock = problem_of(sierra()), Clock(Budget(generations=generations))
    designer = Designer(problem)
    scorer, best = Scorer(designer), None
    hybrid, before = Hybrid(scorer, clock, seed, threads=2), scorer.calibrator.calibration
    for is_last in hybrid.generations():
        if hybrid.population.best is not best:
            best, calibration = hybrid.population.best, before
        before = scorer.calibrator.calibration
        if is_last:
            break
    networks = NetworkSearch(designer, problem.layout_of(best.assessment.turbines), seed)
    list(networks.generations(Clock(Budget(generations=2)), threads=2))
    estimate = estimated_costs(scorer.model.works, best.outlook, networks.best)
    final = designed_costs(best.outlook, networks.best).sum()
    return estimate @ calibration / final - 1, estimate.sum() / final - 1
