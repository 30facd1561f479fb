import dataclasses
import itertools
import os
import shutil
from xml.etree import ElementTree

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By

from syndeton import Coordination, Parser, formats
from syndeton.formats import html

GAPPED = "Hugo grows leeks and Clara radishes."
SVG = "{http://www.w3.org/2000/svg}"


def written(name, analyses):
    parts = [
        formats.encode(name, analysis, formats.Context(number))
        for number, analysis in enumerate(analyses, 1)
    ]
    return "".join(formats.document(name, parts))


@pytest.fixture(scope="module")
def browser():
    binary, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (binary and driver):
        pytest.skip("needs chromium and chromedriver on the PATH")
    options = webdriver.ChromeOptions()
    options.binary_location = binary
    flags = ["headless", "disable-gpu", "disable-quic", "disable-component-update"]
    flags += ["no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    for flag in flags:
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as chrome:
        yield chrome


@pytest.fixture
def show(browser, tmp_path):
    def show(content, suffix="html"):
        path = tmp_path / f"page.{suffix}"
        path.write_text(content, encoding="utf-8")
        browser.get(path.as_uri())
        return lambda selector: browser.find_elements(By.CSS_SELECTOR, selector)

    return show


def visible(elements):
    return [element.text for element in elements if element.is_displayed()]


def test_svg_is_one_document_whatever_the_text(parser, awkward_texts):
    root = ElementTree.fromstring(written("svg", parser.pipe(awkward_texts)).encode())
    pictures = root.findall(f"{SVG}g/{SVG}svg")
    assert len(pictures) == len(awkward_texts)
    assert int(root.get("height")) == sum(int(picture.get("height")) for picture in pictures)
    tags = {element.tag.removeprefix(SVG) for element in root.iter()}
    assert tags <= {"svg", "g", "rect", "title", "text", "path"}
    assert pictures[0].find(f"{SVG}title").text.startswith("<script>")


def test_an_arrow_runs_from_the_gap_to_its_antecedent(parser):
    root = ElementTree.fromstring(written("svg", [parser.parse(GAPPED)]))
    antecedent, gap = [word.get("x") for word in root.iter(f"{SVG}text") if word.text == "grows"]
    [route] = [path.get("d") for path in root.iter(f"{SVG}path") if path.get("class") == "link"]
    assert route.startswith(f"M{gap} ")
    assert route.rpartition("Q")[2].startswith(f"{antecedent} ")


def test_a_rejected_sentence_is_shown(parser):
    rejected = dataclasses.replace(parser.parse(GAPPED), readings=[])
    for name in ("svg", "html"):
        assert GAPPED in written(name, [rejected])
        assert "Rejected by hybrid" in written(name, [rejected])


def test_brackets_nest(parser):
    reading = dataclasses.replace(
        parser.parse("a").readings[0],
        coordinations=[
            Coordination(((0, 1), (2, 3)), ()),
            Coordination(((0, 3), (4, 5)), (), "fixed"),
        ],
    )
    line = ElementTree.fromstring(f"<p>{html.bracketed('a/b <', reading)}</p>")
    assert ["".join(span.itertext()) for span in line] == ["a/b", "<"]
    assert [span.text for span in line[0]] == ["a", "b"]


def test_no_two_labels_overlap(parser, show):
    long = (
        "WOMEN with MAMMOTH mowers praised, but I ill-advisedly ignored, Will's film and its score."
    )
    find = show(written("svg", parser.pipe([GAPPED, long])), "svg")
    boxes = [label.rect for label in find("text")]
    assert len(boxes) > 50
    for one, other in itertools.combinations(boxes, 2):
        across = min(box["x"] + box["width"] for box in (one, other)) - max(one["x"], other["x"])
        down = min(box["y"] + box["height"] for box in (one, other)) - max(one["y"], other["y"])
        assert across <= 0 or down <= 3


def test_the_page_shows_conjuncts_restored_words_and_rules(parser, show):
    find = show(written("html", parser.pipe([GAPPED, "Choose between tea and coffee."])))
    assert visible(find(".card .conjunct"))[:2] == ["Hugo grows leeks", "Clara grows radishes"]
    assert visible(find(".card .whole")) == ["tea", "coffee"]
    assert visible(find(".simple ins")) == ["grows"]
    assert visible(find(".decisions code"))[0] == "gapping"
    assert len(find(".decisions code")) == 2
    assert find("script, link, img, [src], [href]") == []


def test_each_sentence_switches_its_own_readings(show):
    analysis = Parser(readings=2).parse("Old men and women sang.")
    first, second = [[each.text for each in reading.sentences] for reading in analysis.readings]
    find = show(written("html", [analysis, analysis]))
    assert visible(find(".simple li")) == first + first
    find("label")[3].click()
    assert visible(find(".simple li")) == first + second


def test_markup_in_the_input_is_shown_and_never_run(awkward_texts, browser, show):
    analyses = list(Parser(explain=True, readings=2).pipe(awkward_texts))
    # A notebook has no content security policy to fall back on.
    notebook = "<meta charset=utf-8>" + "".join(each._repr_html_() for each in analyses)
    for page in (written("html", analyses), notebook):
        find = show(page)
        assert browser.title != "ran"
        assert find("script, img") == []
        assert "</script>" in find(".sentence")[0].text
        assert len(find(".card")) == len(awkward_texts)
