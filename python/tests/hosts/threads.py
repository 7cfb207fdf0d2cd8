import threading
import time
from concurrent.futures import ThreadPoolExecutor

from scenario import check_answers, main, shuffled_path

import ptg


def many_at_once():
    """They also race to load the library, and each must get its own errors."""
    start = threading.Barrier(16)
    recognize = ptg.recognize

    def work(number):
        start.wait()
        check_answers(20_000 + number)
        graph = {v: [] for v in range(20)} | {number: [19]}
        named = set()
        for _ in range(200):
            try:
                recognize(graph)
            except ptg.InputError as error:
                named.add(error.vertices)
        return named

    with ThreadPoolExecutor(16) as threads:
        assert list(threads.map(work, range(16))) == [{(number, 19)} for number in range(16)]


def no_lock_around_the_work():
    """Were the GIL or any lock held, short calls could not finish in the middle of a long one."""
    path, finishes = shuffled_path(300_000), []
    ptg.is_chordal({})

    def long_call():
        start = time.monotonic()
        ptg.csr.is_member(*path, threads=1, graph_class="interval")
        return start, time.monotonic()

    with ThreadPoolExecutor(1) as thread:
        call = thread.submit(long_call)
        while not call.done():
            ptg.is_chordal({})
            finishes.append(time.monotonic())
    start, end = call.result()
    margin = (end - start) / 4
    assert sum(start + margin < moment < end - margin for moment in finishes) > 10


def one_starts_no_workers():
    """The calling thread then spends all the processor time."""
    clique = ptg.csr.from_weights([1] * 3000, 1)

    def share_of_caller():
        own, total = time.thread_time(), time.process_time()
        for _ in range(20):
            ptg.csr.recognize(*clique, threads=1)
        return (time.thread_time() - own) / (time.process_time() - total)

    with ThreadPoolExecutor(1) as thread:
        share = thread.submit(share_of_caller).result()
    assert share > 0.85, share


if __name__ == "__main__":
    main()
