"""Runs the command line, checks each answer against what is known, and keeps it."""

import csv
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass, fields, replace
from decimal import Decimal
from itertools import permutations
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
NO_ALLOWED_ORDER = 3

# Above the cost of any order of the measured plans, so the first allowed one ends the run.
FIRST_ALLOWED = f"--target={10**15}"


class Refusal(Exception):
    """The measurement cannot be made as asked. The message gives the cause and a remedy."""


@dataclass(frozen=True)
class Plan:
    """A file that has an allowed order. Solvers are never told its known value."""

    name: str
    file: Path
    known: Decimal | None = None
    known_is_optimal: bool = False
    breaks_ties: bool = True
    converted_from: Path | None = None


@dataclass(frozen=True)
class Run:
    """One row. The seconds are the solve's own; the wall time adds Java's start and the reading."""

    plan: str
    variant: str
    seed: int
    time_limit: float
    known: Decimal | None
    wall_seconds: float
    peak_mb: int
    status: str = "failed"
    objective: Decimal = Decimal(0)
    bound: Decimal = Decimal(0)
    setup: Decimal = Decimal(0)
    setup_bound: Decimal = Decimal(0)
    seconds: float = 0
    seconds_to_best: float = 0

    @property
    def allowed(self) -> bool:
        return self.status in ("optimal", "feasible")

    @property
    def proved(self) -> bool:
        return self.status == "optimal"

    @property
    def matched(self) -> bool:
        return self.allowed and self.known is not None and self.objective <= self.known

    @property
    def gap(self) -> Decimal:
        """The certified gap of an allowed order: (cost - bound) / cost."""
        return 1 - self.bound / self.objective if self.objective else Decimal(0)


class Bench:
    """One measurement: its limits, its file of rows and what went wrong."""

    def __init__(self, rows: Path, time_limit: float, threads: int) -> None:
        if rows.exists():
            raise Refusal(f"{rows} exists. Name a new file, or remove it.")
        self.executable = os.environ.get("DUELINE", str(ROOT / "dueline"))
        self.time_limit = time_limit
        self.faults: list[str] = []
        self._threads = threads
        self._rows = rows
        self._writing = threading.Lock()
        self._scratch = tempfile.TemporaryDirectory(prefix="dueline-measure-")
        self.scratch = Path(self._scratch.name)

    def __enter__(self) -> "Bench":
        self.warm_up(self.executable)
        return self

    def __exit__(self, *_: object) -> None:
        self._scratch.cleanup()

    @staticmethod
    def warm_up(executable: str) -> None:
        """Starts an executable once, so that no measured run includes its build or its archive."""
        environment = {**os.environ, "DUELINE_ARCHIVE": "wait"}
        command = [executable, "--version"]
        if subprocess.run(command, stdout=sys.stderr, env=environment, check=False).returncode:
            raise Refusal(f"{executable} does not start. Name a Dueline that does.")

    def generate(self, recipe: str, name: str, seed: int, **parameters: object) -> Plan:
        file = self.scratch / f"{name}.dueline"
        options = [f"--{key.replace('_', '-')}={value}" for key, value in parameters.items()]
        command = [self.executable, "generate", f"--recipe={recipe}", f"--seed={seed}", *options]
        made = subprocess.run(command, stdout=subprocess.PIPE, check=False)
        if made.returncode:
            raise Refusal(f"{name} could not be generated, for the reason above.")
        file.write_bytes(made.stdout)
        return Plan(name, file)

    def solve(
        self,
        plan: Plan,
        variant: str = "auto",
        options: Sequence[str] = (),
        *,
        seed: int = 1,
        executable: str | None = None,
        environment: Mapping[str, str] | None = None,
        time_limit: float | None = None,
        threads: int | None = None,
        may_refuse: bool = False,
    ) -> Run:
        limit = time_limit or self.time_limit
        command = [executable or self.executable, "solve", str(plan.file), "--json", "--quiet"]
        command += [f"--time-limit={limit}", f"--threads={threads or self._threads}"]
        command += [f"--seed={seed}", *options]
        if not plan.breaks_ties:
            command.append("--tie-break=none")
        code, output, wall, peak = execute(command, environment or {})
        run = Run(plan.name, variant, seed, limit, plan.known, wall, peak)
        if code in (0, NO_ALLOWED_ORDER):
            run = _with_result(run, output)
        elif may_refuse:
            self._keep(run)
            return run
        self.record(plan, run)
        return run

    def evaluate(
        self,
        plan: Plan,
        variant: str,
        options: Sequence[str],
        *,
        executable: str,
        environment: Mapping[str, str],
    ) -> Run:
        """Evaluates the jobs as they are listed, which must cost the plan's known value."""
        command = [executable, "evaluate", str(plan.file), "--json", "--quiet", *options]
        code, output, wall, peak = execute(command, environment)
        run = Run(plan.name, variant, 0, 0, plan.known, wall, peak)
        if code == 0:
            objective = Decimal(json.loads(output)["objective"])
            run = replace(run, status="feasible", objective=objective)
        if code != 0 or run.objective != plan.known:
            self.faults.append(f"{plan.name}, {variant}: {run.objective} is not {plan.known}")
        self._keep(run)
        return run

    def record(self, plan: Plan, run: Run) -> None:
        """Checks a run against what is known of its plan, and keeps it."""
        self._check(plan, run)
        self._keep(run)

    def cross_check(self, runs: Sequence[Run]) -> None:
        """Among the runs of one plan, each order is a check on every other's bound."""
        self.faults += [
            f"{one.plan}: the bound of {one.variant} exceeds the cost of {other.variant}"
            for one, other in permutations(runs, 2)
            if other.allowed and one.bound > other.objective
        ]

    def _check(self, plan: Plan, run: Run) -> None:
        name = f"{run.plan}, {run.variant}"
        if run.status == "failed":
            self.faults.append(f"{name}: the command failed")
        elif run.status == "infeasible":
            self.faults.append(f"{name}: called infeasible, but an allowed order is known")
        elif plan.known is not None and run.bound > plan.known:
            self.faults.append(f"{name}: the bound {run.bound} exceeds the known {plan.known}")
        elif plan.known_is_optimal and run.matched and run.objective != plan.known:
            self.faults.append(f"{name}: {run.objective} is below the optimum {plan.known}")

    def _keep(self, run: Run) -> None:
        self._rows.parent.mkdir(parents=True, exist_ok=True)
        with self._writing, self._rows.open("a", newline="", encoding="utf-8") as out:
            writer = csv.DictWriter(out, [field.name for field in fields(Run)])
            if out.tell() == 0:
                writer.writeheader()
            writer.writerow(asdict(run))
        print(
            f"{run.plan}, {run.variant}: {run.status} {run.objective}, bound {run.bound},"
            f" {run.seconds:.2f} s",
            file=sys.stderr,
        )


