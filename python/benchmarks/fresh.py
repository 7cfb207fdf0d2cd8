"""Measurements that need a process of their own."""

from __future__ import annotations

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
from graphs import member_arrays
from measuring import race

import ptg


def peak_memory(name: str, scale: float) -> tuple[float, ...]:
    """The bytes that a call adds to the peak resident memory, the vertices and the arcs."""
    return _in_child("memory", name, scale, {})


def seconds(name: str, *, vector: bool) -> float:
    return _in_child("time", name, 1, {} if vector else {"GODEBUG": "cpu.avx2=off"})[0]


def _in_child(what: str, name: str, scale: float, variables: dict[str, str]) -> tuple[float, ...]:
    command = [sys.executable, __file__, what, name, str(scale)]
    return tuple(map(float, subprocess.check_output(command, env=os.environ | variables).split()))


def _status(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def _main(what: str, name: str, scale: str) -> None:
    indptr, indices = member_arrays(name, float(scale))
    indptr = indptr.astype(np.int32)
    if what == "time":
        print(*race(lambda: ptg.csr.recognize(indptr, indices)))
        return
    ptg.csr.recognize(*member_arrays(name, 0.03))  # pages in the code and starts the threads
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before = _status("VmRSS")
    assert ptg.csr.recognize(indptr, indices)
    print(_status("VmHWM") - before, len(indptr) - 1, len(indices))


if __name__ == "__main__":
    _main(*sys.argv[1:])
