"""The order books on one line: the worst of several seeds beside the best known cost."""

import argparse
import json
from dataclasses import replace
from functools import partial
from statistics import mean

from . import sets, tables
from .runs import Bench, Plan, Run


def declare(parser: argparse.ArgumentParser) -> None:
    sets.declare_sample(parser, ["order-books/one-line"])
    parser.add_argument("--seeds", type=sets.count, default=5, help="runs a plan; default: 5")
    parser.add_argument("--solver", default="auto", help="default: auto")
    parser.add_argument(
        "--rule",
        action="store_true",
        help="add a rule that good plans keep anyway: the job due last after the job due first",
    )


def measure(bench: Bench, options: argparse.Namespace) -> None:
    plans = [plan for chosen in sets.sample(options, bench.scratch).values() for plan in chosen]
    if options.rule:
        plans = [_with_rule(bench, plan) for plan in plans]
    seeds = range(1, options.seeds + 1)
    solve = partial(bench.solve, variant=options.solver, options=[f"--solver={options.solver}"])
    runs = [solve(plan, seed=seed) for plan in plans for seed in seeds]
    rows = [_figures(bench, plan, [run for run in runs if run.plan == plan.name]) for plan in plans]
    tables.show(["plan", "least cost", "mean", "worst", "worst above least", "worst gap"], rows)


def _figures(bench: Bench, plan: Plan, runs: list[Run]) -> list[str]:
    bench.cross_check(runs)
    costs = [run.objective for run in runs]
    least = min(costs if plan.known is None else [plan.known, *costs])
    above = f"{max(costs) / least - 1:.2%}" if least else "–"
    gap = f"{max(run.gap for run in runs):.1%}"
    return [plan.name, f"{least:,}", f"{mean(costs):,.0f}", f"{max(costs):,}", above, gap]


def _with_rule(bench: Bench, plan: Plan) -> Plan:
    document = json.loads(plan.file.read_text(encoding="utf-8"))
    jobs = sorted((job for job in document["jobs"] if job.get("weight", 1)), key=lambda j: j["due"])
    jobs[-1]["after"] = [jobs[0]["id"]]
    file = bench.scratch / f"{plan.file.stem}-rule.dueline"
    file.write_text(json.dumps({**document, "format": 2}), encoding="utf-8")
    return replace(plan, file=file)
