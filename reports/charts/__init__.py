"""Charts: described once, then drawn by Plotly for the page and as SVG for paper."""

from reports.charts.member import charts_of

__all__ = ["charts_of"]
