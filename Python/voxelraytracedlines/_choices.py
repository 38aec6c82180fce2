"""Keywords that take one of a few words."""

import difflib
from collections.abc import Iterable, Sequence


def listed(names: Iterable[str]) -> str:
    return ", ".join(map(repr, names))


def suggestion(word: object, names: Iterable[str]) -> str:
    close = difflib.get_close_matches(str(word).lower(), list(names), n=1)
    return f" Did you mean {close[0]!r}?" if close else ""


def index_of(name: str, value: object, words: Sequence[str]) -> int:
    word = value.lower().replace(" ", "_").replace("-", "_") if isinstance(value, str) else ""
    if word not in words:
        raise ValueError(f"{name} must be one of {listed(words)}, and not {value!r}."
                         + suggestion(value, words))
    return words.index(word)
