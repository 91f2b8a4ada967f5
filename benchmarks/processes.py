"""Times whole processes against their baselines, and prints rows for ratios.py. Called by benchmarks/run."""

import itertools
import json
import math
import os
import pathlib
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable

ROWS = 1_000_000
SAMPLES = "profiles-samples/samples/"
Work = Callable[[], object]


def alternately(rounds: int, *works: Work) -> list[float]:
    """The median milliseconds of each work. They take turns, so that a change in the machine's speed meets all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds):
        for work, own in zip(works, times):
            start = time.perf_counter()
            work()
            own.append(1e3 * (time.perf_counter() - start))
    return [statistics.median(own) for own in times]


def process(*command: str, **environment: str) -> Work:
    return lambda: subprocess.run(command, env=os.environ | environment, check=True, capture_output=True, timeout=300)


def row(*fields: object) -> None:
    print(*fields, sep="\t")


def check(classes: str) -> None:
    samples = sorted(pathlib.Path(SAMPLES).glob("*.json"))
    baseline, *times = alternately(
        11,
        process("java", "-cp", classes, "org.motionlaw.benchmarks.OneLine"),
        *(checking(sample) for sample in samples),
    )
    slowest = samples[times.index(max(times))].name
    row(f"check of the median of {len(samples)} samples; a JVM that prints one line", statistics.median(times), baseline, "ms", "at most", 4)
    row(f"the same, of the slowest, {slowest}", max(times), baseline, "ms", "at most", 4)


def checking(sample: pathlib.Path) -> Work:
    """A sample may break a requirement on purpose, which gives the status 1."""

    def work() -> None:
        result = subprocess.run(["./motionlaw", "check", str(sample)], capture_output=True, check=False)
        assert result.returncode <= 1, result.stderr

    return work


def scipy_columns(project: str) -> Callable[[], list]:
    """The master and displacement to jerk at a million positions, by PPoly."""
    import numpy
    from scipy.interpolate import BSpline, PPoly

    with open(project, encoding="utf-8") as file:
        segment = json.load(file)["axes"][0]["segments"][0]
    clamp = segment["degree"] + 1
    knots = [0] * clamp + segment["knots"] + [segment["end"]] * clamp
    curve = PPoly.from_spline(BSpline(knots, segment["points"], segment["degree"]))
    curves = [curve.derivative(order) for order in range(4)]
    xs = numpy.linspace(0, segment["end"], ROWS)
    return lambda: [xs] + [derivative(xs) for derivative in curves]


def savetxt(project: str, table: str) -> None:
    import numpy

    numpy.savetxt(table, numpy.column_stack(scipy_columns(project)()), fmt="%.12g", delimiter=",")


def csv(project: str) -> None:
    """Each round writes new files, because deleting a long one is no part of either program."""
    with tempfile.TemporaryDirectory() as folder:
        tables = (f"{folder}/{number}.csv" for number in itertools.count())
        export = ["./motionlaw", "export", project, "--points", str(ROWS), "-o"]
        ours, theirs = alternately(
            5,
            lambda: process(*export, next(tables), JAVA_OPTS="-Xmx64m")(),
            lambda: process(sys.executable, __file__, "savetxt", project, next(tables))(),
        )
    row("a million-row CSV in a 64 MB heap; SciPy with savetxt", ours, theirs, "ms", "faster", 5)


def start(class_path: str) -> None:
    """The editor against an empty window. Both have an archive of their classes, or neither has."""
    image = pathlib.Path("target/packaging/image")
    packaged = next(path for path in (image / "motionlaw/bin/motionlaw", image / "MotionLaw.app/Contents/MacOS/MotionLaw") if path.exists())
    java = ["java", "@config/jvm.options", "-cp", class_path]
    empty = "org.motionlaw.benchmarks.EmptyWindow"
    with tempfile.TemporaryDirectory() as home:
        trial = {"MOTIONLAW_HOME": home, "MOTIONLAW_TRIAL_START": "1", "JAVA_TOOL_OPTIONS": "-Dprism.order=sw"}
        archive = f"-XX:SharedArchiveFile={home}/empty.jsa"
        process(*java, "-Xshare:off", f"-XX:DumpLoadedClassList={home}/empty.txt", empty, **trial)()
        process(*java, "-Xshare:dump", f"-XX:SharedClassListFile={home}/empty.txt", archive)()
        # The launcher writes the editor's archive as its first window closes.
        process("./motionlaw", **trial)()
        plots = trial | {"MOTIONLAW_TRIAL_START": "plots"}
        shared, launcher, package, whole, plain, editor = alternately(
            5,
            process(*java, archive, empty, **trial),
            process("./motionlaw", **plots),
            process(str(packaged), **plots),
            process("./motionlaw", **trial),
            process(*java, empty, **trial),
            process(*java, "org.motionlaw.app.Main", **plots),
        )
    row("start to first plot, from the launcher; an empty window, both with an archive", launcher, shared, "ms", "at most", 2.5)
    row("the same, from a package", package, shared, "ms", "at most", 2.5)
    row("the same, both without an archive", editor, plain, "ms", "at most", 2.5)
    print(f"start to the whole window, from the launcher: {whole:.0f} ms, {whole / shared:.2f} times the empty window")


def core(project: str, results: str) -> None:
    """JMH's results: each on a line, and as ratios those that have a target."""
    milliseconds, megabytes = {}, {}
    for result in json.loads(pathlib.Path(results).read_text(encoding="utf-8")):
        parameters = (f"{key}={value}" for key, value in sorted(result.get("params", {}).items()))
        name = " ".join([result["benchmark"].rsplit(".", 1)[1], *parameters])
        milliseconds[name] = result["primaryMetric"]["score"]
        megabytes[name] = result["secondaryMetrics"]["gc.alloc.rate.norm"]["score"] / 1e6
        print(f"{name}: {milliseconds[name]:.4g} ms, {megabytes[name]:.4g} MB allocated")
    (theirs,) = alternately(5, scipy_columns(project))
    row("displacement to jerk at a million positions; SciPy's PPoly", milliseconds["evaluate"], theirs, "ms", "faster", 10)
    nonlinear, linear = milliseconds["optimizeCam"], milliseconds["optimize"]
    row("optimising against lift-off and stress; a linear request", nonlinear, linear, "ms", "at most", 5)
    for large in (name for name in milliseconds if name.endswith("points=20000")):
        small = large.replace("20000", "2000")
        row(f"{large}; 2000 points", milliseconds[large], milliseconds[small], "ms", "at most", 15)
        row("the same, allocated", megabytes[large], megabytes[small], "MB", "at most", 12)


