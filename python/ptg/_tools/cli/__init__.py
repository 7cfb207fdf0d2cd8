"""The ``ptg`` command. Statuses 0 and 1 are answers, so no failure may end with either."""

import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from functools import cache

from ptg._tools.cli.outputs import ERROR, cause_of, report

_INTERRUPTED, _PIPE_CLOSED = 130, 141  # What a shell reports for SIGINT and SIGPIPE.


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    try:
        with warnings.catch_warnings():
            report_once = cache(report)
            warnings.showwarning = lambda message, *_, **__: report_once(f"warning: {message}")
            # Imported here, so that a broken NumPy is reported too.
            from ptg._tools.cli.arguments import make_parser

            args = make_parser().parse_args(argv)
            return int(args.run(args))
    except BrokenPipeError:
        return _PIPE_CLOSED
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        report(f"error: {cause_of(error)}")
        return ERROR
    finally:
        _drop_unwritable_text()


def _drop_unwritable_text() -> None:
    """Discard output that cannot be flushed, or Python retries at exit and changes the status."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError), open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), stream.fileno())
