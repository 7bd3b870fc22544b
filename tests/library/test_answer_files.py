import csv
import io
from contextlib import suppress
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.library.answer_files import MOST_LOG_BYTES, AnswerFile, Reading, parse_answers, read_answers
from rucc_tui.library.files import decode
from rucc_tui.library.number_answers import parse_number_answers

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
        ("a,b,distance\nx,y,1\ny,z,0\n", "Row 1.*could mean either"),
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
        ("".join(f"x{i},x{i + 1},no\n" for i in range(510)), "Row 500.*limited to 500"),
        ("\n" * 700_000, "limited to 650,000"),
        ("p,q,1\nq,r,-1\nr,s,0\n", 'Row 3.*"0" may mean "unknown"'),
        ("p,q,1\nq,r,2\nr,s,1\n", 'Row 2: "2" is not an answer'),
        ("0 1 5\n0 2 3\n1 2 4\n", 'Row 1: "5" is not an answer'),
        ("a,b,yes,no\np,q,1,0\nq,r,0,1\n", "count votes"),
        ("w1,p,q,1\nw2,r,s,0\n", "which columns"),
        ("Ann,Dan,maybe\nAnn,Bo,1\n", "Row 1"),
        ("x1,x2,maybe\nx3,x4,same\n", "Row 1"),
    ],
    ids=range(24),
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
    [(b"PK\x03\x04", "workbook"), ("é".encode() + b"\n\xe9", "Line 2 is not valid")],
    ids=range(2),
)
def test_files_that_cannot_be_read(data, message, tmp_path):
    (tmp_path / "a.csv").write_bytes(data)
    with pytest.raises(GameError, match=message):
        read_answers(tmp_path / "a.csv")


def test_past_the_limits(tmp_path):
    with (tmp_path / "a.csv").open("wb") as file:
        file.truncate(MOST_LOG_BYTES + 1)
    with pytest.raises(GameError, match="too large"):
        read_answers(tmp_path / "a.csv")
    with pytest.raises(GameError, match="limited to 300,000"):
        parse_answers("p,q,1\n" * 400_000)
    with pytest.raises(GameError, match="limited to 300,000"):
        parse_answers(("p,q" + ",1" * 500 + "\n") * 601, reading=Reading(votes=True))


def table(header, row, yes="1", no="0"):
    facts = [("Zoë", "Bo", yes), ("Bo", "Cy", no), ("Zoë", "Cy", no)]
    return header + "".join(f"\n{row.format(a=a, b=b, x=x, i=i)}" for i, (a, b, x) in enumerate(facts, 1))


PUBLISHED = {
    "spaces": (table("", "{a} {b}  {x}"), None),
    "spaces and tabs": (table("u v sign", " {a} \t{b} {x} ", "1", "-1"), None),
    "network comments": (table("% sym signed\n% 3 3 3", "{a} {b} {x}", "1", "-1"), "comments"),
    "commented header": (table("# from to sign", "{a} {b} {x}"), None),
    "match": (table("left,right,label", "{a},{b},{x}", "Match", "non-match"), None),
    "links": (table("", "{a};{b};{x}", "must-link", "cannot_link"), None),
    "id and match": (table("id,item1,item2,match", "{i},{a},{b},{x}"), '"id" was not read'),
    "id without header": (table("", "{i},{a},{b},{x}"), "Column 1 was not read"),
    "index": (table(",img1,img2,is_duplicate", "{i},{a},{b},{x}"), "Column 1 was not read"),
    "twins": (table("id,qid1,qid2,text1,text2,isDuplicate", "{i},{a},{b},t{i},u{i},{x}"), '"text1"'),
    "worker first": (table("", "w7,{a},{b},{x}"), "Columns 2 and 3 were read as the items"),
    "score between": (table("", "{a},{b},0.{i}5,{x}"), "Columns 1 and 2 were read as the items"),
    "answer first": (table("", "{x} {a} {b}"), "Column 1 was read as the answers"),
    "count": (table("a,b,answer,n", "{a},{b},{x},7"), '"n" was not read'),
    "y": (table("x1,x2,y", "{a},{b},{x}"), "read as the header"),
    "own words": (table("gene,protein,binds", "{a},{b},{x}"), "read as the header"),
    "same over yes": (table("a,b,same", "{a},{b},{x}", "yes", "no"), "read as the header"),
    **{
        title: (table(f"a,b,{title}", "{a},{b},{x}", "0", "1"), 'read as "different"')
        for title in ("different", "is_different", "Different?", "isDistinct", "not same", "mismatch", "non-match")
    },
    "different in a comment": (table("# a,b,different", "{a},{b},{x}", "no", "yes"), 'read as "different"'),
    "different in a sentence": (table("a,b,Are they different?", "{a},{b},{x}", "0", "1"), 'read as "different"'),
    "different in two words": (table("a b is different", "{a} {b} {x}", "0", "1"), 'read as "different"'),
    "different alone": (table(",,different", "{a},{b},{x}", "0", "1"), 'read as "different"'),
    "different over words": (table("item1,item2,different", "{a},{b},{x}", "same", "different"), "the header"),
}


