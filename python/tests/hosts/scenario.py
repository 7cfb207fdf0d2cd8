"""What the scripts in this folder share."""

import sys

import numpy as np

import ptg


def shuffled_path(n, closed=False):
    """CSR arrays, made without the library."""
    order = np.random.default_rng(n).permutation(n).astype(np.int32)
    rows = np.empty((n, 2), np.int32)
    rows[order, 0], rows[order, 1] = np.roll(order, 1), np.roll(order, -1)
    if not closed:  # The ends have loops instead.
        rows[order[0], 0], rows[order[-1], 1] = order[0], order[-1]
    return np.arange(0, 2 * n + 1, 2), rows.ravel()


def check_answers(n=40_000):
    """A yes and a no that are large enough for workers and for the helper thread."""
    path = shuffled_path(n)
    yes, no = ptg.csr.recognize(*path), ptg.csr.recognize(*shuffled_path(n, closed=True))
    assert yes
    assert no.obstruction_name == f"C{n}"
    ptg.csr.verify(*path, yes)
    return yes


def process_status(key):
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith(f"{key}:"))


def main():
    """Run the function that the command line names."""
    getattr(sys.modules["__main__"], sys.argv[1])(*sys.argv[2:])
    print("finished")
