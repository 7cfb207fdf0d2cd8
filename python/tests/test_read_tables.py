"""Edge lists and adjacency matrices, as people save them."""

import codecs
import gzip
import io
import unicodedata

import pytest

from ptg._errors import InputError
from ptg._tools.read import load

FRIENDS = "Source,Target\nJosé,Ann Lee\nAnn Lee,Zoë\nZoë,José\nZoë,Bob\n"
FRIEND_NAMES = ["José", "Ann Lee", "Zoë", "Bob"]
PAW = [(0, 1), (0, 2), (1, 2), (2, 3)]  # A triangle with a tail, by position.
PAW_ROWS = ["0,1,1,0", "1,0,1,0", "1,1,0,1", "0,0,1,0"]


def loaded(content, **options):
    return load(io.BytesIO(content.encode() if isinstance(content, str) else content), **options)


def summary(result):
    labels, indptr, indices = result.graph
    arcs = [(u, int(v)) for u in range(len(labels)) for v in indices[indptr[u] : indptr[u + 1]]]
    assert sorted(arcs) == sorted((v, u) for u, v in set(arcs))
    assert len(arcs) == 2 * result.edge_count
    return list(labels), sorted((u, v) for u, v in arcs if u < v)


def each_row(template, text=FRIENDS):
    rows = (line.split(",") for line in text.splitlines())
    return "".join(template.format(*row) + "\n" for row in rows)


def matrix(top="", side=None):
    names = [f"{name}," for name in side] if side else [""] * 4
    return top + "".join(f"{name}{row}\n" for name, row in zip(names, PAW_ROWS, strict=True))


SAVED_FRIENDS = {
    "clean": FRIENDS,
    "gzip": gzip.compress(FRIENDS.encode("utf-16")),
    **{name: FRIENDS.encode(name) for name in ("utf-8-sig", "utf-16", "utf-32", "cp1252")},
    **{name: FRIENDS.encode(name) for name in ("utf-16-le", "utf-16-be")},
    "big-endian mark": codecs.BOM_UTF16_BE + FRIENDS.encode("utf-16-be"),
    "decomposed once": FRIENDS.replace("é", unicodedata.normalize("NFD", "é"), 1),
    "no-break space once": FRIENDS.replace(" ", "\xa0", 1),
    "crlf": FRIENDS.replace("\n", "\r\n") + "\x1a",
    "cr": FRIENDS.replace("\n", "\r"),
    "no last newline": FRIENDS.strip(),
    "semicolons": each_row("{};{};1,5"),
    "tabs": each_row("{}\t{}"),
    "bars": each_row("{}|{}"),
    "padded": each_row(" {} ,\t{} "),
    "quoted": each_row('"{}" , "{}"'),
    "quoted after tabs": each_row('"{}",\t"{}"'),
    "quoted with spaces": each_row('"{}"   "{}"'),
    "single quotes": each_row("'{}' '{}'"),
    "excel hint": "sep=:\n" + each_row("{}:{}"),
    "upper case": FRIENDS.replace("Source,Target", "SOURCE,TARGET"),
    "other words": FRIENDS.replace("Source,Target", "from_id,to_id"),
    "title": "Friends, from a survey; 2024\nYear 9\n\n" + FRIENDS,
    "padded title": "Friends,,\n,,\n" + each_row("{},{},"),
    "title with spaces": "Letters from class to class\n" + each_row('"{}" "{}"'),
    "comments": "# a; b\n% c\n" + FRIENDS.replace("Zoë\n", "Zoë # met at school\n\n,\n# d\n"),
    "margins": each_row(",,{},{},,"),
    "other columns": each_row('x,{1},"two\n# lines, ""quoted""",{0}'),
    "joined": FRIENDS + "\ufeff" + FRIENDS,
    "no header": FRIENDS.partition("\n")[2],
    "no header but a title": "Friends of mine\n" + FRIENDS.partition("\n")[2],
    "pandas": ",0,1\n0,José,Ann Lee\n1,Ann Lee,Zoë\n2,Zoë,José\n3,Zoë,Bob\n",
    "r": 'from to\n1 José "Ann Lee"\n2 "Ann Lee" Zoë\n3 Zoë José\n4 Zoë Bob\n',
}


@pytest.mark.parametrize("content", SAVED_FRIENDS.values(), ids=SAVED_FRIENDS)
def test_an_edge_list_is_the_same_however_saved(content):
    assert summary(loaded(content)) == (FRIEND_NAMES, PAW)


