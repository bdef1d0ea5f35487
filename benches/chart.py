#!/usr/bin/env python3
"""Draws docs/ratios.svg from the tables in docs/performance.md."""

import math
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
BY_HAND = "by hand, with a constant k"
HEADLINES = [
    ("`Combination::element` 2 of 100,000", BY_HAND),
    ("`Combination::element` 3 of 1,000,000", BY_HAND),
    ("`Combination::element` 5 of 52", BY_HAND),
    ("`Combination::element` 10 of 350", BY_HAND),
    ("`Combination::rank` 10 of 350", BY_HAND),
    ("`for_each` C(52,5)", "five nested loops"),
    ("`for_each` C(52,5)", "`itertools::combinations`"),
    ("`scan` C(48,5), keeping the best sum", "five nested loops"),
    ("`for_each` permutations of 10", "`itertools::permutations`"),
    ("build 6 of 49 with sum 144", "memoised recursion"),
    ("`for_each` orbit: 9 of the 6 × 6 torus", "a filter that leaves at the first earlier image"),
    ("unrank C(2500,100)", "GMP walk"),
    ("unrank C(100000,50000)", "GMP walk"),
    ("unrank C(1000000,100)", "GMP walk"),
    ("`choose` C(1000000,500000)", "GMP"),
]
BASELINES, ONE, DECADE, ROW, TOP = 275, 575, 82, 26, 48

rows = [[cell.strip() for cell in line.split("|")] for line in (DOCS / "performance.md").open(encoding="utf-8")]
ratios = {(row[1], row[2]): row[5] for row in rows if len(row) == 7}
# The table of `element` and `rank` has a column for each call, whose cells end with the ratio.
calls = next(row for row in rows if row[1:2] == ["Size"])[2:-1]
for row in rows:
    if len(row) == 7 and row[2].count(" ns, ") == 1:
        for call, cell in zip(calls, row[2:]):
            ratios[f"{call} {row[1]}", BY_HAND] = cell.split()[-1]
bottom = TOP + ROW * len(HEADLINES)

svg = [
    f'<svg xmlns="http://www.w3.org/2000/svg" width="860" height="{bottom + 32}" '
    'font-family="Helvetica, Arial, sans-serif" font-size="13">',
    '<rect width="100%" height="100%" fill="white"/>',
    '<text x="16" y="26" font-size="15" font-weight="bold">'
    "Times faster than the baseline, in grey (log scale)</text>",
]
for power in range(4):
    x, colour = ONE + DECADE * power, "#ddd" if power else "#555"
    svg.append(f'<path d="M{x} {TOP - 4}V{bottom}" stroke="{colour}"/>')
    svg.append(f'<text x="{x}" y="{bottom + 18}" text-anchor="middle" fill="#555">{10**power}×</text>')
for i, (work, against) in enumerate(HEADLINES):
    y, ratio = TOP + ROW * i, ratios[work, against]
    length = DECADE * math.log10(float(ratio.rstrip("×")))
    colour = "#2b6cb0" if length >= 0 else "#c05621"
    svg.append(f'<text x="16" y="{y + 14}">{work}</text>'.replace("`", ""))
    svg.append(f'<text x="{BASELINES}" y="{y + 14}" fill="#666">{against}</text>'.replace("`", ""))
    svg.append(f'<rect x="{ONE + min(length, 0):.0f}" y="{y}" width="{abs(length):.0f}" height="18" fill="{colour}"/>')
    svg.append(f'<text x="{ONE + max(length, 0) + 6:.0f}" y="{y + 14}">{ratio}</text>')
(DOCS / "ratios.svg").write_text("\n".join(svg) + "\n</svg>\n", encoding="utf-8")
