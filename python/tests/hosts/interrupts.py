import ctypes
import os
import signal
import subprocess
import sys
import threading
import time
import weakref

import numpy as np
from scenario import check_answers, main, shuffled_path

import ptg
from ptg._binding import abi, interrupt
from ptg._binding.ffi import library
from ptg._binding.memory import lend_graph

# Another process, since a thread would have to wait for the GIL to send the signal.
PRESS_CTRL_C = """
import os, signal, time
print(flush=True)
time.sleep(0.03)
print(time.monotonic(), flush=True)
os.kill(os.getppid(), signal.SIGINT)
"""


def seconds_to_stop(call):
    """From Ctrl-C until the call has returned and its helper thread has ended."""
    with subprocess.Popen([sys.executable, "-Sc", PRESS_CTRL_C], stdout=subprocess.PIPE) as user:
        try:
            user.stdout.readline()
            while True:
                call()
        except KeyboardInterrupt:
            join_helpers()
            return time.monotonic() - float(user.stdout.readline())


def join_helpers():
    for thread in threading.enumerate():
        if thread is not threading.main_thread():
            thread.join()


def assert_stops_in_time(call):
    # A busy machine may delay one try, but a call that is not interruptible delays them all.
    assert any(seconds_to_stop(call) < 0.1 for _ in range(5))
    check_answers()


def long_call():
    path = shuffled_path(3_000_000)
    check_answers()
    assert_stops_in_time(lambda: ptg.csr.recognize(*path, "clique-path"))
    lines = b"I?????N~w\n" * 5_000_000
    assert_stops_in_time(lambda: ptg.classify_graph6(lines))
    petersen = ptg.csr.from_graph6(b"IheA@GUAo")
    assert_stops_in_time(lambda: ptg.csr.fit(*petersen, effort=1e6))
    assert_stops_in_time(lambda: ptg.count_members(40, shard=(0, 2)))


def long_conversion():
    import networkx as nx

    # All rows are one dict, which stands in for a graph too slow to build here.
    G = nx.empty_graph(5000)
    G._adj = dict.fromkeys(G, dict.fromkeys(G))
    check_answers()
    assert_stops_in_time(lambda: ptg.recognize(G))
    pairs = [("a", "b")] * 5_000_000
    assert_stops_in_time(lambda: ptg.recognize(pairs))


def abandoned_call():
    """A call that is slow to notice still has its arrays and its flag when it does."""
    resume, failures = threading.Event(), []

    def abandon():
        indptr, indices = map(np.copy, shuffled_path(200_000))
        graph = lend_graph(indptr, indices)

        def call():
            os.kill(os.getpid(), signal.SIGINT)
            resume.wait()
            try:
                library().ptg_is_member(graph, 0, abi.DEFAULTS, ctypes.c_int32())
            except ptg.LibraryError as error:
                failures.append(str(error))

        try:
            interrupt.on_helper_thread(call)
        except KeyboardInterrupt:
            return weakref.ref(indices)

    borrowed = abandon()
    alive = borrowed() is not None
    resume.set()
    join_helpers()
    assert alive
    assert borrowed() is None
    assert "cancel" in failures[0]


def no_thread_to_spare():
    threading.stack_size(1 << 50)
    check_answers()


if __name__ == "__main__":
    main()
