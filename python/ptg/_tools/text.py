"""Other people's text, made fit for a terminal or a picture."""


def printable(text: str) -> str:
    """Spell out, as in a Python string, each character that would act instead of showing."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def label_text(label: object, longest: int) -> str:
    """A vertex's name on one line, cut in the middle, since names often differ only at an end."""
    text = str(label)
    text = printable(text[:longest] + text[longest:][-longest:])  # The rest cannot show.
    if len(text) <= longest:
        return text
    tail = longest // 3
    return f"{text[: longest - tail - 1]}…{text[-tail:]}"


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"
