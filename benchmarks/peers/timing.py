"""The timing rule that the Java side also follows."""

import statistics
import time
from collections.abc import Callable


def median_ms(call: Callable[[], object], seconds: float = 2.0) -> float:
    """The median time of at least five calls, after one to warm up."""
    call()
    times: list[float] = []
    while len(times) < 5 or sum(times) < seconds:
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return 1e3 * statistics.median(times)
