import multiprocessing
import os
import signal
import sys
import threading
import traceback

from scenario import check_answers, main, shuffled_path

import ptg
from ptg._binding import ffi


def in_child(work):
    child = os.fork()
    if child == 0:
        try:
            work()
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    assert os.waitpid(child, 0)[1] == 0


def collect_garbage_in_go():
    """A collection is what hangs a runtime that has lost its threads."""
    ptg.csr.from_weights([10**3000] * 300, 10**3001)


def pool(method):
    sizes = [40_000, 40_001, 40_002, 40_003]
    expected = list(map(check_answers, sizes))
    with multiprocessing.get_context(method).Pool(2) as workers:
        assert workers.map(check_answers, sizes) == expected


def many():
    path = shuffled_path(50_000)
    expected = ptg.csr.recognize(*path)

    def work():
        assert ptg.csr.recognize(*path) == expected

    for _ in range(200):
        in_child(work)


def nested(depth=5, earlier=()):
    graph = {"a": ["b"], "b": ["a"], depth: []}
    for old_graph, result in earlier:
        ptg.verify(old_graph, result)
        assert result.weights.keys() == old_graph.keys()
    check_answers()
    collect_garbage_in_go()
    results = [*earlier, (graph, ptg.recognize(graph))]

    def descend():
        os.closerange(3, 1000)  # as a daemon does
        nested(depth - 1, results)

    if depth:
        in_child(descend)
        check_answers()


def beside_busy_threads():
    stop = threading.Event()

    def keep_busy():
        while not stop.is_set():
            check_answers()

    check_answers()  # Python's own import locks do not survive a fork.
    threading.Thread(target=keep_busy).start()
    try:
        for _ in range(10):
            in_child(check_answers)
    finally:
        stop.set()


def while_loading():
    with ffi._lock:
        in_child(check_answers)


def during_a_call(hook):
    """The child has no thread to finish the call, and must not wait for one."""
    children = []

    class Forked(Exception):
        pass

    def fork(*_):
        if not children:
            children.append(os.fork())
            if children[0]:
                raise Forked
            signal.alarm(20)

    petersen = ptg.csr.from_graph6(b"IheA@GUAo")
    if hook == "signal":
        signal.signal(signal.SIGVTALRM, fork)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
    try:
        ptg.csr.fit(*petersen, effort=1e6, threads=1, progress=hook == "progress" and fork)
    except ptg.LibraryError as error:
        check_answers()
        os._exit(0 if children == [0] and "fork" in str(error) else 1)
    except Forked:
        assert os.waitpid(children[0], 0)[1] == 0
    else:
        raise AssertionError("the fit ended before the fork")


def off_linux():
    assert ptg.is_chordal({})
    sys.platform = "darwin"

    def work():
        try:
            ptg.is_chordal({})
        except ptg.LibraryError as error:
            if "spawn" in str(error):
                return
        raise AssertionError("no advice was given")

    in_child(work)


if __name__ == "__main__":
    main()
