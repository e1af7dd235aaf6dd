"""The entities of a DXF file as lists of groups, for what GDAL does not tell of them.

It does not say what kind an entity is or which it has skipped, cuts arcs into chords, and reads a
damaged number as far as it can.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from itertools import dropwhile, takewhile

from ....geodesy import GeodesyError
from ....geodesy.cancelling import check_cancel, checked
from ..model import MAX_QUOTED

POLYLINES = ("LWPOLYLINE", "POLYLINE")

_CLOSED = 0x1  # a flag of a polyline
_MAX_SYMBOL_SIZE = 5  # m, which is 2.5 mm at 1:2000; a larger block may be a boundary
_PARTS = ("VERTEX", "ATTRIB", "SEQEND")  # of the entity above
_REAL_CODES = range(10, 60)
_REAL = re.compile(r"[-+]?([0-9]{1,30}\.?[0-9]*|\.[0-9]+)([eE](-[0-9]{1,3}|\+?0*[0-9]{1,2}))?")
_ESCAPE = re.compile(r"\\U\+((?![dD][89a-fA-F])[0-9a-fA-F]{4})")  # but half of a surrogate pair


class Code(IntEnum):
    """The codes of the groups that are looked at."""

    KIND = 0
    NAME = 2
    HANDLE = 5
    LAYER = 8
    X = 10
    END_X = 11
    Y = 20
    END_Y = 21
    X_SCALE = 41
    Y_SCALE = 42
    BULGE = 42
    TURN = 50
    START_ANGLE = 50
    END_ANGLE = 51
    IS_INVISIBLE = 60
    IS_ON_PAPER = 67
    FLAGS = 70
    ROW_COUNT = 71
    EDGE_KIND = 72
    NORMAL_Z = 230


@dataclass
class Entity:
    """One object of a drawing, with the groups of its vertices or attributes after its own."""

    kind: str
    groups: list[tuple[int, str]] = field(default_factory=list)
    block: str = ""  # the name of the one that groups it
    may_hide_outline: bool = False  # it is a block whose lines are too large for a symbol

    def value(self, code: Code, default: str = "") -> str:
        """Return the first value with a code."""
        return next((value for own, value in self.groups if own == code), default)

    def number(self, code: Code, default: float = 0) -> float:
        """Return the entity's own number with a code, and not one of its parts'."""
        own = takewhile(lambda group: group[0] != Code.KIND, self.groups)
        value = next((text for at, text in own if at == code), "")
        return float(value) if _REAL.fullmatch(value) else default

    @property
    def is_visible(self) -> bool:
        return not self.number(Code.IS_INVISIBLE)

    @property
    def scale(self) -> float:
        """The larger of an inserted block's two scales."""
        return max(abs(self.number(code, 1)) for code in (Code.X_SCALE, Code.Y_SCALE))

    @property
    def is_closed(self) -> bool:
        return self.kind in POLYLINES and bool(int(self.number(Code.FLAGS)) & _CLOSED)

    @cached_property
    def bulges(self) -> list[float]:
        """The bulge at each vertex of a polyline, in the entity's own plane."""
        bulges: list[float] = []
        is_in_vertex = self.kind != "POLYLINE"  # whose first point only gives its elevation
        for code, value in self.groups:
            is_in_vertex |= code == Code.KIND
            if code == Code.X and is_in_vertex:
                bulges.append(0.0)
            elif code == Code.BULGE and bulges:
                bulges[-1] = float(value)
        return bulges


def entities_of(content: str) -> list[Entity]:
    """Return the entities of the model, without those of paper layouts.

    A block that is inserted just where it was drawn only groups its entities, and gives them.
    """
    sections = _sections(content)
    blocks: dict[str, list[Entity]] = {}  # by name; each list begins with the block's own entity
    block: list[Entity] = []
    for entity in sections["BLOCKS"]:
        if entity.kind == "BLOCK":
            block = blocks[entity.value(Code.NAME).upper()] = []
        if entity.kind != "ENDBLK":
            block.append(entity)
    model = [entity for entity in sections["ENTITIES"] if not entity.number(Code.IS_ON_PAPER)]
    sizes = _block_sizes(blocks)
    entities = []
    pending = model[::-1]
    while pending:
        check_cancel()
        entity = pending.pop()
        name = entity.value(Code.NAME).upper()
        if entity.kind == "INSERT" and name in blocks and entity.is_visible:
            head, *members = blocks[name]
            if _is_in_place(entity, head):
                del blocks[name][1:]  # so that no block is read twice, even inside itself
                pending += (_inserted(entity, member) for member in reversed(members))
                continue
            entity.may_hide_outline = sizes[name] * entity.scale > _MAX_SYMBOL_SIZE
        entities.append(entity)
    return entities


