"""Files as users stored them with each format version. They are never edited: every release must open them."""

from pathlib import Path

import pytest

FORMAT_1 = Path(__file__).parent / "format-1"


def test_a_rule_file_of_format_1_passes_its_own_test(cli):
    assert cli("test", FORMAT_1 / "conveyor.yaml", "--format", "json").json["passed"] == 1


def test_a_request_of_format_1_gets_its_answer(cli):
    (candidate,) = cli("select", FORMAT_1 / "request.yaml", "--format", "json").json["candidates"]
    assert candidate["checks"]["radial_load"]["utilization"] == pytest.approx(8210.4 * 1.5 / 25000, rel=1e-4)


def test_settings_of_format_1_reach_a_report(cli):
    report = cli("select", FORMAT_1 / "request.yaml", "--workspace", FORMAT_1, "--format", "html").out
    assert "Example Drives" in report and "Confirm before ordering." in report
