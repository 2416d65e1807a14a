import shutil
from html.parser import HTMLParser
from pathlib import Path

import pytest
from jinja2 import UndefinedError

from inspections.logbook import Search, signatures
from inspections.logbook.reports.html_report import render_html
from srm_data.files.html_templates import load_template

TAGS = {
    *("html", "head", "meta", "title", "style", "body", "section", "h1", "h2", "h3", "p", "div", "b"),
    *("table", "thead", "tbody", "tr", "th", "td", "dl", "dt", "dd"),
}


def tags_and_texts(path):
    tags, texts, parser = set(), [], HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.add(tag)
    parser.handle_data = texts.append
    parser.feed(path.read_text(encoding="utf-8"))
    return tags, texts


def test_the_report_has_open_items_signatures_and_sources_and_text_stays_text(cli, log, inspector, tmp_path):
    markup = '"><script>x</script><img src=//x>'
    log.save(markup, "0.192", aircraft=markup, note=markup, by=markup, tool=markup, work_order=markup)
    log.save("elsewhere", "0.192", aircraft=markup)
    signatures.sign(log.book, log.entries(), "INSP-01", "471108")
    cli("log export", tmp_path / "report.html", "--work-order", markup)
    tags, texts = tags_and_texts(tmp_path / "report.html")
    assert not tags & {"script", "img", "link", "a"}
    assert {markup, "REJECT", "open", "C-77", "This aircraft has 1 open item outside this selection."} <= set(
        texts
    )
    assert any("Fig. 22d, Table II" in text for text in texts)


def test_the_report_says_what_a_correction_replaced(cli, log, tmp_path):
    cli(f"log amend {log.save(measured='0.192').id} --by TECH-01 --reason Misread --measured 0.189")
    cli("log export", tmp_path / "report.html")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "REJECT at SX-TST, STA 1: BACB30MY6K5, measured 0.192" in report


@pytest.mark.parametrize(
    "text", ["</title><script>x</script>", "{{ 7*7 }}{% if x %}{# y #}", """'" onload="x" &amp; &lt;"""]
)
def test_text_in_every_field_is_shown_as_it_was_typed(cli, log, inspector, tmp_path, text):
    fields = ("aircraft", "location", "by", "work_order", "tool", "note", "number")
    details = {name: f"{name} {text}" for name in fields}
    credentials = {name: f"{name} {text}" for name in ("name", "certificate", "certificate_kind")}
    first, closed, _ = (log.save(measured="0.192", **details) for _ in range(3))
    assert cli(f"log amend {first.id} --by TECH-02 --measured 0.193 --reason", f"amended {text}").code == 3
    assert cli(f"log close {closed.id} --by QA-01 --reason", f"closed {text}").code == 0
    signatures.enroll(log.book, f"stamp {text}", "471108", **credentials)
    signatures.sign(log.book, log.entries(), f"stamp {text}", "471108")
    cli("log export --all", tmp_path / "report.html", "--work-order", details["work_order"])
    tags, texts = tags_and_texts(tmp_path / "report.html")
    assert tags == TAGS
    for name in (*details, *credentials, "amended", "closed", "stamp"):
        assert any(f"{name} {text}" in shown for shown in texts), name


def test_control_and_direction_characters_are_replaced(cli, log, tmp_path):
    log.save("S\u202e1", "0.192", aircraft="SX\u2066TST", note="one\x1b[2J\ntwo\x9b")
    cli("log export", tmp_path / "report.html")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert not set(report) & set("\u202e\u2066\x1b\x9b")
    assert "<dd>one\ufffd[2J\ntwo\ufffd</dd>" in report


def test_a_report_of_an_earlier_release_can_be_replaced(cli, log, tmp_path):
    path = shutil.copy(Path(__file__).with_name("release-1.0.html"), tmp_path)
    log.save()
    assert cli("log export", path).code == 0


def test_an_aircraft_is_written_before_the_next_is_read(log):
    log.save(aircraft="SX-TST"), log.save(aircraft="SX-TSU")
    search, written = Search.read({}), []

    def entries_by_aircraft():
        for count, entries in enumerate(log.book.by_aircraft(search)):
            assert "".join(written).count("</section>") == count
            yield entries

    for piece in render_html(log.book, search, entries_by_aircraft()):
        written.append(piece)
    assert "".join(written).count("</section>") == 2


def test_a_name_that_a_template_is_not_given_is_an_error():
    with pytest.raises(UndefinedError):
        load_template("inspections.logbook.reports", "report.html").render()
