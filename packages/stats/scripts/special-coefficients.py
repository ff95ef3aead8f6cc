"""Writes coefficients.ts in src/special and in assembly/quantiles. Needs mpmath, NumPy and SciPy; run prettier on both."""

from pathlib import Path

import numpy as np
from mpmath import mp, mpf
from scipy import special

mp.dps = 60
TOLERANCE = mpf("2e-17")
NODES = 48


def literal(values):
    return "[" + ", ".join(repr(float(v)) for v in values) + "]"


def fit_rational(f, low, high, origin):
    """The lowest-degree f(x) = level + N(x - origin) / D(x - origin) that meets TOLERANCE, relatively.

    Linearised least squares at Chebyshev nodes, reweighted by the last denominator (Sanathanan and Koerner).
    """
    low, high = mpf(low), mpf(high)
    xs = [low + (high - low) * mp.sin(mp.pi * (i + 0.5) / (2 * NODES)) ** 2 for i in range(NODES)]
    ys = [f(x) for x in xs]
    powers = [[(x - origin) ** k for k in range(16)] for x in xs]
    level = mpf(float(np.float32(min(ys, key=abs))))
    for degree in range(3, 16):
        weights = [1 / y for y in ys]
        for _ in range(3):
            rows = [
                [w * t for t in p[: degree + 1]] + [-w * (y - level) * t for t in p[1 : degree + 1]]
                for p, y, w in zip(powers, ys, weights)
            ]
            columns = list(zip(*rows))
            right = [w * (y - level) for y, w in zip(ys, weights)]
            with mp.workdps(120):
                gram = mp.matrix([[mp.fdot(u, v) for v in columns] for u in columns])
                solution = list(mp.lu_solve(gram, [mp.fdot(u, right) for u in columns]))
            top, bottom = solution[: degree + 1], [1] + solution[degree + 1 :]
            weights = [1 / (y * mp.fdot(bottom, p)) for p, y in zip(powers, ys)]
            error = max(abs((level + mp.fdot(top, p) / mp.fdot(bottom, p)) / y - 1) for p, y in zip(powers, ys))
            if error > 1e4 * TOLERANCE:
                break
        if error < TOLERANCE:
            return level, top, bottom
    raise ValueError("no fit")


def rational(name, what, f, low, high, origin=0):
    level, top, bottom = fit_rational(f, low, high, mpf(origin))
    return (
        f"/** {what}, on [{low}, {high}]. */\nexport const {name}: Rational = {{ origin: {origin}, "
        f"level: {float(level)!r}, numerator: {literal(top[::-1])}, denominator: {literal(bottom[::-1])} }};"
    )


def rational_in_memory(name, what, f, low, high, origin):
    """The same for AssemblyScript, whose one evaluator takes degrees up to 9."""
    level, top, bottom = fit_rational(f, low, high, mpf(origin))
    assert len(top) <= 10
    padding = [0] * (10 - len(top))
    values = literal([origin, level, *top, *padding, *bottom, *padding])
    return f"/** {what}, on [{low}, {high}]. */\nexport const {name}: usize = memory.data<f64>({values});"


def erfcx(x):
    return mp.exp(x * x) * mp.erfc(x)


def erfinv_over_y(s):
    return mp.erfinv(mp.sqrt(-s)) / mp.sqrt(-s)


def erfcinv_over_t(t):
    return mp.findroot(lambda x: mp.log(mp.erfc(x)) + t * t, t - mp.log(2 * t) / (2 * t)) / t


