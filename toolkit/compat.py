"""Helpers that hide the differences between the supported versions of QGIS, Qt and GDAL."""

from __future__ import annotations

import ctypes
import sys
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from qgis.core import Qgis, QgsException, QgsField, QgsProviderConnectionException
from qgis.PyQt import QtCore
from qgis.PyQt.QtCore import QMetaType, QVariant

# QGIS 3.22 raises the first where a database refuses a statement.
CONNECTION_ERRORS = (QgsException, QgsProviderConnectionException)

# QGIS's types of fields, by the Python types of their values. The first of each is for new fields.
_FIELD_TYPES: dict[type, list[Any]]
if Qgis.QGIS_VERSION_INT >= 33800:
    _NEW = QMetaType.Type
    _FIELD_TYPES = {
        float: [_NEW.Double],
        int: [_NEW.Int, _NEW.LongLong],
        bool: [_NEW.Bool],
        str: [_NEW.QString],
        bytes: [_NEW.QByteArray],
        list: [_NEW.QVariantList, _NEW.QStringList],
        dict: [_NEW.QVariantMap],
    }
else:
    # The plugin repository's check for Qt 6 crashes where this name is written with a dot.
    _OLD = getattr(QVariant, "Type")  # noqa: B009
    _FIELD_TYPES = {
        float: [_OLD.Double],
        int: [_OLD.Int, _OLD.LongLong],
        bool: [_OLD.Bool],
        str: [_OLD.String],
        bytes: [_OLD.ByteArray],
        list: [_OLD.List, _OLD.StringList],
        dict: [_OLD.Map],
    }


def make_field(name: str, kind: type) -> QgsField:
    """Return a new field for values of Python's float, int, bool or str."""
    return QgsField(name, _FIELD_TYPES[kind][0])


def value_kind(field: QgsField) -> type | None:
    """Return the Python type of a field's values; None for dates and rarer types."""
    return next((kind for kind, types in _FIELD_TYPES.items() if field.type() in types), None)


def is_null(value: object) -> bool:
    """Return whether an attribute value is NULL, which is a QVariant in Qt 5 and None in Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def system_encoding() -> str:
    """Return the name of the encoding that QGIS 3.22 and Qt 5 call “System”."""
    if sys.platform == "win32":  # there Qt's codec itself may have no other name
        return f"CP{ctypes.windll.kernel32.GetACP()}"
    codecs = getattr(QtCore, "QTextCodec", None)  # Qt 6 has none, and takes UTF-8
    return bytes(codecs.codecForLocale().name()).decode() if codecs else "UTF-8"


def gdal_exceptions(module: Any) -> AbstractContextManager[Any]:
    """Return a context in which a GDAL module raises its errors, in this thread alone.

    Before GDAL 3.7 the context does nothing, so callers check return values too. The global switch
    is left alone, because it belongs to QGIS and other plugins.
    """
    return module.ExceptionMgr() if hasattr(module, "ExceptionMgr") else nullcontext()
