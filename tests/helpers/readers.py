"""The readers of catalogues and exchange files, given a path."""

from spheroid.formats import InputFile
from spheroid.formats.cadastre import parse_exchange_file
from spheroid.formats.catalogue import CatalogueFile, parse_catalogue


def read_catalogue(path, settings):
    return parse_catalogue(CatalogueFile(InputFile(path)), settings)


def read_exchange_file(path):
    return parse_exchange_file(InputFile(path))
