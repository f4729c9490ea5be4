"""Make a seeded sample of small errors in the engineering modules, one at a time, and see whether the tests notice.

python -m tests.tools.mutate [--seed 1] [--count 300] [--only REGEX] [--save FILE] [--survivors-of FILE] [TEST_PATH ...]

Each error lives in the memory of a forked process, so no file changes; Windows has no fork. Only tests of values
count: not those that compare a printed page with the code's own result, and not the check of dimensions.
"""

import argparse
import gc
import json
import os
import random
import re
import signal
import sys
import time
from collections import Counter
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol

import calc
from calc.registry import find_sheet
from tests.tools.mutations import TOPICS, all_mutations

TESTS = [
    *(f"tests/{folder}" for folder in (*TOPICS, "materials", "tables")),
    "tests/test_cases.py",
]
BUDGET = 12  # seconds of CPU for one mutation; what is not noticed by then counts as a survivor


def forked(work, *arguments):
    """What `work` returns in a child process, or None if the child's timer ends it."""
    reader, writer = os.pipe()
    if (child := os.fork()) == 0:
        try:
            with os.fdopen(writer, "w") as pipe:
                json.dump(work(*arguments), pipe)
        except BaseException:
            sys.excepthook(*sys.exc_info())
            os._exit(1)
        os._exit(0)
    os.close(writer)
    with os.fdopen(reader) as pipe:
        answer = pipe.read()
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status == -signal.SIGPROF:
        return None
    if status:
        raise RuntimeError(f"{work.__name__} ended with status {status}")
    return json.loads(answer)


def forget_results():
    """A cached value would hide the code that computed it."""
    for name, module in list(sys.modules.items()):
        if name.startswith(tuple(f"calc.{topic}." for topic in TOPICS)):
            for value in vars(module).values():
                if hasattr(type(value), "cache_clear") and value.__module__ == name:
                    value.cache_clear()


def passes(test):
    return not any(report.failed for report in runtestprotocol(test, log=False))


def survey(tests, mutations):
    """For each mutation, the (seconds, index) of the tests that reach it; and the tests that fail as it is."""
    reached, reaching, failing, file = set(), [[] for _ in mutations], [], None
    for number, mutation in enumerate(mutations):
        mutation.watch(lambda number=number: reached.add(number))
    for index, test in enumerate(tests):
        if file != (file := test.path):
            forget_results()
        reached.clear()
        start = time.process_time()
        if not passes(test):
            failing.append(test.nodeid)
            continue
        for number in reached:
            reaching[number].append((time.process_time() - start, index))
    return reaching, failing


def attempt(mutation, tests):
    mutation.apply()
    signal.setitimer(signal.ITIMER_PROF, BUDGET)
    return next((["noticed", test.nodeid] for test in tests if not passes(test)), ["survived", None])


def cheapest_first(reaching, tests):
    """Files take turns, so that one file of many quick tests does not hold up the rest."""
    spent, order = Counter(), []
    for seconds, index in sorted(reaching):
        spent[tests[index].path] += seconds
        order.append((spent[tests[index].path], index))
    return [tests[index] for _, index in sorted(order)]


class Trials:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, mutations):
        self.mutations, self.outcomes = mutations, {}

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            raise session.Interrupted("the tests cannot be collected")
        for id in calc.sheets():  # every child then has the tables and the units ready
            find_sheet(id).solve(dict(find_sheet(id).example))
        forget_results()
        gc.freeze()
        reaching, failing = forked(survey, session.items, self.mutations)
        for name in failing:
            print("fails with no mutation, left out:", name)
        for mutation, found in zip(self.mutations, reaching, strict=True):
            tests = cheapest_first(found, session.items)
            outcome = (forked(attempt, mutation, tests) or ["timed out", None]) if tests else ["not reached", None]
            self.outcomes[mutation.name] = outcome
            if outcome[0] != "noticed":
                print(f"{outcome[0]}: {mutation.name}", flush=True)
        return True


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("tests", nargs="*", default=TESTS)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--only", help="in place of a sample, every mutation whose name matches this expression")
    parser.add_argument("--save", type=Path, help="write each mutation's outcome and the test that noticed, as JSON")
    parser.add_argument("--survivors-of", type=Path, help="try again what a saved run of the same code left")
    arguments = parser.parse_args()

    mutations, outcomes = all_mutations(), {}
    if arguments.survivors_of:
        outcomes = json.loads(arguments.survivors_of.read_text(encoding="utf-8"))
        left = {name for name, (outcome, _) in outcomes.items() if outcome != "noticed"}
        sample = [mutation for mutation in mutations if mutation.name in left]
        if len(sample) != len(left):
            parser.error("the code has changed since that run")
    elif arguments.only:
        sample = [mutation for mutation in mutations if re.search(arguments.only, mutation.name)]
    else:
        sample = sorted(random.Random(arguments.seed).sample(mutations, arguments.count), key=mutations.index)
    trials = Trials(sample)
    if status := pytest.main(["-qq", "--tb=no", "-s", "-p", "no:cacheprovider", *arguments.tests], plugins=[trials]):
        sys.exit(status)
    outcomes |= trials.outcomes
    if arguments.save:
        arguments.save.write_text(json.dumps(outcomes, indent=1, ensure_ascii=False), encoding="utf-8")
    counts = Counter(outcome for outcome, _ in outcomes.values())
    print(f"{len(outcomes)} of {len(mutations)} mutations:", ", ".join(f"{n} {what}" for what, n in counts.items()))


if __name__ == "__main__":
    main()
