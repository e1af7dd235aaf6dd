"""Texts of the core, kept as a template and its values so that the plugin can translate them."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from string import Formatter
from typing import Any, Callable, NamedTuple

from .rounding import formatted


class Message:
    """A `str.format` template with its values, which may be messages themselves.

    The template must be a string literal: that is how it is collected for translation.
    """

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    @classmethod
    def verbatim(cls, text: str) -> Message:
        """Return the message of a text that is translated already."""
        return cls("{text}", text=text)

    def render(self, translate: Callable[[str], str] = str, decimal_mark: str = ".") -> str:
        pieces = []
        for literal, name, spec, _ in Formatter().parse(translate(self.template)):
            value = self.values[name] if name else ""
            if isinstance(value, Message):
                value = value.render(translate, decimal_mark)
            if isinstance(value, float):
                text = formatted(value, spec or "").replace(".", decimal_mark)
            else:
                text = format(value, spec or "")
            pieces += [literal, text]
        return "".join(pieces)


class Severity(Enum):
    """What an issue means for the work in hand."""

    WARNING = auto()  # it goes on, and the user should check the result
    ERROR = auto()  # it stops


class Issue(NamedTuple):
    """A warning or an error, with the lines of the file that it concerns, counted from 1."""

    message: Message
    severity: Severity = Severity.WARNING
    lines: Sequence[int] = ()


class GeodesyError(ValueError):
    """A value that cannot be worked with. The text names it, the cause and the remedy."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.message = Message(template, **values)
        super().__init__(self.message.render())

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle and copy without a call of `__init__`.

        Python would call it with the finished text, which is no template, and which a subclass
        does not take.
        """
        return type(self).__new__, (type(self), *self.args), self.__dict__


class LineError(GeodesyError):
    """An error on a known line of a file."""

    def __init__(self, message: Message, line: int) -> None:
        super().__init__(message.template, **message.values)
        self.issue = Issue(message, Severity.ERROR, [line])
