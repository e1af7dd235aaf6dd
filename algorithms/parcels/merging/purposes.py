"""The purpose and the category that merged parcels have in common."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Callable

from ....formats.cadastre import category_code, purpose_code
from ....toolkit.corners import field_text
from ....toolkit.inputs import Layer
from ....toolkit.text import refusal, tr
from .parents import Parent, some_names

_VALUES_SHOWN = 5  # in one message
_BETWEEN_VALUES = re.compile(r"; ?|, |,(?=[0-9]{2}\.)")  # a bare comma may be a decimal mark
_CODE = re.compile(r"^\D{0,3}[0-9][0-9.,]*")  # with the letter of its section, if any


class Purposes:
    """The parents' common `purpose` and `category`; None for one that is not known of them all.

    Parcels of different purposes are refused, as the law has it (resolution 1417 of 2021, §136-2).
    """

    def __init__(self, layer: Layer, chosen_field: str, parents: Sequence[Parent]) -> None:
        self._parents = parents
        self.warnings: list[str] = []
        chosen = layer.field_index(chosen_field)
        self.purpose = self._purpose(
            layer.fields.lookupField("purpose") if chosen is None else chosen
        )
        self.category = self._category(layer.fields.lookupField("category"))

    def _purpose(self, field: int) -> str | None:
        groups = self._groups(field, purpose_code)
        unknown = groups.pop("", [])
        if len(groups) > 1:
            raise refusal(
                "The parcels have different purposes: {purposes}. Only parcels of one purpose may "
                "be merged.",
                purposes=_listed(groups),
            )
        if not unknown:
            return next(iter(groups))
        if field < 0:
            cause = tr("Choose “Field with the purpose”.")
        else:
            cause = tr("None is given for: {names}.", names=some_names(unknown))
        rule = tr("It cannot be told whether the parcels have one purpose, as merged ones must.")
        self.warnings.append(f"{rule} {cause}")
        return None

    def _category(self, field: int) -> str | None:
        groups = self._groups(field, category_code)
        known = {value: names for value, names in groups.items() if value}
        if len(known) > 1:
            self.warnings.append(
                tr(
                    "The parcels have different categories of land: {values}.",
                    values=_listed(known),
                )
            )
        return next(iter(known), None) if len(groups) == 1 else None

    def _groups(self, field: int, code_of: Callable[[str], str]) -> dict[str, list[str]]:
        """Return the parents' names by their values, of which a dash is none.

        Two wordings of the same codes are the first of them. So are the same words with no code.
        """
        texts = [
            " ".join(field_text(parent.feature, field).split()).strip(" -–—")
            for parent in self._parents
        ]
        coded = {_words(text, code_of): text for text in texts if _codes(text, code_of)}
        coded.pop("", None)  # a bare code says nothing of a missing value
        wordings: dict[frozenset[str] | str, str] = {}
        groups: dict[str, list[str]] = {}
        for parent, own in zip(self._parents, texts):
            text = own if _codes(own, code_of) else coded.get(_words(own, code_of), own)
            value = wordings.setdefault(_codes(text, code_of) or _words(text, code_of), text)
            groups.setdefault(value, []).append(parent.name)
        return groups


def _codes(text: str, code_of: Callable[[str], str]) -> frozenset[str]:
    return frozenset(filter(None, map(code_of, _BETWEEN_VALUES.split(text))))


def _words(text: str, code_of: Callable[[str], str]) -> str:
    """Return a text without its codes, its punctuation and its capitals."""
    pieces = (_CODE.sub("", one) if code_of(one) else one for one in _BETWEEN_VALUES.split(text))
    return " ".join(re.findall(r"\w+", " ".join(pieces).casefold()))


def _listed(groups: dict[str, list[str]]) -> str:
    items = [f"{value} ({some_names(names)})" for value, names in groups.items()]
    return "; ".join(items[:_VALUES_SHOWN]) + ("; …" if len(items) > _VALUES_SHOWN else "")