def large_input(project: str) -> None:
    limits(project)
    fit()


def limits(project: str) -> None:
    """How long input past each stated limit takes to be refused, in a heap of 256 MB."""
    head = '{"format": "motionlaw", "version": 1, "master": {"unit": "s"}, "axes": ['
    spline = head + '{"unit": "mm", "segments": [{"type": "spline", "end": 1, "degree": '
    cases = {
        "project size": ("check", " " * (33 << 20)),
        "nesting": ("check", "[" * (30 << 20)),
        "axes": ("check", head + "{}," * (10 << 20)),
        "control points": ("check", spline + '3, "points": [' + "0.5," * (7 << 20)),
        "degree": ("check", spline + '21, "points": []}]}]}'),
        "values": ("check", head + '{"measured": {"x": [' + "0.5," * (7 << 20)),
        "lists and objects": ("check", head + '{"limits": [' + '{"a":1},' * (3 << 20)),
        "table size": ("import", "1 2\n" * (26 << 20)),
        "table rows": ("import", "".join(f"{row} 0.5\n" for row in range(ROWS + 1))),
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, (command, text) in cases.items():
            file = pathlib.Path(folder, "input")
            file.write_text(text, encoding="utf-8")
            refusal(name, [command, str(file)])
    refusal("export rows", ["export", project, "--points", "20000001"])


def refusal(name: str, arguments: list[str]) -> None:
    def work() -> None:
        environment = os.environ | {"JAVA_OPTS": "-Xmx256m"}
        result = subprocess.run(["./motionlaw", *arguments], env=environment, capture_output=True, check=False)
        assert result.returncode == 2 and b"limit" in result.stderr, result.stderr

    print(f"refusal of {name}: {alternately(1, work)[0]:.0f} ms")


def fit() -> None:
    noise = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        table = pathlib.Path(folder, "table.csv")
        lifts = (10 * math.sin(math.pi * row / 100_000) ** 4 + noise.gauss(0, 0.002) for row in range(100_000))
        table.write_text("".join(f"{row * 0.0036:.4f},{lift:.5f}\n" for row, lift in enumerate(lifts)), encoding="utf-8")
        (ours,) = alternately(1, process("./motionlaw", "import", str(table), "--cyclic"))
    print(f"import of 100,000 noisy rows: {ours:.0f} ms")


if __name__ == "__main__":
    PARTS = {"check": check, "csv": csv, "savetxt": savetxt, "start": start, "core": core, "input": large_input}
    PARTS[sys.argv[1]](*sys.argv[2:])
