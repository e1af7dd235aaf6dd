"""Another program: it reads a design's report and computes X and Y from what is printed there.

It imports nothing of Spheroid's, and follows the formulas as the report writes them.
"""

import cmath
import html
import re
from math import atanh, cos, cosh, exp, radians, sin, sqrt

import numpy as np


def number(text):
    return float(text.replace(",", "."))


def degrees(text):
    parts = [number(part) for part in re.findall(r"[\d.,]+", text)]
    size = sum(part / 60**place for place, part in enumerate(parts))
    return -size if text.startswith("-") else size


def integral(function, start, end):
    places, weights = np.polynomial.legendre.leggauss(20)
    return weights @ function(start + (end - start) * (places + 1) / 2) * (end - start) / 2


class Report:
    def __init__(self, path):
        self.text = html.unescape(path.read_text("utf-8"))
        tables = [
            [re.findall(r"<t[dh]\b[^>]*>(.*?)</t[dh]>", row) for row in table.split("</tr>")[:-1]]
            for table in re.findall(r"<table>(.*?)</table>", self.text, re.S)
        ]
        by_first_cell = {table[0][0]: table for table in tables}
        self.constants = {row[0]: number(row[2]) for row in by_first_cell["a"]}
        terms = by_first_cell.get("k", [])[1:]
        self.terms = {int(power): complex(*map(number, parts)) for power, *parts in terms}
        self.nodes = [
            (degrees(row[0]), degrees(row[1]), *map(number, row[2:-1]))
            for row in by_first_cell["B"][1:]
        ]
        self.a = self.constants["a"]
        self.e = sqrt(self.constants["f"] * (2 - self.constants["f"]))

    def project(self, latitude, longitude):
        """X + iY."""
        from_meridian = radians((longitude - self.constants["L₀"] + 180) % 360 - 180)
        method = self.conic if "ρ₀" in self.constants else self.polynomial
        if "k₀" in self.constants:
            method = self.standard
        return method(radians(latitude), radians(self.constants["B₀"]), from_meridian)

    def q(self, b):
        return np.arctanh(np.sin(b)) - self.e * np.arctanh(self.e * np.sin(b))

    def r(self, b):
        return self.a * np.cos(b) / np.sqrt(1 - (self.e * np.sin(b)) ** 2)

    def curvature(self, b):
        return self.a * (1 - self.e**2) / (1 - (self.e * np.sin(b)) ** 2) ** 1.5

    def standard(self, b, b0, from_meridian):
        w = complex(self.q(b) - self.q(b0), from_meridian)
        if "β" in self.text:
            beta = complex(b)
            for _ in range(10):
                beta -= (self.q(beta) - self.q(b0) - w) * self.r(beta) / self.curvature(beta)
            point = integral(self.curvature, b0, beta)
        elif "κ" in self.text:
            point = self.on_sphere(w, b0)
        else:
            point = self.r(b0) * (1 - cmath.exp(-w * sin(b0))) / sin(b0)
        return complex(self.constants["X₀"], self.constants["Y₀"]) + self.constants["k₀"] * point

    def on_sphere(self, w, b0):
        e2 = self.e**2
        radius = self.a * sqrt(1 - e2) / (1 - e2 * sin(b0) ** 2)
        kappa = sqrt(1 + e2 * cos(b0) ** 4 / (1 - e2))
        u = exp(atanh(sin(b0) / kappa))
        z = 2 * (cmath.exp(kappa * w) - 1) / (u * cmath.exp(kappa * w) + 1 / u)
        if "A" not in self.constants:
            return radius * z
        t = complex(sin(radians(self.constants["A"])), cos(radians(self.constants["A"])))
        return 2 * radius * cmath.atanh(t * z / 2) / t

    def polynomial(self, b, b0, from_meridian):
        q0 = self.q(b0)
        w = complex(self.q(b) - q0, from_meridian)
        if "z = r(B₀)·w" in self.text:
            z = self.r(b0) * w
        else:
            z = 2 * self.r(b0) * cosh(q0) * (cmath.exp(w) - 1) / (cmath.exp(w + q0) + exp(-q0))
        return sum(term * z**power for power, term in self.terms.items())

    def conic(self, b, b0, from_meridian):
        b1, b2 = radians(self.constants["B₁"]), radians(self.constants["B₂"])
        basis = np.polynomial.Chebyshev if "Tₖ(t)" in self.text else np.polynomial.Polynomial
        m = basis([term.real for term in self.terms.values()], domain=(b1, b2))
        radius = self.constants["ρ₀"] - integral(lambda at: m(at) * self.curvature(at), b0, b)
        angle = self.constants["α"] * from_meridian
        return complex(self.constants["ρ₀"] - radius * cos(angle), radius * sin(angle))
