"""The whole Word file: its parts, its header and footer, its properties and its bytes."""

import io
import zipfile

import tinyhtml5
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import XmlPart
from docx.opc.parts.coreprops import CorePropertiesPart
from docx.oxml.coreprops import CT_CoreProperties
from docx.oxml.ns import qn
from docx.package import Package
from docx.parts.document import DocumentPart

from rfreport.exhibit.typesetting.lines import with_units_attached
from rfreport.exhibit.views.document import Document
from rfreport.exhibit.word import styles
from rfreport.exhibit.word.blocks import Blocks
from rfreport.exhibit.word.markup import Xml, twips, xml
from rfreport.exhibit.word.pictures import Draw, Pictures
from rfreport.exhibit.word.runs import Look, field, run, text_run
from rfreport.text import shortened

# Word opens a document that does not name this version of itself in compatibility mode.
_WORD_2013 = {
    "name": "compatibilityMode",
    "uri": "http://schemas.microsoft.com/office/word",
    "val": 15,
}
_LONGEST_PROPERTY = 255
_PARTS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "fontTable": (CONTENT_TYPE.WML_FONT_TABLE, RELATIONSHIP_TYPE.FONT_TABLE),
    "theme/theme1": (CONTENT_TYPE.OFC_THEME, RELATIONSHIP_TYPE.THEME),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "header1": (CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "footer1": (CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
}


def word_document(html: str, doc: Document, draw: Draw, *, is_sans: bool) -> bytes:
    """The same input always gives the same bytes."""
    package, body = Package(), xml("w:body")
    name = PackURI("/word/document.xml")
    main = DocumentPart(name, CONTENT_TYPE.WML_DOCUMENT_MAIN, xml("w:document", body), package)
    package.relate_to(main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
    package.relate_to(_properties(doc, package), RELATIONSHIP_TYPE.CORE_PROPERTIES)

    def add(name: str, element: Xml) -> str:
        content_type, relationship = _PARTS[name]
        part = XmlPart(PackURI(f"/word/{name}.xml"), content_type, element, package)
        return main.relate_to(part, relationship)

    add("styles", styles.styles(is_sans=is_sans))
    add("fontTable", styles.font_table(is_sans=is_sans))
    add("theme/theme1", styles.theme(is_sans=is_sans))
    add("numbering", numbering := styles.numbering())
    add("settings", xml("w:settings", xml("w:compat", xml("w:compatSetting", **_WORD_2013))))
    page = tinyhtml5.parse(with_units_attached(html), namespace_html_elements=False)
    body.extend(Blocks(Pictures(main, draw), numbering).of(page))
    body.append(_section(header=add("header1", _header(doc)), footer=add("footer1", _footer())))
    package.save(stream := io.BytesIO())
    return _without_dates(stream)


def _properties(doc: Document, package: Package) -> CorePropertiesPart:
    """The fingerprint is here and not in the footer, since the text may be edited."""
    name, kind = PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES
    part = CorePropertiesPart(name, kind, CT_CoreProperties.new(), package)
    known = part.core_properties
    known.title = shortened(f"{doc.heading} · {doc.applicant}", _LONGEST_PROPERTY)
    known.author, known.identifier = doc.applicant, doc.fingerprint
    known.comments = f"rfreport {doc.version} · input {doc.fingerprint}"
    return part


def _header(doc: Document) -> Xml:
    """A draft's heading starts with that word, so every page says so."""
    heading = text_run(doc.heading, Look(style="Exceeds" * doc.is_draft))
    return xml("w:hdr", _line("Header", text_run(doc.subject), run(xml("w:tab")), heading))


def _footer() -> Xml:
    pages = (text_run("Page "), *field("PAGE", "1"), text_run(" of "), *field("NUMPAGES", "1"))
    return xml("w:ftr", _line("Footer", run(xml("w:tab")), *pages))


def _line(style: str, *runs: Xml) -> Xml:
    return xml("w:p", xml("w:pPr", xml("w:pStyle", val=style)), *runs)


def _section(**links: str) -> Xml:
    references = [xml(f"w:{kind}Reference", type="default") for kind in links]
    for reference, link in zip(references, links.values(), strict=True):
        reference.set(qn("r:id"), link)
    width, height = map(twips, styles.PAGE_PT)
    margins = dict.fromkeys(("top", "right", "bottom", "left"), twips(styles.MARGIN_PT))
    return xml(
        "w:sectPr",
        *references,
        xml("w:pgSz", w=width, h=height),
        xml("w:pgMar", **margins, header=twips(34), footer=twips(34), gutter=0),
    )


def _without_dates(package: io.BytesIO) -> bytes:
    """A ZIP file dates each of its entries, and names the system that wrote it."""
    with zipfile.ZipFile(package) as dated, zipfile.ZipFile(stream := io.BytesIO(), "w") as plain:
        for name in dated.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            plain.writestr(entry, dated.read(name), zipfile.ZIP_DEFLATED)
    return stream.getvalue()
