"""Public sets, side by side with the last release."""

import argparse
import math
from statistics import mean, stdev

from . import sets, tables
from .runs import Bench, Plan, Run

# A result gives its seconds to the millisecond.
TICK = 0.001


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("release", help="the earlier release's executable")
    sets.declare_sample(parser, ["rubin-ragatz", "cicirello"])
    parser.add_argument("--seeds", type=sets.count, default=1, help="default: 1")
    parser.add_argument(
        "--release-every",
        type=sets.count,
        default=1,
        metavar="K",
        help="run the release on the first of every K chosen instances only; default: 1",
    )


def measure(bench: Bench, options: argparse.Namespace) -> None:
    bench.warm_up(options.release)
    quality = []
    speed = []
    for name, plans in sets.sample(options, bench.scratch).items():
        release, present = _in_turns(bench, plans, options)
        for group, members in sets.groups(name, plans):
            old = [run for run in release if run.plan in members]
            new = {(run.plan, run.seed): run for run in present if run.plan in members}
            quality.append([group, "release", *tables.quality(old)])
            quality.append([group, "present", *tables.quality(list(new.values()))])
            speed.append([group, *_speed([(run, new[run.plan, run.seed]) for run in old])])
    tables.show(["set", "version", *tables.QUALITY], quality)
    ratios = ["solve: total", "geometric mean", "command: total", "geometric mean"]
    tables.show(["present / release", "pairs", *ratios[2:], "both proved", *ratios], speed)


def _in_turns(
    bench: Bench, plans: list[Plan], options: argparse.Namespace
) -> tuple[list[Run], list[Run]]:
    """The two take turns to go first, so that a drift of the machine favours neither."""
    sides = [("release", options.release), ("present", bench.executable)]
    runs: dict[str, list[Run]] = {side: [] for side, _ in sides}
    for index, plan in enumerate(plans):
        paired = index % options.release_every == 0
        for seed in range(1, options.seeds + 1):
            for side, executable in sides:
                if paired or side == "present":
                    runs[side].append(bench.solve(plan, side, seed=seed, executable=executable))
            if paired:
                sides.reverse()
    return runs["release"], runs["present"]


def _speed(pairs: list[tuple[Run, Run]]) -> list[object]:
    proved = [(old, new) for old, new in pairs if old.proved and new.proved]
    return [
        len(pairs),
        *_ratios([(old.wall_seconds, new.wall_seconds) for old, new in pairs]),
        len(proved),
        *_ratios([(old.seconds, new.seconds) for old, new in proved]),
        *_ratios([(old.wall_seconds, new.wall_seconds) for old, new in proved]),
    ]


def _ratios(times: list[tuple[float, float]]) -> list[str]:
    """The ratio of the sums, and the geometric mean of the ratios within two standard errors."""
    if len(times) < 2:
        return ["", ""]
    times = [(max(old, TICK), max(new, TICK)) for old, new in times]
    total = sum(new for _, new in times) / sum(old for old, _ in times)
    logs = [math.log(new / old) for old, new in times]
    error = 2 * stdev(logs) / math.sqrt(len(logs))
    low, middle, high = (math.exp(mean(logs) + shift) for shift in (-error, 0, error))
    return [f"{total:.3f}", f"{middle:.3f} ({low:.2f} to {high:.2f})"]
