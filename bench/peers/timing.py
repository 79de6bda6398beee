import time


def timed(work, runs):
    """The last result of `work`, and the median CPU seconds of its runs."""
    seconds = []
    for _ in range(runs):
        result = None  # Frees the last one before the clock starts.
        started = time.process_time()
        result = work()
        seconds.append(time.process_time() - started)
    return result, sorted(seconds)[runs // 2]
