"""Whatever the manual points to exists."""

import re

import pytest

from caliburn.locations import SOURCE_ROOT
from tests.manual.pages import PAGES


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text()):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_targets_and_files_exist(page):
    text = page.read_text()
    targets = re.findall(r"^([\w-]+):", (SOURCE_ROOT / "Makefile").read_text(), re.MULTILINE)
    assert set(
        re.findall(r"[` ]make (test[\w-]*)", text) + re.findall(r"`make ([\w-]+)", text)
    ) <= set(targets)
    paths = re.findall(r"[`=]((?:runtime|generator|caliburn|tests)/[\w/]+\.\w+)`", text)
    paths += [f"benchmarks/{name}.py" for name in re.findall(r"-m benchmarks\.(\w+)", text)]
    assert [path for path in paths if not (SOURCE_ROOT / path).exists()] == []


def test_the_readme_lists_every_page():
    assert all(f"(docs/{page.name})" in PAGES[0].read_text() for page in PAGES[1:])
