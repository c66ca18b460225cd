import json

import pytest

from coride.model.errors import InputError
from coride.planning.ahead.problem_file import is_problem, parse_problem, read_problem

REQUEST = {"id": "a", "from": 0, "to": 1}
GOOD = {"capacity": 4, "requests": [REQUEST], "distance": [[0, 4], [5, 0]], "duration": [[0, 6], [7, 0]]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"seats": 4}, "seats is not a known key"),
        ({"capacity": 0}, "capacity is wrong"),
        ({"capacity": True}, "capacity is wrong: true is not a number"),
        ({"capacity": "4"}, 'capacity is wrong: "4" is not a number'),
        ({"dwell": 1.5}, "dwell is wrong"),
        ({"taxis": -1}, "taxis is wrong"),
        ({"requests": {}}, "requests is wrong"),
        ({"requests": [3]}, "requests.1 is wrong: it should have keys and values"),
        ({"requests": [{"id": "a", "from": 0}]}, "requests.1.to is missing"),
        ({"requests": [{**REQUEST, "deadline": 9}]}, "requests.1.deadline is not a known key"),
        ({"requests": [{**REQUEST, "party": 0}]}, "requests.1.party is wrong"),
        ({"requests": [{**REQUEST, "share": "no"}]}, "requests.1.share is wrong"),
        ({"requests": [{**REQUEST, "due": float("nan")}]}, "requests.1.due is wrong"),
        ({"requests": [{**REQUEST, "ready": 10**30}]}, "requests.1.ready is wrong"),
        ({"requests": [{**REQUEST, "from": -1}]}, "requests.1.from is wrong"),
        ({"requests": [{**REQUEST, "to": 2}]}, r"requests.1.to \(request 'a'\) is 2, but the matrices have only 2"),
        ({"requests": [REQUEST, REQUEST]}, "2 requests have the id 'a'"),
        ({"duration": [[0]]}, "duration has 1 row, but distance has 2"),
        ({"distance": [[0, 4], [5]]}, r"distance\[1\] is not a row of 2 numbers"),
        ({"distance": [[0, None], [5, 0]]}, r"distance\[0\]\[1\] is null"),
        ({"distance": [[0, 4.5], [5, 0]]}, r"distance\[0\]\[1\] is 4.5"),
        ({"duration": [[0, 1], [-1, 0]]}, r"duration\[1\]\[0\] is -1"),
        ({"duration": [[0, 1], [float("inf"), 0]]}, r"duration\[1\]\[0\] is Infinity"),
        ({"duration": [[0, 2**31], [1, 0]]}, r"duration\[0\]\[1\] is 2147483648"),
    ],
)
def test_a_malformed_problem_gets_a_message_that_names_the_key(change, message):
    with pytest.raises(InputError, match=f"^p.json: {message}"):
        parse_problem(GOOD | change, "p.json")


@pytest.mark.parametrize("key", GOOD)
def test_a_missing_key_is_named(key):
    with pytest.raises(InputError, match=f"{key} is missing"):
        parse_problem({name: value for name, value in GOOD.items() if name != key})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"capacity": 4,\n}', "line 2, column 1|line 1, column 15"),
        ("[]", "is a JSON object"),
        ("", "not valid JSON"),
        ("[" * 200_000, "nested too deeply"),
        ('{"capacity": 4, "capacity": 5}', "capacity is given twice"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_not_a_problem_at_all(tmp_path, text, message):
    (path := tmp_path / "p.json").write_text(text)
    with pytest.raises(InputError, match=message):
        read_problem(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_problem_as_other_programs_write_it(tmp_path, encoding):
    given = GOOD | {"trunk": None, "distance": [[0.0, 4.0], [5, 0]], "requests": [{**REQUEST, "id": 7, "due": 9.0}]}
    (path := tmp_path / "problem.txt").write_text("\r\n" + json.dumps(given, indent=2), encoding)
    assert is_problem(path)
    problem = read_problem(path)
    assert (problem.requests[0].id, problem.requests[0].due, problem.travel.leg(0, 1)) == ("7", 9, (6, 4))
