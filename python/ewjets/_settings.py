"""Turns keywords into the card's own language, so that one reader checks both."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from numbers import Integral, Real

from ewjets import _core


def toml_value(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Integral):
        return str(int(value))
    if isinstance(value, Real):
        return repr(float(value))
    if isinstance(value, str | os.PathLike):
        return json.dumps(os.fspath(value), ensure_ascii=False).replace("\x7f", "\\u007f")
    if isinstance(value, Iterable) and not isinstance(value, Mapping | bytes):
        return f"[{', '.join(toml_value(item) for item in value)}]"
    raise TypeError(f"expected a number, a text or a list of them, not {value!r}")


def overrides_from(keywords: Mapping[str, object]) -> list[str]:
    """Each key's own name is unique, so `sqrt_s` stands for `beams.sqrt_s`. None leaves a key as it is."""
    full_names = {name.partition(".")[2]: name for name in _core.key_names()}
    return [f"{full_names.get(key, key)}={toml_value(value)}" for key, value in keywords.items() if value is not None]


@contextmanager
def errors_about_keywords() -> Iterator[None]:
    """The card reader's messages speak of the command line's --set."""
    try:
        yield
    except _core.InputError as error:
        raise _core.InputError(str(error).removeprefix("--set").lstrip(": ")) from None