@pytest.mark.parametrize(
    "template",
    ["{} {}", "{}\t{}\t0", "{},{},2.5", "{} {} 0,5", "{};{};0,5", "{} {} {{'a': 1, 'b': 2}}"],
)
def test_weights_are_ignored_without_a_note(template):
    result = loaded(each_row(template, "5,6\n6,7\n7,5\n7,-8\n6,5\n5,5"))
    assert summary(result) == ([5, 6, 7, -8], PAW)
    assert (result.loops, result.repeats, result.notes) == (1, 1, ())


@pytest.mark.parametrize(
    ("content", "labels"),
    [
        ("1\t2\n2 3\n3\t1\n3   4\n", [1, 2, 3, 4]),
        ("a,b,1\nb,c,1\nc,a,1\nc,d,1\n", list("abcd")),
        ("c p\np e\ne c\ne graph\n", ["c", "p", "e", "graph"]),
        ("v1,v2\nv2,v3\nv3,v1\nv3,v4\n", ["v1", "v2", "v3", "v4"]),
        ("0 1\n1 2\n2 0\n2 3\n", [0, 1, 2, 3]),
        ("go,from\nfrom,to\nto,go\nto,it\n", ["go", "from", "to", "it"]),
        ('"#a",b\nb,"c, d"\n"c, d","#a"\n"c, d",O\'Neil\n', ["#a", "b", "c, d", "O'Neil"]),
    ],
)
def test_edges_that_resemble_something_else(content, labels):
    result = loaded(content)
    assert (*summary(result), result.notes) == (labels, PAW, ())


@pytest.mark.parametrize(
    ("content", "labels", "note"),
    [
        ("Source,Target\na,b\n", ["a", "b"], "line 1 read as a header"),
        ("Source,Target\n", [], "line 1 read as a header"),
        ("Source,Target\na,Target\n", ["a", "Target"], "'Target' is also a vertex"),
        ("Sales,2024\nfrom,to\ngo,to\nto,it\n", ["go", "to", "it"], "'to' is also a vertex"),
        ("Source,Target,Role\na,b,Source\nb,c,Target\n", list("abc"), "line 1 read as a header"),
        ("Person,Friend,Tie\na,b,Friend\n", ["a", "b"], "--no-header (header=False)"),
        ("A,B,Weight\nA,C,1\nC,B,2\nC,D,2\n", list("ACBD"), "--no-header (header=False)"),
        ("source,target\ntarget,a\na,source\n", ["source", "target", "a"], "--header"),
        ("Person,Friend\na,Friend\n", ["Person", "Friend", "a"], "looks like a header"),
        ("a,b,NA\nb,c,1\nb,d,2\nc,d,1\n", list("abcd"), "has cells that were ignored"),
        ("0,1\n5,6\n6,7\n", [0, 1, 5, 6, 7], "--header (header=True)"),
        ('"V1" "V2"\n"1" 5 6\n"2" 6 7\n"3" 7 8\n', [5, 6, 7, 8], "read as row numbers"),
        ("Source,Target\n1,2,9\n", [1, 2], "has cells that were ignored"),
        ("1,0.5\n0.5,1\n", ["1", "0.5"], "--format matrix"),
        ("Wer,Wen\n1,2\n2,3\n", [1, 2, 3], "--no-header (header=False)"),
        ("Person,Friend\na,b\n", ["a", "b"], "--no-header (header=False)"),
        ("Wer,Wen\na,b\n", ["Wer", "Wen", "a", "b"], "--header (header=True)"),
        ("Wer,Wen,Mal\na,b,1\nb,c,2\n", list("abc"), "--columns 0 1 (columns=(0, 1))"),
        ("My list of edges\n1 2\n2 3\n", [1, 2, 3], "read as a title"),
        ("a,b\nb,c\nd\ne,\n", list("abcde"), "line 3 has only 'd'"),
        ("007,7\n7,8\n", ["007", "7", "8"], "'007' and '7' look alike"),
        ("Ann,Bob\nBob,ann\n", ["Ann", "Bob", "ann"], "'Ann' and 'ann' look alike"),
        ("1,2\n2,3\n3,4x\n", ["1", "2", "3", "4x"], "'4x' is not"),
        ("a,b\nb,NA\n", ["a", "b", "NA"], "line 2 has 'NA'"),
        ("a,b\n#c,a\nb,d\n", list("abd"), "--comments '' (comments='')"),
        ("a,x;b\nb;a,x\n", ["a,x", "b"], "--delimiter ';' (delimiter=';')"),
        ("a b c d\nb a d c\n", ["a", "b"], "has cells that were ignored"),
        ("a,b,c,d\n", ["a", "b"], "--format matrix"),
        ("4 2\n1 2\n2 3\n", [4, 2, 1, 3], "--skip 1 (skip=1)"),
        ("1 2 5\n2 3 4\n1 3 2\n", [1, 2, 3], "--format matrix"),
        ("0 1 0\n1 0 1\n0 1 0\n", [0, 1, 2], "--format edgelist"),
        (b"a,b\nb,\xe9\n", list("abé"), "line 2 is not UTF-8"),
    ],
)
def test_a_decision_leaves_a_note(content, labels, note):
    result = loaded(content)
    assert list(result.graph.labels) == labels
    assert note in "\n".join(result.notes)


