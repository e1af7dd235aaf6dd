"""Texts of the core, kept as a template and its values so that the plugin can translate them."""

from __future__ import annotations

from string import Formatter
from typing import Any, Callable

from .rounding import formatted


class Message:
    """A `str.format` template with its values, which may be messages themselves.

    The template must be a string literal: that is how it is collected for translation.
    """

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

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
