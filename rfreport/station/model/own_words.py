"""What the engineer adds to the exhibit: sections, their pictures, and changes of wording."""

from typing import Annotated, Literal

from pydantic import PlainValidator

from rfreport.station import input_limits
from rfreport.station.messages import Message
from rfreport.station.reading.facts import key
from rfreport.station.reading.field_types import Description, Line, choice_field, text_field
from rfreport.station.reading.fields import Part, listed
from rfreport.station.reading.rewordings import Rewording, read_rewordings

After = Literal["summary", "mitigation", "conclusion", "certification"]
Rewordings = Annotated[
    tuple[Rewording, ...],
    PlainValidator(
        read_rewordings,
        json_schema_input_type=dict[str, str | dict[Literal["strike"], bool]] | None,
    ),
]


class Picture(Part, under="in a picture, under a section's pictures"):
    """A photograph or a drawing."""

    file: Line = key(
        ...,
        "A PNG or JPEG, by its path from the station's folder",
        asked="Choose a picture",
        cure=Message("add file: and the picture's name", "choose a picture"),
        hints="path, image, photo",
    )
    caption: Description = key("", "Printed under it")


class OwnSection(Part, under="in a section"):
    """A section of the engineer's own. It is numbered with ours, and changes no result."""

    heading: Line = key(
        ...,
        asked="The section’s heading",
        cure=Message("add heading: and the section's title", "type its heading"),
        hints="title, name",
    )
    after: Annotated[
        After, choice_field("mitigation", "summary", "conclusion", "certification")
    ] = key("mitigation", "The part of the exhibit that it follows", label="Comes after")
    text: Annotated[str, text_field(input_limits.NOTES_CHARACTERS, keep_lines=True)] = key(
        "", "Paragraphs parted by blank lines, with bold, italics, lists and tables in Markdown"
    )
    pictures: Annotated[tuple[Picture, ...], listed(input_limits.PICTURES_IN_A_SECTION)] = key(
        (), hints="picture, photos, images"
    )
