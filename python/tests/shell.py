"""Running the ptg command: in this process, which is quick, or in a real one."""

import io
import os
import subprocess
import sys
from typing import NamedTuple
from unittest import mock

from ptg._tools.cli import main

PTG = [sys.executable, "-m", "ptg"]


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def run(*args, stdin=b"", stdout=None):
    """Either stream may be an open text file, as after the shell's < and >."""
    source = stdin.encode() if isinstance(stdin, str) else stdin
    if isinstance(source, bytes):
        source = io.TextIOWrapper(io.BufferedReader(io.BytesIO(source)))
    out, err = io.TextIOWrapper(io.BytesIO(), "utf-8"), io.StringIO()
    with mock.patch.multiple(sys, stdin=source, stdout=stdout or out, stderr=err):
        try:
            status = main(list(map(str, args)))
        except SystemExit as stop:
            status = stop.code
    return Outcome(status, out.buffer.getvalue().decode("utf-8", "replace"), err.getvalue())


def start(*args, **streams):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*PTG, *args], **pipes | streams)


def shown_on(screen, terminal):
    """All that was written to a pseudo-terminal, which is then closed."""
    os.write(terminal, b"\0")
    shown = b""
    while not shown.endswith(b"\0"):
        shown += os.read(screen, 1000)
    os.close(terminal)
    os.close(screen)
    return shown[:-1]
