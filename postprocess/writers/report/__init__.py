"""The report: one HTML file that needs no network."""

from postprocess.writers.report.page import report_html

__all__ = ["report_html"]
