"""The pages of the manual, and their blocks of code."""

import re
from dataclasses import dataclass

from caliburn.locations import SOURCE_ROOT

PAGES = [SOURCE_ROOT / "README.md", *sorted(SOURCE_ROOT.glob("docs/*.md"))]


@dataclass(frozen=True)
class Block:
    page: str
    section: str
    language: str
    text: str


def _blocks_of(page):
    section = ""
    pattern = r"^## ([^\n]*)|^```(\w*)\n(.*?)^```"
    for found in re.finditer(pattern, page.read_text(), re.MULTILINE | re.DOTALL):
        if found[1]:
            section = found[1]
        else:
            yield Block(page.name, section, found[2], found[3])


BLOCKS = [block for page in PAGES for block in _blocks_of(page)]


def blocks(page, section=None):
    found = [block for block in BLOCKS if block.page == page and section in (None, block.section)]
    assert found
    return found
