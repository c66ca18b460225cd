import pytest

from coride.fares.tariff import load_tariff
from coride.model.errors import InputError
from coride.tables.fleet import read_listings
from coride.tables.trips import read_trips

OURS = {
    "gbk": ["王伟", "粤B12345", "李明;张三;刘建国", "深圳市出租车公司"],
    "cp1252": ["René", "Conceição;João", "CONCEIÇÃO", "Jürgen Groß", "O’Neil", "Väinö Mäkäräinen", "Éléonore à Nîmes"],
}
OTHERS = {
    "cp1251": ["Иван", "Иван Петров;Сергей Орлов", "ИВАН", "\u0410123\u0412\u0421"],
    "cp932": ["山田", "山田太郎;佐藤花子", "タナカ", "品川500あ1234"],
    "cp949": ["김민수", "김민수;이서연;박지훈", "서울12바3456"],
    "cp1250": ["Łukasz Wałęsa"],
    "cp1254": ["Ayşe Yılmaz"],  # noqa: RUF001
}


def cases(texts):
    return [(encoding, names.split(";")) for encoding in texts for names in texts[encoding]]


def fleet(tmp_path, encoding, drivers):
    rows = (f"T{number},{driver}" for number, driver in enumerate(drivers))
    (path := tmp_path / "fleet.csv").write_text("\n".join(["id,driver", *rows, ""]), encoding)
    return path


@pytest.mark.parametrize(("encoding", "drivers"), cases(OURS))
def test_chinese_and_western_code_pages_are_read(tmp_path, encoding, drivers):
    assert [listing.driver for listing in read_listings(fleet(tmp_path, encoding, drivers))] == drivers


@pytest.mark.parametrize(("encoding", "drivers"), cases(OTHERS))
def test_another_code_page_is_refused_rather_than_misread(tmp_path, encoding, drivers):
    with pytest.raises(InputError, match=r"fleet.csv, row 2: driver is not text .* save it as UTF-8"):
        read_listings(fleet(tmp_path, encoding, drivers))
    assert [listing.driver for listing in read_listings(fleet(tmp_path, "utf-8", drivers))] == drivers


def test_another_code_page_does_no_harm_in_a_column_that_is_not_read(tmp_path):
    text = "time,адрес,from_lat,from_lon,to_lat,to_lon\n2024-03-01 08:00,Тверская улица,55.76,37.6,55.75,37.62\n"
    (path := tmp_path / "trips.csv").write_text(text, "cp1251")
    assert read_trips(path).origins.tolist() == [[55.76, 37.6]]
    path.write_text(text.replace("time", "время"), "cp1251")
    with pytest.raises(InputError, match="save it as UTF-8"):
        read_trips(path)


def test_a_tariff_in_another_code_page_is_refused(tmp_path):
    (path := tmp_path / "tariff.toml").write_text('title = "Московское такси"', "cp1251")
    with pytest.raises(InputError, match="save it as UTF-8"):
        load_tariff(path)