def stirling(x):
    return mp.loggamma(x + 1) - (x + 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2


def temme_series(count):
    """Taylor coefficients of eta / (lambda - 1), where eta^2 / 2 = lambda - 1 - log(lambda)."""
    m = [mpf(0), mpf(1)]  # mu = lambda - 1 solves mu mu' = eta (1 + mu)
    for n in range(2, count + 3):
        m.append(m[n - 1] / (n + 1) - sum(m[j] * m[n + 1 - j] for j in range(2, n)) / 2)
    d = [mpf(1)]
    for n in range(1, count + 1):
        d.append(-sum(m[j + 1] * d[n - j] for j in range(1, n + 1)))
    return d[1:]


def quantile_start(eta_degree=7, shape_degree=3):
    """Least squares for cbrt(x / a) in eta = z / sqrt(a) and 1 / a, weighted as the correction step feels an error."""
    a, z = np.meshgrid(np.concatenate([1 / np.linspace(0.05, 1 / 0.3, 60), np.geomspace(20, 1e4, 20)]), np.zeros(120))
    low, high = np.maximum(-1.5 * np.sqrt(a), -9), np.minimum(4 * np.sqrt(a), 9)
    z = low + (high - low) * np.sin(np.linspace(0, np.pi / 2, 120))[:, None] ** 2
    a, z = a.ravel(), z.ravel()
    x = np.where(z < 0, special.gammaincinv(a, special.ndtr(z)), special.gammainccinv(a, special.ndtr(-z)))
    eta, root = z / np.sqrt(a), np.cbrt(x / a)
    weight = 3 * (abs(x - a + 1) + np.sqrt(abs(a - 1)) + 0.5) / root / (1 + z * z / 8)
    table = np.zeros((eta_degree + 1, shape_degree + 1))
    table[0, 0], table[1, 0] = 1, 1 / 3  # exact as a grows
    free = [(i, j) for i in range(eta_degree + 1) for j in range(shape_degree + 1) if j > 0 or i > 2]
    basis = np.stack([weight * eta**i / a**j for i, j in free], axis=1)
    solution = np.linalg.lstsq(basis, weight * (root - 1 - eta / 3), rcond=None)[0]
    for index, value in zip(free, solution):
        table[index] = float(f"{value:.9g}")
    return table[::-1, ::-1].ravel()


ROOT = mp.findroot(mp.digamma, 1.46)
TAIL = "erfcinv(exp(−t²)) / t"
LOG_GAMMA = ("log Γ(1 + a) / (a (a − 1))", lambda a: mp.loggamma(1 + a) / (a * (a - 1)))
LOGS = [mp.log(1 + mpf(i) / 64) for i in range(64)]
LOGS_HIGH = [mp.floor(v * 2**32) / 2**32 for v in LOGS]
HEADER = "// Generated by scripts/special-coefficients.py. Each rational function is fitted to a relative error of 2e-17.\n"
parts = [
    HEADER + "import type { Rational } from './polynomial.ts';",
    rational("ERF", "erf(x) / x in x²", lambda s: mp.erf(mp.sqrt(s)) / mp.sqrt(s), 0, 0.25),
    rational("ERFCX_SMALL", "erfcx(x)", erfcx, 0, 0.5),
    rational("ERFCX_MEDIUM", "erfcx(x)", erfcx, 0.5, 1.25, 0.5),
    rational("ERFCX_LARGE", "x erfcx(x)", lambda x: x * erfcx(x), 1.25, 4, 1.25),
    rational("ERFCX_TAIL", "x erfcx(x) in 1 / x²", lambda s: erfcx(1 / mp.sqrt(s)) / mp.sqrt(s), 0, 0.0625),
    rational("LOG_GAMMA_NEAR_1", *LOG_GAMMA, -0.5, 0.5, -0.5),
    rational("LOG_GAMMA_NEAR_2", *LOG_GAMMA, 0.5, 1.5, 0.5),
    rational("GAMMA", "(Γ(1 + a) − 1) / (a (a − 1))", lambda a: (mp.gamma(1 + a) - 1) / (a * (a - 1)), 0, 1),
    rational("STIRLING", "x times the remainder of Stirling's formula, in 1 / x", lambda s: stirling(1 / s) / s, 0, 1),
    rational("DIGAMMA", "ψ(1 + a) / (1 + a − root)", lambda a: mp.digamma(1 + a) / (1 + a - ROOT), 0, 1.5),
    rational("DIGAMMA_TAIL", "x (log x − ψ(x)) in 1 / x", lambda s: (-mp.log(s) - mp.digamma(1 / s)) / s, 0, 1),
    rational("TRIGAMMA_TAIL", "x (x ψ′(x) − 1) in 1 / x", lambda s: (mp.psi(1, 1 / s) / s - 1) / s, 0, 1),
    "/** The positive root of ψ, as the sum of two doubles. */\n"
    f"export const DIGAMMA_ROOT = {{ high: {float(ROOT)!r}, low: {float(ROOT - float(ROOT))!r} }};",
    "/** log(1 + i / 64) cut to 32 bits, so that adding a multiple of log 2 cut likewise is exact. */\n"
    f"export const LOG_TABLE_HIGH = {literal(LOGS_HIGH)};",
    "/** What LOG_TABLE_HIGH lacks. */\n"
    f"export const LOG_TABLE_LOW = {literal(v - high for v, high in zip(LOGS, LOGS_HIGH))};",
    "/** B₂ₖ / (2k)! for k = 1, 2, …, where B are the Bernoulli numbers. */\n"
    f"export const EULER_MACLAURIN = {literal(mp.bernoulli(2 * k) / mp.factorial(2 * k) for k in range(1, 15))};",
    "/** The coefficients of η, η², … in η / (λ − 1), where η² / 2 = λ − 1 − log λ. */\n"
    f"export const TEMME = {literal(temme_series(30))};",
    "/** ∛(x / a) at a gamma quantile x: a cubic in 1 / a for each power of η, highest powers first. */\n"
    f"export const QUANTILE_START = {literal(quantile_start())};",
]
kernel_parts = [
    HEADER + "// A table has the origin, the level, and ten coefficients each of numerator and denominator, lowest power first.",
    rational_in_memory("ERFINV", "erfinv(y) / y in −y²", erfinv_over_y, -0.7225, 0, -0.7225),
    rational_in_memory("ERFCINV_NEAR", TAIL, erfcinv_over_t, 1.375, 5, 1.375),
    rational_in_memory("ERFCINV_FAR", TAIL, erfcinv_over_t, 5, 27.5, 5),
]
for folder, contents in [("src/special", parts), ("assembly/quantiles", kernel_parts)]:
    (Path(__file__).parent.parent / folder / "coefficients.ts").write_text("\n\n".join(contents) + "\n")
