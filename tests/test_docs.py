"""The examples in docstrings and docs are true, and the links lead somewhere."""

import doctest
import re
from importlib import import_module

import pytest

from rucc_tui import api
from tests.command import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")])
WITH_EXAMPLES = [
    path for path in sorted((ROOT / "rucc_tui").rglob("*.py")) if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("path", WITH_EXAMPLES, ids=lambda path: str(path.relative_to(ROOT)))
def test_docstring_examples(path):
    name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    failed, tried = doctest.testmod(import_module(name))
    assert (failed, tried > 0) == (0, True)


def test_the_api_page_runs_and_names_everything_public():
    page = ROOT / "docs/scripting/python-api.md"
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)
    assert all(f"`{name}" in page.read_text(encoding="utf-8") for name in api.__all__)


def test_the_example_record_loads():
    (example,) = re.findall(
        r"```json\n(.*?)```", (ROOT / "docs/scripting/formats.md").read_text(encoding="utf-8"), re.DOTALL
    )
    assert api.loads(example).ending.solution == (0, 1, 1)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings], anchor