def heap(size: str) -> dict[str, str]:
    """The environment that limits Java's heap."""
    return {"JAVA_OPTS": f"-Xmx{size} {os.environ.get('JAVA_OPTS', '')}"}


def together(at_once: int, runs: Iterable[Callable[[], Run]]) -> list[Run]:
    """Makes the runs, so many at a time, and gives them in the same order."""
    with ThreadPoolExecutor(at_once) as pool:
        return list(pool.map(lambda run: run(), runs))


def read_rows(rows: Path) -> list[Run]:
    """The runs of an earlier measurement."""
    with rows.open(newline="", encoding="utf-8") as file:
        try:
            return [
                Run(**{field.name: _parse(field.type, row[field.name]) for field in fields(Run)})
                for row in csv.DictReader(file)
            ]
        except (KeyError, TypeError, ValueError, ArithmeticError) as problem:
            raise Refusal(f"{rows} holds no runs. Name a file that this part wrote.") from problem


def _parse(kind: object, text: str) -> Any:
    if isinstance(kind, type):
        return kind(text)
    return Decimal(text) if text else None


def execute(command: list[str], environment: Mapping[str, str]) -> tuple[int, bytes, float, int]:
    """The exit code, the output, the wall seconds and the peak resident megabytes."""
    with tempfile.TemporaryFile() as output:
        start = time.monotonic()
        process = subprocess.Popen(command, stdout=output, env={**os.environ, **environment})
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.monotonic() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        units_per_mb = 2**20 if sys.platform == "darwin" else 2**10
        return process.returncode, output.read(), round(wall, 3), usage.ru_maxrss // units_per_mb


def _with_result(run: Run, output: bytes) -> Run:
    result = json.loads(output, parse_float=Decimal)
    return replace(
        run,
        status=result["status"],
        objective=Decimal(result["objective"]),
        bound=Decimal(result["lowerBound"]),
        setup=Decimal(result["totalSetup"]),
        setup_bound=Decimal(result.get("setupBound", 0)),
        seconds=float(result["seconds"]),
        seconds_to_best=float(result["secondsToBest"]),
    )