@pytest.mark.parametrize(("text", "said"), PUBLISHED.values(), ids=PUBLISHED)
def test_files_as_people_publish_them(text, said):
    notes = []
    assert parse_answers(text, note=notes.append) == EXPECTED
    assert said is None or said in " ".join(notes)


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("a,b,same\np,q,1\nq,r,0", 2),
        ("a,b,same\na,b,1\nb,c,0", 2),
        ("A,B,same\nC,D,different", 2),
        ("a,b,same\nb,c,different", 2),
        ("A,B,same\nB,C,yes\nC,D,no", 3),
    ],
)
def test_a_first_row_that_could_be_either_is_decided_and_noted(text, answers):
    notes = []
    assert len(parse_answers(text, note=notes.append).answers) == answers
    assert "header" in notes[0]


@pytest.mark.parametrize("header", ["", "a,b,ann,bob,cy", "u,v,vote1,vote2,vote3", "left,right,1,2,3"])
def test_votes(header):
    text, notes = header + "\np,q,1,0,0\nq,r,0,NA,1\np,r,1,1\n", []
    assert len(parse_answers(text, note=notes.append).answers) == 3
    assert "--votes" in notes[-1]
    found = parse_answers(text, reading=Reading(votes=True))
    assert [yes for _, yes in found.answers] == [True, False, False, False, True, True, True]
    assert found.rows == (2, 2, 2, 3, 3, 4, 4)


def test_the_user_can_name_the_columns_and_the_unknown():
    text = "w,one,other,first try,second try\nw1,p,q,0,1\nw2,r,s,1,0\nw3,p,s,1,-1\n"
    found = parse_answers(text, reading=Reading(columns=["one", "3", "Second try"], unknown="0"))
    assert found == AnswerFile(("p", "q", "r", "s"), (((0, 1), True), ((0, 3), False)))
    with pytest.raises(GameError, match='no column "9"'):
        parse_answers(text, reading=Reading(columns=["1", "2", "9"]))


def test_two_tables_number_their_items_separately():
    assert parse_answers("ltable_id,rtable_id,label\n4,4,1\n").names == ("left 4", "right 4")