@pytest.mark.parametrize(
    ("content", "options", "labels", "edge_count"),
    [
        ("Wer,Wen\na,b\n", {"header": True}, ["a", "b"], 1),
        ("0,1\n0,1\n1,2\n", {"header": True}, [0, 1, 2], 2),
        ("Source,Target\n", {"header": False}, ["Source", "Target"], 1),
        ("Day,A,B\n1,x,y\n", {"columns": ("a", "b"), "header": True}, ["x", "y"], 1),
        ("u v\n1 2 9\n2 3 9\n3 4 9\n", {"columns": (0, 1), "header": True}, [1, 2, 3, 4], 3),
        ("1 2 3\n2 3\n3 4\n", {"columns": (0, 1)}, [1, 2, 3, 4], 3),
        ("9,x,y\n9,y,z\n", {"columns": (1, 2)}, list("xyz"), 2),
        ("#a,#b\n#b,c\n", {"comments": ""}, ["#a", "#b", "c"], 2),
        ("a:b\nb:c\n", {"delimiter": ":"}, list("abc"), 2),
        ("a,1\tb\nb\tc\n", {"delimiter": "tab"}, ["a,1", "b", "c"], 2),
        ("4 2\n1 2\n2 3\n", {"skip": 1}, [1, 2, 3], 2),
        ("а,б\nб,в\n".encode("cp1251"), {"encoding": "cp1251"}, list("абв"), 2),  # noqa: RUF001
        ("0 1 1\n1 0 1\n0 1 1\n", {"format": "edgelist"}, [0, 1], 1),
        ("1 2\n2 3\n", {"format": "matrix"}, [0, 1], 1),
        ("0 1 0 0\n0 0 1 0\n0 0 0 0\n0 0 0 0", {"symmetrize": True}, [0, 1, 2, 3], 2),
        ("", {"format": "edgelist"}, [], 0),
    ],
)
def test_an_option_settles_the_matter(content, options, labels, edge_count):
    result = loaded(content, **options)
    assert (list(result.graph.labels), result.edge_count, result.notes) == (labels, edge_count, ())


@pytest.mark.parametrize(
    ("content", "labels"),
    [
        (matrix(), range(4)),
        (matrix().replace(",", " "), range(4)),
        (matrix().replace(",", ";").replace("1", "0,5").replace("0;", "0,0;"), range(4)),
        (matrix().replace("0", "FALSE").replace("1", "TRUE"), range(4)),
        (matrix("Who knows whom\n"), range(4)),
        (matrix("Who knows whom in our class\n").replace(",", " "), range(4)),
        (matrix("0,1,2,3\n"), range(4)),
        (matrix("a,b,c,d\n"), "abcd"),
        ("a,b,c,d,\n0,1,1,0,a\n1,0,1,0,b\n1,1,0,1,c\n0,0,1,0,d\n", "abcd"),
        (matrix(side="abcd"), "abcd"),
        (matrix(",a,b,c,d\n", "abcd"), "abcd"),
        (matrix(",a,b,c,d\n", "abcd").replace("0", ""), "abcd"),
        (matrix(",a,b,c,d\n", "abcd").replace("a,0", "a,-"), "abcd"),
        (matrix("Survey,,,,\nname,a,b,c,d\n", "abcd"), "abcd"),
        (matrix("a,b,c,d\n", "abcd").replace(",", " "), "abcd"),
        (matrix("Survey,Year 9,,,\n,a,b,c,d\n", "abcd"), "abcd"),
        (matrix(",A,B,C,D\n", "abcd"), "abcd"),
        (matrix().removeprefix("0"), range(4)),
        (matrix("id,5,6,7,8\n", "5678"), [5, 6, 7, 8]),
        (matrix(",V1,V2,V3,V4\n", "abcd"), "abcd"),
        (matrix(",a,b,c,d\n", "0123"), "abcd"),
        (matrix("from/to,from,to,c,d\n", ["from", "to", "c", "d"]), ["from", "to", "c", "d"]),
        (",a,b,c,d\nd,0,0,1,0\nb,1,0,1,0\na,0,1,1,0\nc,1,1,0,1\n", "abcd"),
    ],
)
def test_a_matrix_is_the_same_however_saved(content, labels):
    result = loaded(content)
    assert summary(result) == (list(labels), PAW)
    assert (result.loops, result.repeats) == (0, 0)


