# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs the test_*.py files, or the named tests, with one line of output for each test."""
import sys
import unittest
from pathlib import Path


class Lines(unittest.TestResult):
    def addSuccess(self, test):
        print("ok", test.id())

    def addSkip(self, test, reason):
        print(f"{test.id()}: skipped, as {reason}")


def main() -> int:
    loader = unittest.defaultTestLoader
    names = sys.argv[1:] or sorted(path.stem for path in Path(__file__).parent.glob("test_*.py"))
    result = loader.loadTestsFromNames(names).run(Lines())
    for test, trace in result.failures + result.errors:
        print("not ok", test.id())
        print(trace)
    return 0 if result.wasSuccessful() else 1


if __name__ == "__main__":
    sys.exit(main())
