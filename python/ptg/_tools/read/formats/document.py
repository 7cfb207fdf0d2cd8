"""What a format's reader is given."""

from dataclasses import dataclass

from ptg._tools.read.messages import Notes, Progress
from ptg._tools.read.options import Options


@dataclass(frozen=True)
class Document:
    text: bytes
    options: Options
    notes: Notes
    progress: Progress