def test_a_matrix_keeps_isolated_vertices_and_counts_loops():
    result = loaded("1 1 0 0\n1 0 0 0\n0 0 0 0\n0 0 0 0\n")
    assert (*summary(result), result.loops) == ([0, 1, 2, 3], [(0, 1)], 1)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("a:b\nb:c\n", "line 1: 'a:b' is not an edge.*--delimiter"),
        ("a,b\nb,c\nc;d\nd,e\n", "line 3: 'c;d'.*--delimiter"),
        ("a b\nb Ann Lee\n", "line 2: 'b Ann Lee' has 3 columns.*--columns 0 1"),
        ("Source,Target\nLee, Ann,Bob\n", "line 2.*in quotes"),
        ('a,b\nb,"c\nc,d\n', "line 2: the quotation marks"),
        ('a b\nb "c d\n', "line 2: the quotation marks"),
        ("1,2\n2,nan\n", "line 2: 'nan' is a missing value"),
        ("Source,Target,Type\na,b,Directed\n", "line 2.*from 'a' to 'b'.*--symmetrize"),
        (matrix().replace("0,0,1,0", "0,0,0,0"), "line 3.*2 to 3 but not 3 to 2.*symmetrize=True"),
        (matrix().replace("0,0,1,0", "0,0,1,NaN"), "line 4: the entry 'NaN'"),
        (matrix().replace("0,1,1,0", "0,n/a,1,0"), "line 1: the entry 'n/a'"),
        ("n/a" + matrix().removeprefix("0"), "line 1: the entry 'n/a'"),
        (matrix().replace("0,0,1,0", "0,0"), "line 4.*not square.*--format edgelist"),
        (matrix().replace("0,0,1,0", ""), "3 rows of 4 entries"),
        (matrix() + "The end\n", "line 5.*not square"),
        ("0\n1 0\n1 1 0\n0 0 1 0\n", "not square"),
        (matrix(",a,b,c,d\n", "abce"), "line 5.*'e' has no column"),
        (matrix(",a,b,c,c\n", "abcc"), "named 'c'"),
        ("0 1\n0 0\n", "(?s)not symmetric.*note: .*--format edgelist"),
        ("a,é\n".encode() + b"\xe9,b\n", r"line 2: b'\\xe9'.*--encoding"),
        (b"a,b\nb,\x81\n", "line 2.*--encoding"),
        (FRIENDS.encode("utf-16")[:-1], "line 5.*not valid utf-16"),
        (b"a,b\nb,\x1b[2J\n", r"line 2: '\\x1b' is not text"),
        (gzip.compress(FRIENDS.encode(), mtime=0)[:-5], "cut short"),
        (b"PK\x03\x04", "save it as CSV"),
        ("*Vertices 2\n1 a\n2 b\n", "Pajek"),
        ("graph G {\na -- b\n}\n", "DOT"),
        ('{"a": ["b"], "b": ["a"]}', "JSON"),
    ],
)
def test_a_refusal_names_its_cause(content, message):
    with pytest.raises(InputError, match=message):
        loaded(content)


def test_long_text_is_shortened_in_messages():
    with pytest.raises(InputError) as refusal:
        loaded("a b\nb c " + "d" * 100_000)
    assert len(str(refusal.value)) < 300


@pytest.mark.parametrize(("delimiter", "spelled"), [("\t", r"\t"), ("\x1f", r"\x1f")])
def test_a_control_character_in_the_csv_modules_complaint_is_spelled_out(delimiter, spelled):
    with pytest.raises(InputError) as raised:
        loaded(f'a{delimiter}b\n"b"x{delimiter}c\n', delimiter=delimiter)
    assert f"('{spelled}' expected after" in str(raised.value)
