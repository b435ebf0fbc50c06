"""Generated plans with loose due dates, whose cost scatters: auto beside memetic, by many seeds."""

import argparse
from functools import partial
from itertools import product
from statistics import mean

from . import generated, plans, sets, tables
from .generated import Shape
from .runs import Bench, together

SOLVERS = ["auto", "memetic"]


def declare(parser: argparse.ArgumentParser) -> None:
    plans.declare_sizes(parser)
    parser.add_argument("--seeds", type=sets.count, default=5, help="runs a plan; default: 5")
    generated.declare(parser)


def measure(bench: Bench, options: argparse.Namespace) -> None:
    shapes = [shape for shape in plans.chosen_shapes(options) if shape.due_dates == "loose"]
    rows = [[*shape.cells(), *_figures(bench, shape, options)] for shape in shapes]
    tables.show([*generated.SHAPE, *SOLVERS, "ratio of the means"], rows)


def _figures(bench: Bench, shape: Shape, options: argparse.Namespace) -> list[str]:
    plan = shape.generate(bench, options.plan_seed)
    runs = together(
        options.at_once,
        [
            partial(bench.solve, plan, solver, [f"--solver={solver}"], seed=seed)
            for seed, solver in product(range(1, options.seeds + 1), SOLVERS)
        ],
    )
    bench.cross_check(runs)
    auto, memetic = ([run.objective for run in runs if run.variant == each] for each in SOLVERS)
    ranges = [f"{min(costs):,} to {max(costs):,}" for costs in (auto, memetic)]
    return [*ranges, f"{mean(auto) / mean(memetic):.3f}" if any(memetic) else "–"]
