"""What happens to homework between the student and the teacher."""

import csv
import io
import json
import zipfile
from pathlib import Path
from random import Random

import pytest

from rucc_tui.library import hand_ins
from tests.command import ROOT, run

RELEASED = ROOT / "tests" / "handins"
PACK = 'version = 1\n[[level]]\nid = "ask"\ngame = "rucc"\nn = 3\nk = 2\nopponent = "stubborn"\n'


@pytest.fixture
def record():
    """Ana's win in two questions."""
    Path("hw.toml").write_text(PACK, encoding="utf-8")
    run("play hw.toml --json --player Ana --record first.json", typed="ab\nac\n")
    return Path("first.json").read_bytes()


def changed(record, **keys):
    return json.dumps(json.loads(record) | keys).encode()


def zipped(files, compression=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", compression) as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, compression)
    return out.getvalue()


def rows(data):
    Path("all.zip").write_bytes(data)
    return run("grade hw.toml all.zip --json").json["results"]


@pytest.mark.parametrize("name", ["hw (1).toml", "Hausaufgabe ü.toml", "1234_hw.toml"])
def test_the_packs_file_may_be_renamed(name, record):
    Path(name).write_text(PACK, encoding="utf-8")
    run("play --json --player Ana --record renamed.txt", name, typed="ab\nac\n")
    found = run("grade hw.toml first.json renamed.txt --json").json["results"]
    assert [(row["valid"], row["level"], row["repeated"]) for row in found] == [(True, "hw/ask", True)] * 2


def test_a_level_of_another_pack_does_not_pass_for_a_renamed_one(record):
    Path("week2.toml").write_text(PACK.replace("n = 3", "n = 4"), encoding="utf-8")
    (row,) = run("grade week2.toml first.json --json").json["results"]
    assert (row["valid"], row["level"], "another pack" in row["problem"]) == (False, "hw/ask", True)


def test_a_new_pack_keeps_its_id_under_any_name():
    run("pack new hw")
    Path("hw.toml").rename("hw (1).toml")
    assert "Added hw." in run("pack add", "hw (1).toml").out


def test_a_zip_from_a_learning_platform(record):
    before = set(Path().rglob("*"))
    found = rows(
        zipped(
            {
                "Ana_17_assignsubmission_file/": b"",
                "Ana_17_assignsubmission_file/work (1).json.txt": record,
                "Bo_18/work.zip": zipped({"./a.json": changed(record, player="Bo"), "__MACOSX/._a.json": b"\0"}),
                "Cy_19/essay.docx": zipped({"[Content_Types].xml": b"", "word/document.xml": b""}),
                "Cy_19/scan.pdf": b"%PDF-1.7",
                "Cy_19/Thumbs.db": b"\0",
                "../../李.json": changed(record, player="李"),
            }
        )
    )
    assert [(row["file"], row["player"], row["problem"]) for row in found] == [
        ("all.zip/../../李.json", "李", None),
        ("all.zip/Ana_17_assignsubmission_file/work (1).json.txt", "Ana", None),
        ("all.zip/Bo_18/work.zip/a.json", "Bo", None),
        ("all.zip/Cy_19/essay.docx", None, "This is a document or a workbook, not a game record."),
        ("all.zip/Cy_19/scan.pdf", None, "This is a PDF, not a game record."),
    ]
    assert set(Path().rglob("*")) == before | {Path("all.zip")}


def test_a_zip_in_a_students_folder_under_any_name(record):
    Path("in/Ana").mkdir(parents=True)
    Path("in/Ana/upload").write_bytes(zipped({"a.json": record}))
    assert [row["valid"] for row in run("grade hw.toml in --json").json["results"]] == [True]


def with_password(data):
    at = data.index(b"PK\x01\x02") + 8
    return data[:at] + b"\x01" + data[at + 1 :]


@pytest.mark.parametrize(
    ("bad", "problem"),
    [
        (zipped({str(i): b"" for i in range(21)}), "limited to 20 files"),
        (zipped({"a": bytes(2_000_000)}), "limited to 1 MB when unpacked"),
        (zipped({"a": zipped({"b": zipped({"c": b""})})}), "depth of 3"),
        (zipped({"a": b"text"}, zipfile.ZIP_BZIP2), "kind of compression"),
        (with_password(zipped({"a": b"text"})), "password"),
        (zipped({"a": b"text"})[:-30], "damaged"),
        (zipped({"a": b"text"}, zipfile.ZIP_STORED).replace(b"text", b"next"), "damaged"),
        (zipped({}), "no files"),
    ],
    ids=range(8),
)
def test_one_students_bad_zip_is_one_row(bad, problem, record, monkeypatch):
    monkeypatch.setattr(hand_ins, "MOST_ENTRIES", 20)
    monkeypatch.setattr(hand_ins, "MOST_UNPACKED_BYTES", 1_000_000)
    first, second = rows(zipped({"1.zip": bad, "2.json": record}))
    assert (problem in first["problem"], second["valid"]) == (True, True)


def test_any_damage_to_a_zip_gives_rows(record):
    rng, whole = Random(1), zipped({"a.json": b"{}", "é/b.zip": zipped({"c.json": b"{}"})}, zipfile.ZIP_STORED)
    for _ in range(600):
        data = bytearray(whole)
        for _ in range(rng.randint(1, 4)):
            data[rng.randrange(4, len(data))] = rng.choice([0, 1, 8, 255, rng.randrange(256)])
        Path("all.zip").write_bytes(data)
        found = list(hand_ins.hand_ins([Path("all.zip")], print))
        assert found
        assert all(one.problem for one in found)


def test_a_second_hand_in_is_flagged_and_the_best_is_marked(record):
    run("play hw.toml --json --player Ana --record slow.json", typed="ab\nab\nac\n")
    files = {
        "1": changed(record, assisted=True),
        "2": Path("slow.json").read_bytes(),
        "3": changed(record, player="ANA"),
        "4": changed(record, moves=[], finished=False),
        "5": changed(record, player="Bo"),
        "6": changed(record, player=""),
        "7": changed(record, player=""),
    }
    found = [(row["repeated"], row["best"]) for row in rows(zipped(files))]
    assert found == [(True, False), (True, False), (True, True), (True, False), *[(False, True)] * 3]
    table = run("grade hw.toml all.zip").out
    assert (table.count("repeated, BEST: all.zip/3"), table.count("not the best")) == (1, 2)


def test_saved_results_open_in_excel(record):
    Path("a.json").write_bytes(changed(record, player="李明"))
    printed = run("grade hw.toml a.json --csv --save marks.csv").out
    assert Path("marks.csv").read_bytes() == printed.encode("utf-8-sig")
    assert next(csv.DictReader(printed.splitlines()))["player"] == "李明"


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ({"seed": None}, "seed: It should be a whole number, not null."),
        ({"opponent": None}, "opponent: It should be text, not null."),
        ({"moves": True}, "moves: It should be a list, not true."),
        ({"board": ["rucc", False]}, 'board: It should be an object, not ["rucc", false].'),
        ({"role": {"a": None}}, 'role: It should be "questioner" or "responder", not {"a": null}.'),
    ],
)
def test_a_wrong_type_is_named_in_jsons_words(keys, problem, record):
    assert rows(zipped({"a": changed(record, **keys)}))[0]["problem"] == f"In the record, {problem}"


