"""Every spelling of every item, reduced to a key that ignores case, spaces and punctuation."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from advisor.catalogue.items import Item, Options, Part
from advisor.catalogue.order_codes import SCHEMES, stainless_stem

SEAL_MARK = re.compile(r"(?<=..)(?:UU|PP|DD)")
_SEPARATORS = re.compile(r"(?:[^\w.]|_|(?<!\d)\.|\.(?!\d))+")
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_LENGTH_EQUALS = re.compile(r"\bL ?=")
_PADDING = re.compile(r"(?<![\d.])0+(?=\d)")
_CUT = re.compile(r"(.*?)(?:\s[xX×]\s*)?\{(length|length_in)\}\s*(?:mm\b|in\b|\")?(.*)")
# Within one maker, a designation beats another item's order code, which beats a mere alias.
DESIGNATION, CODE, ALIAS = range(3)
_UNSTATED = Options()
_OPTIONS_OF_KIND = {
    "sealed": Options(seal="sealed"),
    "plain_lube": Options(lube_port=True),
    "sealed_lube": Options(seal="sealed", lube_port=True),
    "eccentric": Options(adjustable=True),
}
_SEALED = _OPTIONS_OF_KIND["sealed"]


class Spelling(NamedTuple):
    item: Item
    options: Options
    rank: int


class Stem(NamedTuple):
    """The start of a longer order code, and the scheme that reads the rest."""

    item: Item
    options: Options
    rank: int
    scheme: str  # one of SCHEMES, or length or length_in for stock that is cut
    ending: str = ""  # what follows the cut length


@dataclass(frozen=True)
class NameIndex:
    whole: Mapping[str, list[Spelling]]
    stems: Mapping[str, list[Stem]]
    sizes: Mapping[str, list[Item]]  # series and size alone: SBG25, KH20


def spaced(text: str) -> str:
    """Upper case, with each run of punctuation as one space."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("×", "x")
    if "," in text:
        text = _DECIMAL_COMMA.sub(".", _THOUSANDS.sub("", text))
    text = text.upper().replace('"', " IN ")
    if "=" in text:
        text = _LENGTH_EQUALS.sub(" ", text)
    return _SEPARATORS.sub(" ", text).strip()


def squeeze(text: str) -> str:
    """The key of a name: `lme 08-uu` gives LME8UU."""
    return _PADDING.sub("", spaced(text).replace(" ", ""))


def build_name_index(entries: Iterable[tuple[Item, tuple[str, ...]]]) -> NameIndex:
    whole: dict[str, list[Spelling]] = {}
    stems: dict[str, list[Stem]] = {}
    sizes: dict[str, list[Item]] = {}
    for item, aliases in entries:
        for key, spelling in _spellings(item, aliases).items():
            whole.setdefault(key, []).append(spelling)
        for key, stem in _stems(item, aliases):
            stems.setdefault(key, []).append(stem)
        inch = isinstance(item, Part) and item.traits.dimension_series == "inch"
        if item.series.isalpha() and item.size.is_integer() and not inch:
            sizes.setdefault(squeeze(f"{item.series} {item.size:g}"), []).append(item)
    return NameIndex(whole, stems, sizes)


def _spellings(item: Item, aliases: tuple[str, ...]) -> dict[str, Spelling]:
    bushing = isinstance(item, Part) and item.family == "bushing"
    found: dict[str, Spelling] = {}
    for kind in ("plain", "sealed", "plain_lube", "sealed_lube", "eccentric"):
        if "{" not in item.codes.get(kind, "{"):
            found.setdefault(squeeze(item.codes[kind]), Spelling(item, _OPTIONS_OF_KIND.get(kind, _UNSTATED), CODE))
    own = squeeze(item.designation)
    others = [squeeze(alias) for alias in aliases]
    if bushing:
        others += [key.removesuffix("AS") for key in found]  # people leave off the mark of a grease hole
    for key in (own, *others):
        sealed = bushing and SEAL_MARK.search(key)
        found.setdefault(key, Spelling(item, _SEALED if sealed else _UNSTATED, ALIAS))
    found[own] = found[own]._replace(rank=DESIGNATION)
    return found


def _stems(item: Item, aliases: tuple[str, ...]) -> Iterator[tuple[str, Stem]]:
    for kind, code in item.codes.items():
        if kind in SCHEMES:
            scheme, start, ending = kind, code, ""
        elif cut := _CUT.fullmatch(code):
            start, scheme, ending = cut[1], cut[2], squeeze(cut[3])
        else:
            continue
        names = {squeeze(alias): ALIAS for alias in aliases} | {squeeze(item.designation): DESIGNATION}
        yield squeeze(start), Stem(item, _UNSTATED, CODE, scheme, ending)
        for key, rank in names.items():
            yield key, Stem(item, _UNSTATED, rank, scheme)
        if kind == "crossed":
            for name in (code, *aliases):
                if " " in name:
                    yield squeeze(stainless_stem(name)), Stem(item, Options(corrosion_proof=True), CODE, scheme)
