import resource

import numpy as np
from scenario import check_answers, main, process_status, shuffled_path

import ptg

IN_USE = {"RLIMIT_AS": "VmSize", "RLIMIT_DATA": "VmData"}


def cap(limit, size):
    number = getattr(resource, limit)
    resource.setrlimit(number, (size, resource.getrlimit(number)[1]))


def leave_free(limit, megabytes):
    cap(limit, (process_status(IN_USE[limit]) << 10) + (megabytes << 20))


def message_of(kind, call):
    try:
        call()
    except kind as error:
        return str(error)
    raise AssertionError(f"no {kind.__name__}")


def exhausted(limit):
    path = shuffled_path(6_000_000)
    check_answers()
    leave_free(limit, 150)
    for call in (
        lambda: ptg.csr.recognize(*path, graph_class="interval"),
        lambda: ptg.csr.from_weights([1] * 100_000, 1),
    ):
        assert "out of memory" in message_of(MemoryError, call)
        check_answers()


def too_low_to_load(limit, megabytes):
    is_chordal, original = ptg.is_chordal, resource.getrlimit(getattr(resource, limit))[0]
    leave_free(limit, int(megabytes))
    assert limit in message_of(ptg.LibraryError, lambda: is_chordal({}))
    cap(limit, original)
    check_answers()


def documented_cap():
    cap("RLIMIT_AS", 2 << 30)
    check_answers()


def flat():
    """Results and graphs are freed. A leak of either would come to 40 MB."""
    weights = np.arange(1, 25_000)

    def work(rounds):
        for _ in range(rounds):
            assert ptg.csr.recognize(*ptg.csr.from_weights(weights, 1))
        return process_status("VmRSS")

    before = work(20)
    assert work(140) - before < 20_000


def large_graphs():
    """Their arrays are the library's own. Each outlives the other, and a leak would be 100 MB."""
    n, before = 1100, 0
    row = np.arange(1, n)
    for i in range(25):
        indices = ptg.csr.from_weights([1] * n, 1)[1]
        ptg.csr.from_edges(n, np.zeros(n**2, np.int32), np.ones(n**2, np.int32))  # reuses memory
        assert len(indices) == n * (n - 1)
        assert (indices[: n - 1] == row).all()
        indices[0] = 0
        before = process_status("VmRSS") if i == 4 else before
    assert process_status("VmRSS") - before < 30_000


if __name__ == "__main__":
    main()