NOT_PAIRS = {
    "workers": ("task,worker,label\nt1,w1,1\nt2,w1,1\nt2,w2,0", '"worker" seems to name who answered'),
    "numbered workers": ("WorkerId,task,answer\n1,2,1\n1,3,0\n2,3,1", '"WorkerId" seems to name who answered'),
    "raters": ("image,rater,label\ncat.jpg,Ana,1\ndog.jpg,Bo,0", '"rater" seems to name who answered'),
    "workers without a header": ("t1,w1,1\nt2,w1,1\nt2,w2,0\nt1,w2,1", "two kinds of thing"),
    "labelled texts": ("id,text,label\n1,good film,1\n2,bad film,0\n3,so so,0", "one has numbers"),
    "properties": ("name,age,smoker\nAna,31,yes\nBo,45,no\nCy,22,no", "one has numbers"),
    "our own grouping": ("item,group,margin\nAna,1,1\nBo,1,1\nCy,2,1", "one has numbers"),
    "measurements": ("x1,x2,y\n0.12,3.4,1\n0.5,2.2,0\n0.77,1.9,1", "measurements"),
    "matrix": (",A,B,C\nA,1,1,0\nB,1,1,0\nC,0,0,1", "square matrix"),
    "Pajek": ('*Vertices 2\n1 "p"\n2 "q"\n*Edges\n1 2 1', "Pajek graph, not a table of pairs"),
    "UCINET": ("DL n=3\nformat = edgelist1\ndata:\n1 2 1\n2 3 -1", "UCINET graph, not a table of pairs"),
    "PACE": ("c a graph\np cep 4 2\n1 2\n2 3", "PACE or DIMACS graph, not a table of pairs"),
    "JSON": ('{"a":"p","b":"q","same":true}', "JSON, not a table of pairs"),
    "long, without answers": ("".join(f"p{i},q{i}\n" for i in range(60)), "Row 1 needs two items and an answer"),
    "long, of scores": ("".join(f"p{i},q{i},0.{i}\n" for i in range(2, 62)), 'Row 1: "0.2" is not an answer'),
    "long, in German": ("a,b,answer\n" + "".join(f"p{i},q{i},ja\n" for i in range(60)), 'Row 2: "ja" is not'),
}


@pytest.mark.parametrize(("text", "cause"), NOT_PAIRS.values(), ids=NOT_PAIRS)
def test_a_table_about_something_else_is_refused_with_the_cause(text, cause):
    with pytest.raises(GameError, match=cause):
        parse_answers(text)


@pytest.mark.parametrize("name", ["workers", "workers without a header", "labelled texts", "measurements"])
def test_the_columns_that_a_refusal_offers_overrule_it(name):
    text = NOT_PAIRS[name][0]
    with pytest.raises(GameError, match="--columns 1,2,3"):
        parse_answers(text)
    assert len(parse_answers(text, reading=Reading(columns=["1", "2", "3"])).answers) >= 3


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("id,label,left_title,right_title\n1,1,Song No 1 in blue,No 1\n2,0,No 1,Part 1 of No way", 3),
        (
            "id_l,source_dataset_l,id_r,source_dataset_r,match\n0,people,1,people,1\n2,people,3,people,1",
            4,
        ),
        ("source_l,id_l,source_r,id_r,match\nA,1,B,1,1\nA,2,B,1,0", 3),
        ("name_l,id_l,name_r,id_r,match\nJo,7,Jo,8,1\nJo,7,Al,9,0", 3),
        ("rater,ratee,sign\nAna,Ben,-1\nAna,Cy,1\nAna,Dev,-1", 4),
        ("worker,worker1,worker2,same\nw1,p,q,1\nw2,q,r,0", 3),
        ("student,partner,together\nAna,Ben,same\nBen,Cy,different", 3),
        ("id,name,match\n7,Ana,1\n8,Ana,0\n9,Bo,1", 5),
    ],
    ids=range(8),
)
def test_tables_of_pairs_that_resemble_something_else(text, names):
    found = parse_answers(text)
    assert (len(found.names), len(found.answers)) == (names, text.count("\n"))


def test_another_code_page_gets_advice():
    notes = []
    decode("Иван,Олег,1".encode("cp1251"), notes.append)
    assert "If names look wrong, save it as UTF-8" in notes[0]


def numbers(text):
    board = UlamBoard(100, 1)
    return parse_number_answers(text, board, board.start(), lambda _: None).answers