def _block_sizes(blocks: dict[str, list[Entity]]) -> dict[str, float]:
    """Return the extent of each block's lines, or of a block directly in it if that is larger."""
    own = {name: _extent(members) for name, members in checked(blocks.items())}
    sizes = dict(own)
    for name, members in checked(blocks.items()):
        for insert in (member for member in members if member.kind == "INSERT"):
            inner = own.get(insert.value(Code.NAME).upper(), 0)
            sizes[name] = max(sizes[name], inner * insert.scale)
    return sizes


def _extent(entities: list[Entity]) -> float:
    """Return the longer side of the box around the vertices of lines and polylines."""
    groups: list[tuple[int, str]] = []
    for entity in entities:
        if entity.kind == "POLYLINE":  # whose own point only gives its elevation
            groups += dropwhile(lambda group: group[0] != Code.KIND, entity.groups)
        elif entity.kind in ("LINE", "LWPOLYLINE"):
            groups += entity.groups
    xs = [float(value) for code, value in groups if code in (Code.X, Code.END_X)]
    ys = [float(value) for code, value in groups if code in (Code.Y, Code.END_Y)]
    return max(max(xs) - min(xs), max(ys) - min(ys)) if xs and ys else 0


def _is_in_place(insert: Entity, block: Entity) -> bool:
    """Whether a block is inserted with no shift, turn, scale or mirroring."""
    is_unmoved = all(insert.number(code) == block.number(code) for code in (Code.X, Code.Y))
    factors = (insert.number(code, 1) for code in (Code.X_SCALE, Code.Y_SCALE, Code.NORMAL_Z))
    return is_unmoved and not insert.number(Code.TURN) and set(factors) == {1}


def _inserted(insert: Entity, member: Entity) -> Entity:
    """Return a block's entity. One on layer 0 takes the layer on which the block is inserted."""
    takes_layer = member.value(Code.LAYER, "0") == "0"
    layer = [(Code.LAYER.value, insert.value(Code.LAYER))] if takes_layer else []
    return Entity(member.kind, [*layer, *member.groups], insert.value(Code.NAME))


def _sections(content: str) -> dict[str, list[Entity]]:
    """Return the entities of the sections BLOCKS and ENTITIES, of which the second ends the reading."""
    sections: dict[str, list[Entity]] = {"BLOCKS": [], "ENTITIES": []}
    section = ""
    entity = Entity("")
    for line, code, value in _groups(content):
        if code == Code.KIND and value == "ENDSEC":
            if section == "ENTITIES":
                return sections
            section = ""
        elif code == Code.KIND and value not in _PARTS:
            entity = Entity(value)
            sections.get(section, []).append(entity)
        elif code == Code.NAME and entity.kind == "SECTION":
            section = value
            entity = Entity("")
        elif section in sections:
            if code in _REAL_CODES and not _REAL.fullmatch(value):
                raise _damage_error(line + 1, value)
            entity.groups.append((code, _unescaped(value) if "\\" in value else value))
    raise GeodesyError("The drawing is cut short, or has no objects. Save it again.")


def _groups(content: str) -> Iterator[tuple[int, int, str]]:
    """Yield each group's line, code and value."""
    body = content.lstrip()
    first = content.count("\n", 0, len(content) - len(body)) + 1
    lines = iter(body.split("\n"))
    for index, (code, value) in enumerate(checked(zip(lines, lines))):
        line = first + 2 * index
        try:
            number = int(code)
        except ValueError:
            raise _damage_error(line, code) from None
        yield line, number, value.strip()


def _unescaped(value: str) -> str:
    return _ESCAPE.sub(lambda escape: chr(max(int(escape[1], 16), ord(" "))), value)


def _damage_error(line: int, text: str) -> GeodesyError:
    return GeodesyError(
        "The drawing is damaged: line {line} of its text has “{text}” in place of a number. Save "
        "it again.",
        line=line,
        text=text.strip()[:MAX_QUOTED],
    )
