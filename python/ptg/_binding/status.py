"""From a status of the C ABI to an exception."""

from __future__ import annotations

from ctypes import CDLL, c_int32

from ptg._binding.abi import Status
from ptg._errors import Error, InputError, LibraryError, VerificationError

_EXCEPTIONS: dict[int, type[Error]] = {
    Status.ARGUMENT: InputError,
    Status.MALFORMED: InputError,
    Status.ASYMMETRIC: InputError,
    Status.LIMIT: InputError,
    Status.REJECTED: VerificationError,
}


def raise_on_failure(library: CDLL, status: int, _function: object, _arguments: object) -> None:
    """A ctypes ``errcheck``. It runs on the calling thread, where the message is kept."""
    if status:
        raise _exception(library, status)


def _exception(library: CDLL, status: int) -> Exception:
    message = library.ptg_last_error().decode(errors="replace")
    if status == Status.MEMORY:
        return MemoryError(message)
    error = _EXCEPTIONS.get(status, LibraryError)(message)
    error._status = status
    named = library.ptg_last_error_vertices()
    if named.length:
        error.vertices = tuple((c_int32 * named.length).from_address(named.data))
    return error
