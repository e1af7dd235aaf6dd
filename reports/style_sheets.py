"""The CSS that gives each kind of document its look in a browser."""

from enum import Enum

_REPORT = """
@page { size: A4; margin: 18mm }
body { font: 10.5pt/1.4 sans-serif; color: #111; background: #fff; max-width: 174mm; margin: 1em auto }
h1 { font-size: 16pt; color: #17395c; margin: .67em 0 }
h2 { font-size: 12pt; color: #17395c; break-after: avoid }
table { border-collapse: collapse; margin: .6em 0 } tr, svg { break-inside: avoid }
svg { max-width: 100%; height: auto }
th, td { border: 1px solid #aab; padding: 2px 8px; text-align: right; font-variant-numeric: tabular-nums }
th { background: #eef2f7 } .left { text-align: left }
pre { font-size: 8pt; white-space: pre-wrap; overflow-wrap: anywhere }
.warning { border-left: 4px solid #c60; padding-left: .6em }
"""

_NO_WRAP = "td:not(.left) { white-space: nowrap }\n"  # a number stays on one line

_STATEMENT = """
@page { size: A4; margin: 12mm 10mm 12mm 20mm }
body { font: 8pt/1.25 Arial, sans-serif; color: #000; background: #fff; width: 180mm; margin: auto }
section + section { break-before: page } @media screen { section { margin: 12mm 0 24mm } }
h1, h2, .subject { font-weight: bold; text-align: center; margin: 0 0 1mm; break-after: avoid }
h1 { font-size: 12pt } .subject { font-size: 10pt } h2 { font-size: 8.5pt; margin-top: 2mm }
table { border-collapse: collapse; table-layout: fixed; width: 100%; margin: 1mm 0 }
th, td { border: .15mm solid; padding: .2mm 1.2mm; font-weight: inherit; overflow-wrap: anywhere }
svg { display: block; overflow: visible } tr, svg, li { break-inside: avoid }
ul { columns: 2; list-style: none; margin: 0; padding: 0 } p { margin: 1mm 0 }
td { text-align: right } td.left { text-align: left } td.centre { text-align: center }
.bold { font-weight: bold } .note { font-size: 7pt }
.warning { font-weight: bold; border-left: .8mm solid; padding-left: 2mm }
.signature { margin-top: 5mm; border-collapse: separate; border-spacing: 2mm 0; break-inside: avoid }
.signature td { border: 0; vertical-align: bottom } .signature .blank { border-bottom: .15mm solid }
"""


class StyleSheet(Enum):
    """The look of a document in HTML. A PDF always has the look of a statement.

    A compact report has smaller tables, so that a row of ten numbers fits on one line. A worksheet
    has wide ones in smaller type, so that a name, a formula and a value do. A statement is black on
    white, to be signed.
    """

    REPORT = _REPORT
    COMPACT_REPORT = _REPORT + _NO_WRAP + "table { font-size: 8pt } td, th { padding: 2px 4px }"
    WORKSHEET = _REPORT + _NO_WRAP + "table { width: 100%; font-size: 8.5pt }"
    STATEMENT = _STATEMENT
