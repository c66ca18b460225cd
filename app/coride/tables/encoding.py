"""Which encoding a file is in.

Bytes do not say which Windows code page they are in, and most decode in several. So GBK or Windows-1252 is taken only
where the words look like Chinese or like a Western language, and not like Russian, Japanese or Korean.
"""

import codecs
import re
from itertools import islice

import charset_normalizer

_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_WORDS_JUDGED = 2000
_FROM_A_HIGH_BYTE = re.compile(rb"[\x80-\xff][0-9@-\xff]{0,200}")
_JAPANESE = re.compile(rb"(?:[\x81-\x9f][@-~\x80-\xfc]){2}")
"""Two kana or common kanji in Shift JIS."""
_CYRILLIC = re.compile(r"\b(?:[\u0410-\u042f]{3,}|[\u0410-\u044f][\u0430-\u044f]{2,})\b")
_ACCENTED = "À-ÖØ-öø-ÿŒœŠšŽžŸ"
_NOT_WESTERN = re.compile(
    rf"[{_ACCENTED}]{{4}}|(?<![^\W\d])[{_ACCENTED}]{{2,}}(?![^\W\d])|\d[À-Þ]{{2}}"  # accents with no plain letters
    r"|[ƒ†‡\u02c6\u02dc‰¤¦¨¬¯\xb8\ufffd]|[£¥©±¼½¾÷][^\W\d]|[^\W\d][¹²³¿][a-z]"  # signs where letters should be
    r"|[ÐðÝýÞþ]"  # Icelandic, but more often Turkish in its own code page
)
_COMMON_INITIALS, _COMMON_FINALS = {0, 2, 3, 5, 6, 7, 9, 11, 12, 14, 15, 16, 17, 18}, {0, 1, 4, 8, 16, 17, 21}
_RARE_VOWELS = {3, 10, 15}
"""These three are the parts of a Korean syllable, as Unicode numbers them."""


def encoding_of(data: bytes) -> str | None:
    """None if it cannot be told."""
    if marked := next((name for mark, name in _MARKS.items() if data.startswith(mark)), None):
        return marked
    if data[:1000].count(0) > len(data[:1000]) // 5:
        unmarked = charset_normalizer.from_bytes(data, cp_isolation=["utf_16_le", "utf_16_be"], threshold=0.5).best()
        return unmarked.encoding if unmarked else None
    return "utf-8-sig" if _is_utf8(data) else _code_page(data)


def _is_utf8(data: bytes) -> bool:
    """Also with a stray byte or two: in any other encoding, much more of what is not ASCII would be invalid."""
    text = data.decode(errors="replace")
    invalid = text.count("\N{REPLACEMENT CHARACTER}")
    return not invalid or 3 * invalid <= len(text) - len(text.encode("ascii", errors="ignore"))


def _code_page(data: bytes) -> str | None:
    found = islice(_FROM_A_HIGH_BYTE.finditer(data), _WORDS_JUDGED)
    words = b" ".join({data[max(word.start() - 1, 0) : word.end()]: None for word in found})
    if _is_cyrillic(words.decode("cp1251", "replace")) or _is_korean(words.decode("cp949", "replace")):
        return None
    if _is_chinese(words.decode("gb18030", "replace")):
        return "gb18030"
    faults = len(_NOT_WESTERN.findall(words.decode("cp1252", "replace"))) + len(_JAPANESE.findall(words))
    return "cp1252" if 20 * faults <= words.count(b" ") else None


def _beyond_ascii(text: str) -> list[str]:
    return [character for character in text if not character.isascii()]


def _is_cyrillic(text: str) -> bool:
    return sum(map(len, _CYRILLIC.findall(text))) > 0.6 * len(_beyond_ascii(text))


def _is_korean(text: str) -> bool:
    """Half of the common Chinese characters decode as Korean syllables too, but as rare ones as often as not."""
    syllables = [ord(character) - ord("가") for character in _beyond_ascii(text)]
    common = sum(
        each // 588 in _COMMON_INITIALS and each % 28 in _COMMON_FINALS and each // 28 % 21 not in _RARE_VOWELS
        for each in syllables
    )
    return len(set(syllables)) > 1 and common > 0.8 * len(syllables)


def _is_chinese(text: str) -> bool:
    """Half of it is among the 3,755 commonest characters. One alone after a Latin letter is more likely two accents."""
    others = _beyond_ascii(text)
    candidates = _beyond_ascii(re.sub(r"(?<=[A-Za-z])[^\0-\x7f](?![^\0-\x7f])", "", text))
    common = sum(b"\xb0" <= character.encode("gb2312", "ignore") < b"\xd8" for character in candidates)
    return 2 * common >= len(others) and 50 * others.count("\N{REPLACEMENT CHARACTER}") <= len(others)
