"""Generated plans of 200 to 20,000 jobs: auto beside an earlier release's, and beside memetic."""

import argparse
import math
from functools import partial
from itertools import product

from . import generated, peer, sets, tables
from .generated import Shape
from .runs import Bench, Plan, Run, together

SIZES = [(200, 0), (200, 10), (1000, 0), (1000, 20), (5000, 0), (5000, 40), (20000, 50)]

# By how much auto may cost more than each of these.
MARGINS = {"release": 0.01, "memetic": 0.03}


def declare_sizes(parser: argparse.ArgumentParser) -> None:
    sizes = sorted({jobs for jobs, _ in SIZES})
    parser.add_argument("--jobs", type=int, nargs="+", choices=sizes, default=sizes)


def chosen_shapes(options: argparse.Namespace) -> list[Shape]:
    return [
        Shape(jobs, families, due_dates, releases)
        for (jobs, families), due_dates, releases in product(
            SIZES, generated.DUE_DATES, (False, True)
        )
        if jobs in options.jobs
    ]


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("release", help="the earlier release's executable")
    declare_sizes(parser)
    parser.add_argument(
        "--every", type=sets.count, default=1, metavar="K", help="keep the first of every K plans"
    )
    parser.add_argument(
        "--beside",
        nargs="+",
        default=[],
        metavar="SOLVER",
        help="more solvers for the table, such as atcs or a peer; they may refuse a plan",
    )
    generated.declare(parser)


def measure(bench: Bench, options: argparse.Namespace) -> None:
    bench.warm_up(options.release)
    shapes = chosen_shapes(options)[:: options.every]
    plans = [shape.generate(bench, options.plan_seed) for shape in shapes]
    others = [*MARGINS, *options.beside]
    cases = list(product(plans, ["auto", *others]))
    made = together(options.at_once, [partial(_solve, bench, *case, options) for case in cases])
    by_plan = [{run.variant: run for run in made if run.plan == plan.name} for plan in plans]
    rows = []
    for shape, runs in zip(shapes, by_plan):
        bench.cross_check(list(runs.values()))
        auto = runs["auto"]
        figures = [tables.cost(auto), f"{auto.gap:.1%}"]
        rows.append([*shape.cells(), *figures, *(_cell(auto, runs[other]) for other in others)])
    ratios = [f"`auto` / {other}" for other in others]
    tables.show([*generated.SHAPE, "`auto`", "certified gap", *ratios], rows)
    tables.show(
        ["`auto` against", "plans", "better", "equal", "worse", "worst ratio", "beyond the margin"],
        (_counts(other, [(runs["auto"], runs[other]) for runs in by_plan]) for other in MARGINS),
    )


def _solve(bench: Bench, plan: Plan, variant: str, options: argparse.Namespace) -> Run:
    if variant == "release":
        return bench.solve(plan, variant, ["--solver=auto"], executable=options.release)
    guest = variant in options.beside
    environment = peer.plugins() if guest else {}
    return bench.solve(
        plan, variant, [f"--solver={variant}"], environment=environment, may_refuse=guest
    )


def _cell(auto: Run, other: Run) -> str:
    if not other.allowed:
        return "–"
    ratio = tables.ratio(auto, other)
    return f"{ratio:.4f}" if 0 < ratio < math.inf else f"cost {tables.cost(other)}"


def _counts(other: str, pairs: list[tuple[Run, Run]]) -> list[object]:
    better = sum(tables.beats(auto, run) for auto, run in pairs)
    worse = sum(tables.beats(run, auto) for auto, run in pairs)
    ratios = [tables.ratio(auto, run) for auto, run in pairs]
    beyond = f"{sum(ratio > 1 + MARGINS[other] for ratio in ratios)} over {MARGINS[other]:.0%}"
    equal = len(pairs) - better - worse
    return [other, len(pairs), better, equal, worse, f"{max(ratios):.4f}", beyond]
