"""Messages, warnings and errors, kept as a template and its values so that they can be translated."""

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
        """Return a message that shows an already translated text unchanged."""
        return cls("{text}", text=text)

    def render(self, translate: Callable[[str], str] = str, decimal_mark: str = ".") -> str:
        """Return the translated text with its values filled in.

        Floats get the given decimal mark, and are rounded by the rule of `rounding.py`.
        """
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
    """Whether an issue stops the work."""

    WARNING = auto()  # the work goes on, and the user should check the result
    ERROR = auto()  # the work stops


class Issue(NamedTuple):
    """A warning or an error, with the lines of the file that it concerns, counted from 1."""

    message: Message
    severity: Severity = Severity.WARNING
    lines: Sequence[int] = ()


class GeodesyError(ValueError):
    """The error raised for a bad value. Its text names the value, the cause and the remedy.

    Parameters
    ----------
    template : a literal `str.format` template, in English
    **values : the values of its placeholders
    """

    def __init__(self, template: str, /, **values: Any) -> None:
        self.message = Message(template, **values)
        super().__init__(self.message.render())

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle and copy without a call of `__init__`.

        By default Python calls `__init__` with the finished text. That text is not a template, and
        subclasses take other arguments.
        """
        return type(self).__new__, (type(self), *self.args), self.__dict__


class LineError(GeodesyError):
    """An error on a known line of a file."""

    def __init__(self, message: Message, line: int) -> None:
        super().__init__(message.template, **message.values)
        self.issue = Issue(message, Severity.ERROR, [line])
