"""Turns rows of results into Markdown tables and plots."""

from pathlib import Path
from typing import Any

Row = dict[str, Any]

# Table, file, the column along x, and the label of y.
PLOTS = [("Voxelizers against segment length", "segment-length.png", "voxels a segment", "ms"),
         ("Dynamic frames against opacity", "opacity.png", "opacity", "seconds a frame")]


def cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    return f"{value:,.0f}" if isinstance(value, int) or value >= 100 else f"{value:.3g}"


def tables(rows: list[Row]) -> dict[str, list[Row]]:
    grouped: dict[str, list[Row]] = {}
    for row in rows:
        grouped.setdefault(row["table"], []).append({k: v for k, v in row.items() if k != "table"})
    return grouped


def markdown(rows: list[Row]) -> str:
    lines = []
    for title, table in tables(rows).items():
        lines += [f"### {title}", "", f"| {' | '.join(table[0])} |", "|" + "---|" * len(table[0])]
        lines += [f"| {' | '.join(map(cell, row.values()))} |" for row in table] + [""]
    return "\n".join(lines)


def plot(rows: list[Row], folder: Path) -> None:
    from matplotlib.figure import Figure

    for title, file, across, unit in PLOTS:
        table = tables(rows).get(title)
        if not table:
            continue
        figure = Figure(figsize=(5, 3.2), layout="tight")
        axes = figure.subplots()
        for column in (name for name in table[0] if name != across):
            axes.plot([row[across] for row in table], [row[column] for row in table], "o-",
                      label=column.rsplit(" ", 1)[0])
        axes.set(title=title, xlabel=across, ylabel=unit, ylim=(0, None))
        if len(table[0]) > 2:
            axes.legend(loc="lower center", ncol=len(table[0]) - 1)
        figure.savefig(folder / file, dpi=90)
