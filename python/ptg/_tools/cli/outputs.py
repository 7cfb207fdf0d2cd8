"""Every output of every command.

A regular file is written as a hidden draft beside it, which takes its place only if the run
succeeds. Anything else is a stream, and is written as it stands: a pipe, a device, or a file that
the shell has opened for the command.
"""

import os
import signal
import stat
import sys
import traceback
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from itertools import combinations
from pathlib import Path
from typing import BinaryIO

from ptg import Error, InputError
from ptg._tools.text import printable

ERROR = 2  # The exit status.
STANDARD = "-"  # In place of a path, standard input or output.
_ENDING_SIGNALS = "INT", "HUP", "QUIT", "TERM", "ALRM", "USR1", "USR2", "XCPU"


def report(message: str) -> None:
    """Write to standard error. Where that is impossible, the exit status must still be right."""
    if sys.stderr:
        lines = map(printable, f"ptg: {message}".rstrip("\n").split("\n"))
        with suppress(OSError):
            print(*lines, sep="\n", file=sys.stderr, flush=True)


def cause_of(error: Exception) -> str:
    if isinstance(error, Error):
        return str(error)
    if isinstance(error, MemoryError):
        return f"out of memory: {error}" if str(error) else "out of memory"
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return "a bug in libptg; please report it\n" + "".join(traceback.format_exception(error))


def write_lines(path: str, lines: Iterable[str]) -> None:
    with writing(path) as output:
        put_lines(output, lines)


def put_lines(output: BinaryIO, lines: Iterable[str]) -> None:
    """Write text for people: on standard output in its encoding, and elsewhere in UTF-8."""
    standard = sys.stdout is not None and output is sys.stdout.buffer
    encoding = sys.stdout.encoding if standard else "utf-8"
    output.writelines(f"{line}\n".encode(encoding, "backslashreplace") for line in lines)


def put_data(output: BinaryIO, lines: Iterable[str]) -> None:
    """Write text for programs in UTF-8, as it is, unless it could then control a terminal."""
    if output.isatty():
        put_lines(output, (printable(line.removeprefix("\ufeff")) for line in lines))
    else:
        output.writelines(f"{line}\n".encode(errors="backslashreplace") for line in lines)


def protect_input(file: BinaryIO, paths: Iterable[str]) -> None:
    """Refuse an output that is this input. Only a device or a socket keeps the two apart."""
    for path in paths:
        with suppress(OSError):  # What does not exist is not the input.
            output = os.stat(_standard_output().fileno() if path == STANDARD else path)
            two_way = stat.S_ISCHR(output.st_mode) or stat.S_ISSOCK(output.st_mode)
            if not two_way and os.path.samestat(os.stat(file.fileno()), output):
                raise InputError("the output would replace this file, or add to it")


@contextmanager
def writing(path: str) -> Iterator[BinaryIO]:
    with writing_all({"": path}) as outputs:
        yield outputs[""]


@contextmanager
def writing_all(paths: Mapping[str, str]) -> Iterator[dict[str, BinaryIO]]:
    """Open named outputs, to be filled in the order yielded. All the files change, or none.

    Files come first, so they are complete, and are kept, if a pipe's reader then leaves.
    """
    for (one, path), (other, other_path) in combinations(paths.items(), 2):
        if same_file(path, other_path) and not same_file(path, os.devnull):
            place = "standard output" if path == STANDARD else path
            raise InputError(f"{one} and {other} cannot both go to {place}")
    # Looked up before any is opened, which could give a closed descriptor's number to a draft.
    streams = {name: _stream(path) for name, path in paths.items()}
    drafts = {name: _Draft(paths[name]) for name, stream in streams.items() if stream is None}

    def discard_drafts() -> None:
        for draft in drafts.values():
            with suppress(OSError):
                os.unlink(draft.path)

    def end_run(number: int, _: object) -> None:
        discard_drafts()
        if number == signal.SIGINT:
            raise KeyboardInterrupt
        os._exit(128 + number)  # Unwinding could wait for ever on a full pipe.

    with ExitStack() as stack:
        if drafts:
            stack.enter_context(_on_ending_signals(end_run))
        stack.callback(discard_drafts)
        outputs = {name: stack.enter_context(draft.open()) for name, draft in drafts.items()}
        for name, stream in sorted(streams.items(), key=lambda item: item[1] == STANDARD):
            if stream == STANDARD:
                outputs[name] = _standard_output()
            elif stream is not None:
                own = isinstance(stream, str)
                outputs[name] = stack.enter_context(open(stream, "wb", closefd=own))
        try:
            yield outputs
            for output in outputs.values():
                output.flush()
        except BrokenPipeError:
            _publish(drafts.values())
            raise
        _publish(drafts.values())


