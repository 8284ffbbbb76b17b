"""Times calls for as many seconds as the first argument of the script says."""

import sys
import time

SECONDS = float(sys.argv[1])


def paths_per_second(calls):
    start, done = time.perf_counter(), 0
    while time.perf_counter() - start < SECONDS:
        for call in calls:
            call()
        done += len(calls)
    return done / (time.perf_counter() - start)
