from pathlib import Path

import pytest

from coride.tables.numbers import numbers
from coride.tables.table import Table
from coride.tables.text import read_text


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1.110", "30,5"], [1110, 30.5]),
        (["1,110", "30.5"], [1110, 30.5]),
        (["1,110", "30,5"], [1.11, 30.5]),
        (["1.110", "2.030,5"], [1110, 2030.5]),
        (["1.110", "1.000.000"], [1110, 1_000_000]),
        (["1.110", "81.107"], [1.11, 81.107]),
        (["1 110", "(5)", "5-"], [1110, -5, -5]),
    ],
)
def test_a_columns_other_numbers_show_which_mark_is_decimal(cells, values):
    assert numbers(Table(Path("edges.csv"), {"length": cells}, list(range(len(cells)))), "length").tolist() == values


def test_a_stray_byte_or_nul_does_not_garble_the_rest(tmp_path):
    (path := tmp_path / "text").write_bytes("Rue Émile à côté\0".encode() + b"\xe9")
    assert read_text(path) == "Rue Émile à côté\N{REPLACEMENT CHARACTER}"
