"""Brings the translators' files up to date with the source: `python -m coride.console.language.refresh`."""

import sys
from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from coride.console.language import extract
from coride.console.language.catalogue import LANGUAGES, OTHER, Catalogue, Key, file_of, read_catalogue
from coride.console.language.extract import Found


def write_catalogue(path: Path, catalogue: Catalogue) -> list[Found]:
    """With just the texts that the source has now. Gives those that have no translation."""
    contexts = extract.contexts() | {OTHER: [Found(key) for key in catalogue.get(OTHER, {})]}
    root = Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    root.extend(_context(name, texts, catalogue.get(name, {})) for name, texts in contexts.items())
    indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{tostring(root, encoding='unicode')}\n", encoding="utf-8", newline="\n")
    return [found for name, texts in contexts.items() for found in texts if found.key not in catalogue.get(name, {})]


def _context(name: str, texts: Iterable[Found], translations: dict[Key, str]) -> Element:
    SubElement(context := Element("context"), "name").text = name
    for key, file, holes in texts:
        message = SubElement(context, "message")
        if file:
            SubElement(message, "location", filename=f"../../app/coride/{file}")
        for tag, text in (("source", key.text), ("comment", key.sense), ("extracomment", holes)):
            if text:
                SubElement(message, tag).text = text
        state = {} if key in translations else {"type": "unfinished"}
        SubElement(message, "translation", state).text = translations.get(key)
    return context


def main() -> int:
    is_whole = True
    for path in (file_of(code) for code in LANGUAGES if code != "en"):
        missing = write_catalogue(path, read_catalogue(path))
        print(
            f"{path}: {len(missing)} to translate", *(f"  {each.file}: {each.key.text!r}" for each in missing), sep="\n"
        )
        is_whole &= not missing
    return 0 if is_whole else 1


if __name__ == "__main__":
    sys.exit(main())
