"""Input as it was typed: text, sections and lists that remember where they stand."""

from typing import Self

from rfreport.station.problems import Spot


class Text(str):
    spot: Spot
    # What a `#` cut from the end of the value, when that looks unintended.
    lost: str
    # The quote that it stands in, or the sign that opens its block.
    style: str

    def __new__(cls, value: str, spot: Spot, lost: str = "", style: str = "") -> Self:
        text = super().__new__(cls, value)
        text.spot = spot
        text.lost, text.style = lost, style
        return text

    def __getnewargs__(self) -> tuple[str, Spot, str, str]:  # type: ignore[override]
        return str(self), self.spot, self.lost, self.style

    def spot_of_line(self, index: int) -> Spot:
        """Where one of its lines stands. Only a block that opens with | keeps the file's lines."""
        return self.spot._replace(line=self.spot.line + (index + 1) * (self.style == "|"))


class Section(dict[str, "Node"]):
    def __init__(self, spot: Spot, number: int = 0) -> None:
        super().__init__()
        self.spot, self.number = spot, number
        self.key_spots: dict[str, Spot] = {}

    def put(self, key: str, value: "Node", spot: Spot) -> None:
        self[key] = value
        self.key_spots[key] = spot

    def spot_of(self, key: str) -> Spot:
        """Where the key stands, or where the section starts if it is absent."""
        return self.key_spots.get(key) or self.spot._replace(key=key, section=self.number)


class Items(list["Node"]):
    def __init__(self, spot: Spot) -> None:
        super().__init__()
        self.spot = spot


Node = Text | Section | Items
