"""Fonts for names in scripts that Matplotlib's default font lacks."""

from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font

# The first has a placeholder for every character; the others have symbols in letters' places.
_UNSUITABLE = ("Last Resort", "LastResort", ".LastResort", "cm", "STIXNonUnicode")


def families_for(text: str, families: list[str]) -> list[str]:
    """Extend a list of font families with installed ones that have the rest of the characters."""
    missing = set(map(ord, text))
    for family in families:
        missing.difference_update(get_font(findfont(FontProperties(family=[family]))).get_charmap())
    extended = list(families)
    for font in fontManager.ttflist:
        if not missing:
            break
        if font.style != "normal" or font.weight != 400 or font.name.startswith(_UNSUITABLE):
            continue
        try:
            found = missing.intersection(get_font(font.fname).get_charmap())
        except (OSError, RuntimeError):  # Matplotlib's list can outlive a font's file.
            continue
        if found:
            extended.append(font.name)
            missing -= found
    return extended