@pytest.mark.parametrize(
    "text",
    [
        "1,2,yes",
        "# mine\n1-2\tyes",
        'No.,Question,Answer,Why\n1,"1,2",yes,"a, b"',
        "Title\nanswer;question\nyes;1,2",
        "question answer\n1, 2 yes",
        "Question\tAnswer\tTime\n<3\tYes\t1",
    ],
)
def test_number_answers(text):
    assert numbers(text) == ((((1, 2),), True),)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n", "no answers"),
        ("question,answer\n", "no answers"),
        ("<9,yes\n" * 1001, "limited to 1,000"),
        ("question,answer,why\n3,1,yes,guess", "Row 2 has more cells"),
    ],
    ids=range(4),
)
def test_bad_number_answers(text, message):
    with pytest.raises(GameError, match=message):
        numbers(text)


cells = st.text(max_size=4) | st.sampled_from(
    [*'abAy012²#%"', "", "x1", "x2", "-1", "same", "different", "answer", "question", "vote1", "# a", "NA", "<5", "yes"]
)
tables = st.builds(
    lambda rows, separator: "\n".join(map(separator.join, rows)),
    st.lists(st.lists(cells, max_size=6), max_size=5),
    st.sampled_from(",;\t| "),
)
readings = st.builds(Reading, st.booleans(), st.just(()) | st.lists(cells, max_size=4), st.none() | cells)


@given(st.lists(tables | st.text(), min_size=10, max_size=10), readings)
def test_any_text_or_table_gives_answers_or_our_own_error(texts, reading):
    for text in texts:
        with suppress(GameError):
            numbers(text)
        with suppress(GameError):
            found = parse_answers(text, reading=reading)
            assert all(u < v < len(found.names) for (u, v), _ in found.answers)
            assert len(found.rows) == len(found.answers)


@given(tables, st.sampled_from(["p,q", "p,q,0.5", "7 8 9", "p;q;1", "<5,yes"]), st.integers(48, 54), tables)
def test_a_long_start_without_answers_gives_answers_or_our_own_error(above, row, count, below):
    text = "\n".join([above, *[row] * count, below])
    with suppress(GameError):
        numbers(text)
    with suppress(GameError):
        assert parse_answers(text).answers


ITEMS = [["Ana", "Ben", "Cy", "Dev"], [*"pqrs"], ["7", "12", "30", "41"], [f"Song No {i}, live" for i in range(4)]]


@pytest.mark.parametrize("seed", range(4))
def test_a_table_is_read_as_it_was_written(seed):
    rng = Random(seed)
    for _ in range(100):
        names, (yes, no) = rng.choice(ITEMS), rng.choice([("same", "different"), ("1", "0"), ("+", "-"), ("Y", "N")])
        facts = [(*rng.sample(names, 2), rng.random() < 0.5) for _ in range(rng.choice([3, 10, 60]))]
        titles = [*rng.choice([("a", "b", "answer"), ("left_id", "right_id", "label")]), "worker", "seconds"]
        rows = [titles] + [[u, v, yes if same else no, f"w{rng.randrange(3)}", rng.random()] for u, v, same in facts]
        order, out = rng.sample(range(width := rng.randint(3, 5)), width), io.StringIO()
        writer = csv.writer(out, delimiter=rng.choice(",;\t| "), lineterminator="\n")
        writer.writerows([row[column] for column in order] for row in rows)
        found = parse_answers(out.getvalue())
        read = [({found.names[u], found.names[v]}, same) for (u, v), same in found.answers]
        assert read == [({u, v}, same) for u, v, same in facts], out.getvalue()


pieces = st.sampled_from(
    [b"A", b"B", b",", b";", b"\n", b'"', b"same", b"1", b"answer", b" ", b"\xff\xfe", b"\0", b"#"]
)


@given(st.lists(st.binary(max_size=60) | st.lists(pieces, max_size=25).map(b"".join), min_size=20, max_size=20))
def test_any_bytes_give_answers_or_our_own_error(samples):
    for data in samples:
        with suppress(GameError):
            found = parse_answers(decode(data))
            assert all(u < v < len(found.names) for (u, v), _ in found.answers)
