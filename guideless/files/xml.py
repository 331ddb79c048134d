"""XML from users' files."""

import re
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from guideless.errors import InputError
from guideless.files.text import read_text

DEEPEST_NESTING = 32


def read_xml(path: Path, largest: int) -> Element:
    """The root element, with namespaces dropped from all names. Entity declarations are refused."""
    # The text is decoded already; the parser does not know Shift_JIS, and would stop at its name.
    text = re.sub(r"^\s*<\?xml[^>]*\?>", "", read_text(path, largest))
    try:
        root = ElementTree.fromstring(text)
    except ParseError as error:
        raise InputError(f"{path}: not valid XML: {error}") from None
    except DefusedXmlException:
        raise InputError(f"{path}: declares XML entities, which are not read; remove its DOCTYPE") from None
    level = [root]
    for _ in range(DEEPEST_NESTING):
        for element in level:
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
        level = [child for element in level for child in element]
    if level:
        raise InputError(f"{path}: nested deeper than the limit of {DEEPEST_NESTING}")
    return root
