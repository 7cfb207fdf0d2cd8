"""What every call stands on: the loaded library, its errors as exceptions, and its handles."""

import ctypes
import mmap
import os
import sys
import threading
import weakref
from collections.abc import Callable
from importlib import resources
from pathlib import Path

from ptg._binding import abi
from ptg._binding.abi import Status
from ptg._binding.memory import frozen_copy
from ptg._errors import Error, InputError, LibraryError, LimitError, VerificationError

_FILE_NAME = "libptg" + {"darwin": ".dylib", "win32": ".dll"}.get(sys.platform, ".so")

_EXCEPTIONS: dict[int, type[Error]] = {
    Status.ARGUMENT: InputError,
    Status.MALFORMED: InputError,
    Status.ASYMMETRIC: InputError,
    Status.LIMIT: LimitError,
    Status.REJECTED: VerificationError,
}

_library: ctypes.CDLL | None = None
_lock = threading.Lock()
_copies = 0  # loaded by this process and by those that it was forked from


class Handle(ctypes.c_void_p):
    """Receives a handle from the library, and calls ``free`` on it as its ``with`` block ends."""

    def __init__(self, free: Callable[["Handle"], None]) -> None:
        self._free = free

    def __enter__(self) -> "Handle":
        return self

    def __exit__(self, *_: object) -> None:
        self._free(self)

    def kept_by(self, owner: object) -> "Handle":
        """Free the handle when ``owner`` goes, and not before."""
        weakref.finalize(owner, self._free, self).atexit = False
        self._free = lambda _: None
        return self


def library() -> ctypes.CDLL:
    """The library, loaded on first use and again after a fork. A function that fails raises."""
    global _library
    if _library is None:
        with _lock:
            if _library is None:
                _library = _load()
    return _library


def _forget_after_fork() -> None:
    # The Go runtime's threads did not come along, nor did any thread that held the lock.
    global _library, _lock
    _library, _lock = None, threading.Lock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_forget_after_fork)


def _load() -> ctypes.CDLL:
    global _copies
    _require_memory_for_go()
    resource = resources.files("ptg") / _FILE_NAME
    if not resource.is_file():
        raise LibraryError(
            f"the compiled library {resource} is missing: "
            "run pip install . or make lib in a clone of libptg"
        )
    try:
        with resources.as_file(resource) as path:
            _copies += 1  # before loading, since another thread may fork meanwhile
            loaded = ctypes.CDLL(str(path)) if _copies == 1 else _load_fresh_copy(path)
        _declare(loaded)
    except (OSError, AttributeError) as cause:
        raise LibraryError(f"cannot load the compiled library {resource}: {cause}") from cause
    return loaded


def _load_fresh_copy(path: Path) -> ctypes.CDLL:
    """Load under a new inode and a new name: for a known one, dlopen gives the dead copy."""
    if sys.platform != "linux":
        raise LibraryError(
            "only on Linux can libptg be used in a fork of a process that has used it: "
            'start processes with multiprocessing.get_context("spawn")'
        )
    with open(os.memfd_create(_FILE_NAME), "wb") as copy:
        copy.write(path.read_bytes())
        copy.flush()
        # Descriptor numbers come round again, so each copy spells its path differently.
        return ctypes.CDLL(f"/proc/self/fd/{'./' * _copies}{copy.fileno()}")


def _declare(loaded: ctypes.CDLL) -> None:
    def check(status: int, *_: object) -> None:
        if status:
            raise _last_error(loaded, status)

    for name, arguments in abi.ARGUMENTS.items():
        function = getattr(loaded, name)
        function.argtypes, function.restype = arguments, abi.RESULTS.get(name, ctypes.c_int32)
        if name not in abi.RESULTS:
            function.errcheck = check


def _last_error(loaded: ctypes.CDLL, status: int) -> Exception:
    message: bytes = loaded.ptg_last_error()
    if status == Status.MEMORY:
        return MemoryError(message.decode(errors="replace"))
    error = _EXCEPTIONS.get(status, LibraryError)(message.decode(errors="replace"))
    error._status = status
    error.vertices = tuple(frozen_copy(loaded.ptg_last_error_vertices()).tolist())
    offsets = frozen_copy(loaded.ptg_last_error_offsets()).tolist()
    ends = [offset + len(str(v)) for offset, v in zip(offsets, error.vertices, strict=True)]
    between = zip([0, *ends], [*offsets, len(message)], strict=True)
    error._pieces = tuple(message[start:stop].decode(errors="replace") for start, stop in between)
    return error


def _require_memory_for_go() -> None:
    """The Go runtime ends the process if it cannot map this much as it starts, so try first."""
    if sys.platform != "linux":  # Only Linux enforces these limits.
        return
    for megabytes, protection, what, limit in (
        (1500, 0, "address space", "RLIMIT_AS (ulimit -v)"),
        (128, mmap.PROT_WRITE, "memory", "RLIMIT_DATA (ulimit -d)"),
    ):
        try:
            mmap.mmap(-1, megabytes << 20, mmap.MAP_PRIVATE, protection).close()
        except OSError:
            raise LibraryError(
                f"libptg needs {megabytes} MB of free {what} to start its Go runtime, "
                f"and this process has less: raise {limit}"
            ) from None
