"""The public sets, and samples of them."""

import argparse
import csv
import os
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fnmatch import fnmatchcase
from pathlib import Path

from . import foreign
from .runs import Plan, Refusal

# Each can be chosen like a set, and has a row of its own when its whole set is run.
SUBSETS = {
    "rubin-ragatz/35-45": r"PROB[67]\d+",
    "cicirello/1-40": r"wt_sds_([1-3]?\d|40)",
    "cicirello/41-120": r"wt_sds_(4[1-9]|[5-9]\d|1\d\d)",
    "sfs/50-70": r".*_J[57]0_.*",
    "sfs/tight-100": r"tight_J100_.*",
    "sfs/loose-100": r"loose_J100_.*",
    "order-books/one-line": r"book-.*",
    "geiger/100": r"wt_100_.*",
    "geiger/1000": r"wt_1000_.*",
    "tanaka-wt/150-200": r"wt(150|200)_.*",
}


def count(text: str) -> int:
    """An option's value that must be 1 or more."""
    if int(text) < 1:
        raise argparse.ArgumentTypeError("use 1 or more")
    return int(text)


def declare_sample(parser: argparse.ArgumentParser, sets: list[str], every: int = 1) -> None:
    parser.add_argument(
        "--sets",
        nargs="*",
        default=sets,
        metavar="SET",
        help=f"public folders, paths of single plans, or some of {', '.join(SUBSETS)};"
        f" default: {' '.join(sets)}",
    )
    parser.add_argument(
        "--only", nargs="+", default=["*"], metavar="NAME", help="* and ? are wildcards"
    )
    parser.add_argument(
        "--every",
        type=count,
        default=every,
        metavar="K",
        help=f"keep the first of every K instances; default: {every}",
    )


def sample(options: argparse.Namespace, scratch: Path) -> dict[str, list[Plan]]:
    """The chosen plans by set. A single file is a set of its own, and always chosen."""
    chosen = {}
    for name in options.sets:
        if Path(name).is_file():
            chosen[name] = [Plan(Path(name).name, Path(name))]
            continue
        plans = [p for p in _read(name) if any(fnmatchcase(p.name, o) for o in options.only)]
        if plans:
            chosen[name] = [_readable(plan, scratch) for plan in plans[:: options.every]]
    if options.sets and not chosen:
        raise Refusal("No instance has such a name. Take the names from the set's files.")
    return chosen


def groups(name: str, plans: list[Plan]) -> Iterator[tuple[str, set[str]]]:
    """The rows to report, with their plans' names: the set, then its smaller subsets."""
    names = {plan.name for plan in plans}
    yield name, names
    for subset, pattern in SUBSETS.items():
        members = {member for member in names if re.fullmatch(pattern, member)}
        if subset.startswith(f"{name}/") and members and members != names:
            yield subset, members


def _read(name: str) -> list[Plan]:
    """In the order of the set's optima.csv, or by name if it has none."""
    if name in SUBSETS:
        return [p for p in _read(name.split("/")[0]) if re.fullmatch(SUBSETS[name], p.name)]
    if "DUELINE_BENCHMARKS" not in os.environ:
        raise Refusal("Set DUELINE_BENCHMARKS to the folder of the public benchmarks.")
    folder = Path(os.environ["DUELINE_BENCHMARKS"]) / name
    if not folder.is_dir():
        raise Refusal(f"{name} is no file, and {folder} is no folder. Name a set or a plan.")
    files = {file.stem: file for file in sorted(folder.iterdir())}
    if "optima" not in files:
        return [Plan(instance, file) for instance, file in files.items()]
    plans = []
    with files["optima"].open(newline="", encoding="utf-8") as optima:
        for row in csv.DictReader(optima):
            instance = row["instance"]
            if instance not in files:
                raise Refusal(f"{folder} has no file for {instance}. Use a set with one for each.")
            optimal = row["status"] == "optimal"
            plans.append(Plan(instance, files[instance], Decimal(row["value"]), optimal))
    return plans


def _readable(plan: Plan, scratch: Path) -> Plan:
    """A converted plan is solved for its cost alone, as the benchmark formats are."""
    if plan.file.parent.name not in foreign.READERS:
        return plan
    file = foreign.convert(plan.file, scratch)
    return replace(plan, file=file, breaks_ties=False, converted_from=plan.file)
