import statistics
import time


def timed(work, runs):
    """The last result of `work`, and the median seconds of its runs: of CPU, and by the clock."""
    seconds, elapsed = [], []
    for _ in range(runs):
        result = None  # Frees the last one before the clocks start.
        cpu, clock = time.process_time(), time.perf_counter()
        result = work()
        seconds.append(time.process_time() - cpu)
        elapsed.append(time.perf_counter() - clock)
    return result, {"seconds": statistics.median(seconds), "elapsed": statistics.median(elapsed)}