class _Draft:
    """The next version of a regular file. A link to that file stays a link."""

    def __init__(self, name: str) -> None:
        self.name, self.target = name, os.path.realpath(name)
        self.path = os.path.join(os.path.dirname(self.target), f".ptg-{os.urandom(8).hex()}")

    def open(self) -> BinaryIO:
        try:
            os.stat(os.path.dirname(self.name) or ".")  # To realpath, "new/" is the file "new".
            self.file = open(self.path, "xb")  # noqa: SIM115
        except OSError as error:
            error.filename = self.name
            raise
        with suppress(OSError):  # The file may be new, or its system may have no owners or modes.
            old = os.stat(self.target)
            os.chmod(self.path, old.st_mode & 0o777)
            if sys.platform != "win32":
                os.chown(self.path, -1 if os.geteuid() else old.st_uid, old.st_gid)
        return self.file


def _publish(drafts: Collection[_Draft]) -> None:
    for draft in drafts:  # A full disk must show before any old file is replaced.
        with draft.file:
            draft.file.flush()
            os.fsync(draft.file.fileno())
    with _on_ending_signals(lambda *_: None):  # To stop now would change only some files.
        for draft in drafts:
            os.replace(draft.path, draft.target)


def _stream(path: str) -> str | int | None:
    """The name or descriptor through which to write, or None for a file that may be replaced."""
    if path in (STANDARD, ""):  # The system refuses the second.
        return path
    try:
        mode = os.stat(path).st_mode
    except FileNotFoundError:
        return None
    # Opening /dev/stdout or /dev/fd/3 anew would empty a log that the shell appends to.
    link = Path(path)
    while not (is_descriptor := same_file(str(link.parent), "/dev/fd")) and link.is_symlink():
        link = link.parent / link.readlink()
    if is_descriptor and link.name.isdecimal():
        return int(link.name)
    if not stat.S_ISREG(mode):
        return path
    for descriptor in (1, 2):
        if same_file(path, descriptor):
            return descriptor
    os.close(os.open(path, os.O_WRONLY))  # Replacing would ignore that a file is read-only.
    return None


def same_file(*places: str | int) -> bool:
    """Whether two names or descriptors are of one file, which need not exist yet."""
    one, other = (1 if place == STANDARD else place for place in places)
    try:
        return os.path.samestat(os.stat(one), os.stat(other))
    except OSError:
        return len({p if isinstance(p, int) else os.path.realpath(p) for p in (one, other)}) == 1


def _standard_output() -> BinaryIO:
    if sys.stdout is None:
        raise OSError(0, "standard output is closed")
    return sys.stdout.buffer


@contextmanager
def _on_ending_signals(handler: Callable[[int, object], None]) -> Iterator[None]:
    """Handle the signals that end a process, but not one that is ignored, as under nohup."""
    with ExitStack() as stack:
        for name in _ENDING_SIGNALS:
            number = getattr(signal, f"SIG{name}", None)
            if number and signal.getsignal(number) not in (signal.SIG_IGN, None):
                with suppress(ValueError):  # Only the main thread may.
                    stack.callback(signal.signal, number, signal.signal(number, handler))
        yield
