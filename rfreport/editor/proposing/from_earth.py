"""The edit that puts a drawing's shapes into a station. Importing this loads shapely.

A height in the drawing is only offered: the station is unfinished until the user confirms it.
"""

from collections import Counter

from rfreport.editor.changing import positions, surfaces
from rfreport.editor.changing.edits import Edit
from rfreport.editor.proposing.proposals import Proposal, form_of_a_site
from rfreport.editor.proposing.roles import FENCE, NOTHING, Question, is_other_height, questions
from rfreport.editor.showing.drafts import Draft
from rfreport.editor.showing.form import Group
from rfreport.errors import UserError
from rfreport.station.earth import Drawn
from rfreport.station.rewriting.document import entries_of
from rfreport.station.site_moves import origin_of
from rfreport.station.values.quantities import UNCONFIRMED
from rfreport.text import counted, quoted, series

_MOST_REMARKS = 4


def questions_about(drawn: Drawn, draft: Draft) -> list[Question]:
    form = form_of_a_site(draft)
    if (origin := origin_of(form["site"].node)) is None:
        raise UserError(
            "Type the site’s Latitude and Longitude under Site and fence first. The antennas "
            "stand at or about them, so they cannot be guessed from a drawing."
        )
    return questions(drawn.shapes, form, origin)


def from_earth(asked: list[Question], roles: list[str] | None, draft: Draft) -> Proposal:
    """`roles` has the user's answer for each shape. With none, the guesses stand."""
    roles = [each.guess for each in asked] if roles is None else roles
    _check(asked, roles)
    reading, pairs = _Reading(form_of_a_site(draft)), list(zip(asked, roles, strict=True))
    for each, role in pairs:
        if role != NOTHING:
            reading.take(each, role)
    done = [
        f"a fence of {len(asked[roles.index(FENCE)].shape.points)} corners"
        if kind == FENCE
        else counted(count, kind)
        for kind, count in reading.kinds.items()
    ]
    unread = [each for each, role in pairs if role == NOTHING and not each.is_there]
    said = [f"Read {series(done or ['nothing'])}."]
    named = ", ".join(quoted(each.shape.name) for each in unread[:_MOST_REMARKS] if each.shape.name)
    said += [f"Left out {counted(len(unread), 'shape')}{named and f' ({named})'}."] * bool(unread)
    said += [each.about for each in unread if each.shape.fault][:3]
    said += reading.remarks[:_MOST_REMARKS]
    said += ["Give each new area its height, and say who may be there."] * ("places" in roles)
    return Proposal(Edit(path="site", action="several", steps=reading.steps), " ".join(said))


def _check(asked: list[Question], roles: list[str]) -> None:
    if len(roles) != len(asked) or any(
        role not in each.choices for each, role in zip(asked, roles, strict=True)
    ):
        raise UserError("The answers do not fit the drawing. Read it again.")
    counts = Counter(roles)
    for each, role in zip(asked, roles, strict=True):
        if counts[role] > 1 and role not in (NOTHING, "antennas", "places"):
            raise UserError(
                f"Two shapes are set to {quoted(each.choices[role])}. Change one of them."
            )


class _Reading:
    """The steps for the shapes so far, how many there are of each kind, and what to say of them."""

    def __init__(self, form: Group) -> None:
        self._form = form
        self.steps: list[Edit] = []
        self.kinds = Counter[str]()
        self.remarks: list[str] = []

    def take(self, asked: Question, role: str) -> None:
        shape = asked.shape
        listed, _, index = role.partition(".")
        kind = {"antennas": "antenna", FENCE: FENCE}.get(listed)
        self.kinds[kind or ("occupied area" if shape.is_pin else "building")] += 1
        edit = Edit(path=role, action="outline", points=shape.points, on_earth=True)
        if role == FENCE:
            self._fence(asked, edit)
        elif not index:
            edit.action, edit.names = "add" if shape.is_pin else "outline", [shape.name]
            edit.heights = [_offered(asked, listed)]
            self._add(edit)
        else:
            edit.action, edit.path = (
                ("put", role) if shape.is_pin else ("outline", f"{role}.outline")
            )
            is_offered = self._offers_a_height(asked, listed, int(index))
            heights = _offered(asked, listed) if is_offered else {}
            self.steps += [edit, *(Edit(path=f"{role}.{k}", value=v) for k, v in heights.items())]

    def _fence(self, asked: Question, edit: Edit) -> None:
        if not (asked.guess == FENCE and asked.is_there):
            edit.path = "site.fence"
            self.steps.append(edit)
        if asked.is_raised:
            self.remarks.append(
                "The fence is raised in the drawing. If it stands on a roof, give that roof’s "
                "height as “Fence stands at”."
            )

    def _add(self, edit: Edit) -> None:
        """Pins in a row are added in one step, since each step reads the whole file again."""
        last = self.steps[-1] if self.steps else None
        if last and last.action == edit.action == "add" and last.path == edit.path:
            last.points += edit.points
            last.names += edit.names
            last.heights += edit.heights
        else:
            self.steps.append(edit)

    def _offers_a_height(self, asked: Question, listed: str, index: int) -> bool:
        """Whether to offer the drawing's height for an entry. One that it has is named."""
        entry = self._form[listed].groups[index]
        name = quoted(entry.name or asked.choices[entry.path])
        if listed == "antennas":
            held = entry["center_height"].value or entry["top_height"].value
            if held and asked.is_raised:
                self.remarks.append(f"{name} is raised in the drawing, and keeps its {held}.")
            return not held
        held_m = surfaces.surface_of(entries_of(self._form[listed].node)[index]).level_m
        becomes_a_building = not asked.shape.is_pin and not entry["outline"].node
        is_offered = becomes_a_building or (
            asked.is_raised and is_other_height(asked.height_m, held_m)
        )
        if is_offered and held_m is not None:
            self.remarks.append(
                f"{name} had its highest surface at {positions.length(held_m)}, and needs it anew."
            )
        return is_offered


def _offered(asked: Question, listed: str) -> dict[str, str]:
    """The keys that offer a raised shape's height to an antenna or a place."""
    if not asked.is_raised:
        return {}
    height_m = asked.height_m and round(asked.height_m, 1)
    if listed == "places":
        return surfaces.offered(height_m)
    return {"center_height": (positions.length(height_m) if height_m else "") + UNCONFIRMED}
