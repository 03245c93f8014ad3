"""The Markdown files refer only to pages, headings and source files that exist."""

import re

import pytest

from tests.support import ROOT

SOURCE_FOLDERS = ("docs", "editor", "engine", "resources", "scripts", "tests")
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("tests/*/README.md")])
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def prose(page):
    """Return the page's text without its blocks of code."""
    return re.sub(r"^ *```.*?^ *```", "", page.read_text("utf-8"), flags=re.M | re.S)


def anchors(page):
    """Return the anchors that GitHub makes of the page's headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Yield the file and the anchor of each relative link or image."""
    for target in re.findall(r"\]\(([^)\s:]+)\)", prose(page)):
        name, _, anchor = target.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


@each_page
def test_links_lead_to_files_and_headings(page):
    broken = [
        f"{path}#{anchor}"
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]
    assert not broken


@each_page
def test_source_paths_exist(page):
    """A path is counted from the root, but a Python file may be named by the end of its path."""
    text, folders = page.read_text("utf-8"), "|".join(SOURCE_FOLDERS)
    paths = re.findall(rf"(?<![\w/.-])(?:{folders})/[\w/.*-]*[\w*]", text)
    modules = re.findall(r"python -m (tests[\w.]*\w)", text)
    paths += [module.replace(".", "/") + ".py" for module in modules]
    missing = [path for path in paths if not any(ROOT.glob(path))]
    for name in re.findall(r"`([\w/]+\.py)`", text):
        places = (ROOT / folder for folder in ("engine", "editor", "tests"))
        if not (ROOT / name).exists() and not any(any(each.rglob(name)) for each in places):
            missing.append(name)
    assert not missing


def test_the_index_lists_every_page():
    index = ROOT / "docs" / "README.md"
    listed = {path for path, _ in links(index)} | {index.resolve()}
    assert not {page.resolve() for page in ROOT.glob("docs/**/*.md")} - listed
