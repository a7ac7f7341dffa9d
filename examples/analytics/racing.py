"""Has several engines answer in turns, checks that they agree, and prints their best times.

An engine has a `name`, and its `ask(question)` gives the seconds, the number of rows and a checksum.
"""

import argparse
import math
import os
import subprocess
import sys
import time
from statistics import geometric_mean


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


class Pipelines:
    def __init__(self, process, name, prefix=""):
        self.process, self.name, self.prefix = process, name, prefix

    def ask(self, question):
        print(self.prefix + question, file=self.process.stdin, flush=True)
        return tuple(map(float, self.process.stdout.readline().split()))


def best_times(engines, question, rounds):
    """In milliseconds. Every answer has to agree with the first engine's."""
    turns = [[engine.ask(question) for engine in engines] for _ in range(rounds)]
    _, wanted_rows, wanted_checksum = turns[0][0]
    for engine, (_, rows, checksum) in zip(engines, turns[0]):
        is_close = checksum is None or math.isclose(checksum, wanted_checksum, rel_tol=1e-6, abs_tol=1e-6)
        if rows != wanted_rows or not is_close:
            sys.exit(f"{question}: {engine.name} gives another answer than {engines[0].name}")
    return [min(seconds for seconds, *_ in answers) * 1e3 for answers in zip(*turns)]


def print_row(name, times):
    """The last time is ours, and the first two are the peers'."""
    ratio = times[-1] / min(times[:2])
    cells = [name, *(f"{time:.0f}" for time in times), f"**{ratio:.2f}**" if ratio > 1 else f"{ratio:.2f}"]
    print(f"| {' | '.join(cells)} |", flush=True)
    return ratio


def print_table(engines, questions, rounds):
    print(f"| Question | {' | '.join(f'{engine.name}, ms' for engine in engines)} | Ratio |")
    print("| --- |" + " ---: |" * (len(engines) + 1))
    ratios = [print_row(question, best_times(engines, question, rounds)) for question in questions]
    print(f"| Geometric mean |{' |' * len(engines)} {geometric_mean(ratios):.2f} |")


def positive(text):
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments(description, questions, **sizes):
    """It also sets the number of threads, which Polars reads when it is imported."""
    parser = argparse.ArgumentParser(prog="run", description=description)
    parser.add_argument("program", help=argparse.SUPPRESS)
    parser.add_argument("questions", nargs="*", metavar="QUESTION", help=f"{', '.join(questions)}; all by default")
    for name, default in {**sizes, "rounds": 3}.items():
        parser.add_argument(f"--{name}", type=positive, default=default)
    arguments = parser.parse_intermixed_args()
    for question in set(arguments.questions) - set(questions):
        parser.error(f"there is no question {question}")
    arguments.questions = arguments.questions or list(questions)
    os.environ["POLARS_MAX_THREADS"] = os.environ["RAYON_NUM_THREADS"] = str(getattr(arguments, "threads", 1))
    return arguments


class Peer:
    """`answer` gives the number of rows and the checksum for a question."""

    def __init__(self, module, name, answer):
        self.name, self.answer = f"{name} {module.__version__}", answer

    def ask(self, question):
        seconds, totals = timed(lambda: self.answer(question))
        return seconds, *totals


def race(peers, arguments, folder, prefix=""):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([arguments.program], cwd=folder, **pipes) as process:
        print_table([*peers, Pipelines(process, "Pipeline", prefix)], arguments.questions, arguments.rounds)
