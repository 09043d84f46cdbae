#!/usr/bin/env python3
"""Print coefficients.h, the polynomials of the vector kernels. Needs mpmath.

python3 lib/core/coefficients.py > lib/core/coefficients.h
"""

from collections.abc import Callable
from typing import Any

import mpmath as mp

Real = Any  # mpmath has no type for its numbers
mp.mp.dps = 50


def in_square(function: Callable[[Real], Real], terms: int) -> list[Real]:
    """Near-minimax polynomial in r^2 for an even function on |r| <= 1/2."""
    return list(mp.chebyfit(lambda s: function(mp.sqrt(s)), [0, 0.25], terms))


def through_one(function: Callable[[Real], Real], terms: int) -> list[Real]:
    """The same, but exactly 1 at r = 0."""
    return [*in_square(lambda r: (function(r) - 1) / r**2, terms - 1), 1]


def dispersion_guess(terms: int) -> list[Real]:
    """D(y) such that x^2 = y^2 + y / D(y) nearly solves x tanh x = y."""
    rows, targets = [], []
    for step in range(1, 400):
        x = mp.mpf(step) / 40
        y = x * mp.tanh(x)
        exact = y / (x * x - y * y)
        weight = y / (exact * x) ** 2  # turns an error in D into a relative error in x
        rows.append([weight * y**power for power in range(terms - 1, 0, -1)])
        targets.append(weight * (exact - 1))
    return [*mp.qr_solve(mp.matrix(rows), mp.matrix(targets))[0], 1]


def table(comment: str, name: str, values: list[Real]) -> str:
    lines = "".join(f"    {float(value).hex()},\n" for value in values)
    return f"/* {comment} */\nstatic const double wti_{name}[] = {{\n{lines}}};\n"


def main() -> None:
    tables = [
        table("cos(pi r), in r^2.", "cos_pi", through_one(mp.cospi, 9)),
        table("sin(pi r) / r, in r^2.", "sin_pi", in_square(lambda r: mp.sinpi(r) / r, 8)),
        table(
            "cosh(r ln 2), in r^2.",
            "exp2_even",
            through_one(lambda r: mp.cosh(r * mp.ln2), 6),
        ),
        table(
            "sinh(r ln 2) / r, in r^2.",
            "exp2_odd",
            in_square(lambda r: mp.sinh(r * mp.ln2) / r, 6),
        ),
        table(
            "D(y): x^2 = y^2 + y / D(y) solves x tanh x = y to 4e-6, for y <= 20.",
            "dispersion_guess",
            dispersion_guess(10),
        ),
    ]
    print("/* Written by coefficients.py. Highest power first; |r| <= 1/2. */")
    print("#ifndef WTI_CORE_COEFFICIENTS_H\n#define WTI_CORE_COEFFICIENTS_H\n")
    print("/* clang-format off */")
    print("\n".join(tables) + "/* clang-format on */\n\n#endif")


if __name__ == "__main__":
    main()