def test_so_is_a_wrong_question(record):
    (row,) = rows(zipped({"a": changed(record, moves=[{"question": [None, True], "answer": True}])}))
    assert "[null, true] is not a list of this board's items" in row["problem"]


def test_work_from_the_last_release_is_valid_unless_its_opponent_has_changed():
    found = run("grade --json", RELEASED / "class.toml", RELEASED / "9560484").json["results"]
    assert len(found) == len(list((RELEASED / "9560484").iterdir())) > 0
    problems = {row["level"]: row["problem"] for row in found if not row["valid"]}
    assert problems.keys() == {"class/large-coach", "class/hidden-k-coach", "class/many-groups-ruthless"}
    assert all(text.endswith("The record may come from another version of rucc-tui.") for text in problems.values())


@pytest.mark.parametrize(
    ("level", "excused"),
    [("many-groups-ruthless", True), ("large-ruthless", False), ("pairs-ruthless", False), ("large-random", False)],
)
def test_another_version_is_offered_as_the_cause_only_where_it_can_be(level, excused):
    (path,) = (RELEASED / "9560484").glob(f"*-{level}-*")
    (move, *_) = json.loads(path.read_bytes())["moves"]
    other = move | {"answer": not move["answer"]}
    Path("a.json").write_bytes(changed(path.read_bytes(), moves=[other], finished=False))
    (row,) = run("grade --json", RELEASED / "class.toml", "a.json").json["results"]
    assert ("move 1" in row["problem"].lower(), "another version" in row["problem"]) == (True, excused)
