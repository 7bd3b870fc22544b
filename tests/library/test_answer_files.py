from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import GameError
from rucc_tui.library.answer_files import AnswerFile, parse_answers, read_answers
from rucc_tui.library.files import decode

CLEAN = "a,b,answer\nZoë,Bo,same\nBo,Cy,different\nZoë,Cy,different\n"
BODY = CLEAN.partition("\n")[2]
EXPECTED = AnswerFile(("Zoë", "Bo", "Cy"), (((0, 1), True), ((1, 2), False), ((0, 2), False)))

SAVED = {
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    **{repr(end): CLEAN.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n", ",,\n,,\n\n")},
    **{repr(sep): CLEAN.replace(",", sep).encode() for sep in (";", "\t", " , ", "|", ",\u00a0")},
    **{
        yes: CLEAN.replace("same", yes).replace("different", no).encode()
        for yes, no in (("YES", "No"), ("TRUE", "false"), ("1", "0"), ("+1", "-1"), ("+", "-"), ("1.0", "0.0"))
    },
    "no header": BODY.encode(),
    "title": ("Survey of 2024, by class\n\n" + CLEAN).encode(),
    "title without header": ("My survey\n" + BODY).encode(),
    "excel": ("sep=;\n" + CLEAN.replace(",", ";")).encode(),
    "foreign header": ("Person eins,Person zwei,Gleich?\n" + BODY).encode(),
    "header ending in same": ("a,b,same\n" + BODY.replace("same", "1").replace("different", "0")).encode(),
    "long header ending in same": ("item1,item2,same\n" + BODY).encode(),
    "comment": (CLEAN + "# Zoë,Bo,no\n").encode(),
    "extra column": CLEAN.replace("\n", ",note\n").encode(),
    "margin": ("," + CLEAN.replace("\n", "\n,")).encode(),
    "reordered": b"id,ANSWER,Item 1,Item 2\n1,same,Zo\xc3\xab,Bo\n2,no,Bo,Cy\n3,no,Zo\xc3\xab,Cy\n",
    "quoted": CLEAN.replace("Bo", '"Bo"').encode(),
    "decomposed": CLEAN.replace("ë", "e\u0308", 1).encode(),
    "escapes": CLEAN.replace("Cy", "\x1b[31mCy").encode(),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_files_as_people_save_them(data, tmp_path):
    (tmp_path / "a.csv").write_bytes(data)
    assert read_answers(tmp_path / "a.csv") == EXPECTED


@pytest.mark.parametrize("name", ["cp1252", "title", "foreign header", "header ending in same", "title without header"])
def test_what_was_assumed_is_said(name):
    notes = []
    parse_answers(decode(SAVED[name], notes.append), note=notes.append)
    assert len(notes) == 1


def test_a_first_row_that_only_looks_like_a_header_is_data():
    assert len(parse_answers("A,B,same\nC,D,different\n").answers) == 2
    for text in ("A,B,same\nB,C,0\n", "A,B,same\nC,D,no\n", "Ann,Bob,same\nCat,Dan,no\n", "#1,#2,no\n#2,#3,no\n"):
        assert len(parse_answers(text).answers) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN + "Bo,Cy,maybe\n", 'Row 5: "maybe" is not an answer'),
        ("A,B,smae\nC,D,same\n", 'Row 1: "smae" is not an answer'),
        ("Zoë,Bo,smae\n" + BODY, "Row 1"),
        ("Ann,Dan,smae\n" + BODY, "Row 1"),
        ("item1,item2,different\n" + BODY, "Row 1.*could mean either"),
        ("Zoë,Bo\n" + BODY, "Row 1 needs two items"),
        ("Zoë;Bo;same\n" + BODY, "Row 1"),
        (CLEAN + "\nBo,,same\n", "Row 6 needs two items"),
        (CLEAN + "Bo,Bo,same\n", "Row 5 compares"),
        (CLEAN + "bo,Cy,same\n", 'Row 5: is "bo" the same item as "Bo"'),
        (CLEAN + "Bo.,Cy,same\n", 'Row 5: is "Bo." the same item as "Bo"'),
        (CLEAN + "Ｂｏ,Cy,same\n", 'Row 5: is "Ｂｏ" the same item as "Bo"'),
        (CLEAN + '"Bo,Cy,same\nBo,Cy,same\n', "Row 5 opens a quotation"),
        ("a,b,result,verdict\nA,B,1,0\n", "Row 1: which columns"),
        ("a,b,answer\n", "no answers"),
        ("".join(f"x{i},x{i + 1},no\n" for i in range(70)), "Row 60.*limited to 60"),
        ("\n" * 200_000, "limited to 100,000"),
    ],
    ids=range(17),
)
def test_a_bad_or_ambiguous_row_is_named(text, message):
    with pytest.raises(GameError, match=message):
        parse_answers(text)


def test_listed_items_fix_the_order_and_the_spelling():
    assert parse_answers("b,A,no\nb,A,no", ["A", "B", "C"]) == AnswerFile(("A", "B", "C"), (((0, 1), False),) * 2)
    with pytest.raises(GameError, match='Row 1: "D" is not one of the items'):
        parse_answers("A,D,no", ["A", "B"])


@pytest.mark.parametrize(
    ("data", "message"),
    [(b"x" * 2_000_001, "too large"), (b"PK\x03\x04", "workbook"), ("é".encode() + b"\n\xe9", "Line 2 is not valid")],
    ids=range(3),
)
def test_files_that_cannot_be_read(data, message, tmp_path):
    (tmp_path / "a.csv").write_bytes(data)
    with pytest.raises(GameError, match=message):
        read_answers(tmp_path / "a.csv")


pieces = st.sampled_from(
    [b"A", b"B", b",", b";", b"\n", b'"', b"same", b"1", b"answer", b" ", b"\xff\xfe", b"\0", b"#"]
)


@given(st.lists(st.binary(max_size=60) | st.lists(pieces, max_size=25).map(b"".join), min_size=20, max_size=20))
def test_any_bytes_give_answers_or_our_own_error(samples):
    for data in samples:
        with suppress(GameError):
            found = parse_answers(decode(data))
            assert all(u < v < len(found.names) for (u, v), _ in found.answers)
