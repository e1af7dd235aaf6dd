"""What an importer returns, to its own algorithm and to the parcel window alike."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from qgis.core import QgsProcessingException

from ...formats import ParcelArea
from ...geodesy.errors import GeodesyError, Issue, LineError, Message, Severity
from ...toolkit.text import translate


@dataclass
class Imported:
    """The layers and parcels made of a file, and the file's issues. An error comes last.

    The warnings about the system, the order of the axes, unlikely coordinates and joined rings are
    only logged. The window shows the log's warnings, and uses the issues to mark a catalogue's rows.
    """

    layers: dict[str, str] = field(default_factory=dict)  # ids, by the outputs' names
    parcels: list[ParcelArea] = field(default_factory=list)  # one for each polygon of OUTPUT
    issues: list[Issue] = field(default_factory=list)
    # The warnings of crossed boundaries, by the index in `parcels`. They are not logged for the
    # window, which goes on to measure the parcels and would be told twice.
    crossings: dict[int, Issue] = field(default_factory=dict)

    def add(self, part: Imported) -> None:
        """Take over the layers, parcels and issues of one step of the import."""
        self.layers |= part.layers
        self.parcels += part.parcels
        self.issues += part.issues
        self.crossings |= part.crossings

    @contextmanager
    def until_error(self) -> Iterator[None]:
        """Turn an error in the block into an issue, so that the results before it are kept."""
        try:
            yield
        except LineError as error:
            self.issues.append(error.issue)
        except GeodesyError as error:
            self.issues.append(Issue(error.message, Severity.ERROR))
        except QgsProcessingException as error:
            self.issues.append(Issue(Message.verbatim(str(error)), Severity.ERROR))

    def results(self) -> dict[str, str]:
        """Return the layers, or raise the error that stopped the import."""
        for issue in self.issues:
            if issue.severity == Severity.ERROR:
                raise QgsProcessingException(translate(issue.message))
        return self.layers
