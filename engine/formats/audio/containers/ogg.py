"""Ogg: finding the links of a chain, which is what joining Ogg files makes."""

from typing import BinaryIO

from engine.formats.audio.sections import Contents, Section, find_all, ranges, read_at

_PAGE = b"OggS\0"
_FIRST_PAGE = _PAGE + b"\2"
_LAST_PAGE_FLAG = 4
_HEADER_BYTES = 27
_LARGEST_PAGE = _HEADER_BYTES + 255 + 255 * 255
_LIBSNDFILE_CODECS = (b"\1vorbis", b"OpusHead")


def contents(file: BinaryIO, start: int, stop: int) -> Contents:
    is_simple: dict[int, bool] = {}  # by the start of each link: whether it is one audio stream
    link, previous_end = start, -1
    for page in find_all(file, _FIRST_PAGE, start, stop):
        body, end = _page_extent(file, page)
        if page == previous_end:  # streams that play together have adjacent first pages
            is_simple[link] = False
        else:
            link = page
            is_simple[link] = read_at(file, body, 8).startswith(_LIBSNDFILE_CODECS)
        previous_end = end
    sections = [
        Section(first, last, is_simple.get(first, False), "ogg")
        for first, last in ranges(list(is_simple) or [start], stop)
    ]
    return Contents(sections, is_cut_short=not _has_last_page(file, sections[-1]))


def _page_extent(file: BinaryIO, page: int) -> tuple[int, int]:
    """Where a page's body begins and ends."""
    count = int.from_bytes(read_at(file, page + _HEADER_BYTES - 1, 1))
    body = page + _HEADER_BYTES + count
    return body, body + sum(file.read(count))


def _has_last_page(file: BinaryIO, link: Section) -> bool:
    pages = find_all(file, _PAGE, max(link.stop - 2 * _LARGEST_PAGE, link.start), link.stop)
    return any(
        int.from_bytes(read_at(file, page + len(_PAGE), 1)) & _LAST_PAGE_FLAG
        and _page_extent(file, page)[1] <= link.stop
        for page in pages
    )
