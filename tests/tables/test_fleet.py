import pytest
from hypothesis import given
from hypothesis import strategies as st

from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.request import Need
from coride.model.taxi import Duty, Listing, Taxi
from coride.tables.fleet import listings_as_csv, read_listings
from coride.tables.writing import as_cell, from_cell

VAN = Listing(Taxi("粤B·7K21", 7, 3, Need.WHEELCHAIR), "李伟", "013800138000", Datum.GCJ02, Duty.OFF)
CAB = Listing(Taxi("007", 4, 0), 'O\'Neil, "Pat"')


@pytest.fixture
def read(tmp_path):
    def read(content, known=()):
        (path := tmp_path / "fleet.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_listings(path, known)

    return read


def test_what_is_exported_is_imported_as_it_was(read):
    odd = [Listing(Taxi(text), text, text, duty=Duty.RETIRED) for text in ("=1+1", "+8613800138000", "'=x", "'t Hooft")]
    assert read(listings_as_csv([VAN, CAB, *odd])) == dict.fromkeys([VAN, CAB, *odd])


@given(st.text("'=+-@ \t1a", max_size=5))
def test_the_mark_of_text_comes_off_as_it_went_on(text):
    assert from_cell(as_cell(text)) == text


def test_a_negative_number_is_no_formula():
    assert [as_cell(text) for text in ("-73.79", "-5", "-1.5+2")] == ["-73.79", "-5", "'-1.5+2"]


def test_a_list_from_a_chinese_spreadsheet(read):
    header = "车牌号;座位数;行李;轮椅;司机;终端号;坐标系;状态;纬度;经度"
    text = f"车队名单\r\n{header}\r\n粤B·7K21;7;3;是;李伟;013800138000;GCJ-02;下班;22,5;114,1\r\n"
    assert read(text.encode("gb18030")) == {VAN: (22.5, 114.1)}


def test_columns_that_a_file_lacks_stay_as_they_are(read):
    listings = read("Plate,Driver name\n粤B·7K21,Wu\nNew,\n", [VAN, CAB])
    assert list(listings) == [Listing(VAN.taxi, "Wu", VAN.device, VAN.datum, VAN.duty), Listing(Taxi("New"))]


@pytest.mark.parametrize("label", ["Total", "TOTAL:", "合计"])
def test_a_spreadsheets_total_is_no_taxi(read, label):
    assert [listing.taxi.id for listing in read(f"id,seats\nA,4\nB,7\n{label},11\n")] == ["A", "B"]


def test_only_some_taxis_need_a_position(read):
    assert list(read("id,lat,lon\nA,,\nB,22.5,114\n").values()) == [None, (22.5, 114)]


def test_a_device_that_a_data_frame_took_for_a_number_is_still_itself(read):
    assert list(read("id,device\n12.0,13800138000.0\n")) == [Listing(Taxi("12"), device="13800138000")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,seats\nA,4\nA,5", "row 3: id 'A' is also in row 2"),
        ("id,seats\nA,0", "row 2: seats '0' is not a whole number from 1 to 99"),
        ("id,state\nA,asleep", "row 2: state 'asleep' is not one of on duty, off duty, retired"),
        ("id,datum\nA,bd09", "row 2: datum 'bd09' is not one of wgs84, gcj02"),
        ("id,wheelchair\nA,maybe", "row 2: wheelchair 'maybe' is not yes or no"),
        ("id,device\nA,1.38E+10", "row 2: device '1.38E\\+10' has lost digits"),
        ("id,lat,lon\nA,114,22.5", "row 2: lat '114' is not a latitude"),
        ("id,lat,lon\nA,22.5,", "row 2: lon '' is not a longitude"),
        ("id,lat\nA,22.5", "has lat, but no column named lon"),
        ("driver,seats\nLi,4", "no column named id"),
        ("id,seats\n", "no taxis under its header"),
    ],
)
def test_a_bad_list_is_refused_with_the_row_and_the_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
