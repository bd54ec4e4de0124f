"""Edits that the server works out and the user accepts. The page makes each, for Undo."""

from collections import Counter
from typing import TYPE_CHECKING, NamedTuple

from rfreport.editor.drafts import Draft, draft_of
from rfreport.editor.edits import Edit, edited
from rfreport.editor.form import Group
from rfreport.errors import UserError
from rfreport.exhibit import numbers
from rfreport.station.earth import Drawn, Shape
from rfreport.station.site_moves import origin_of
from rfreport.text import counted, quoted, series

if TYPE_CHECKING:
    from rfreport.editor.roles import Question


class Proposal(NamedTuple):
    edit: Edit
    message: str


def fitted_fence(draft: Draft) -> Proposal:
    """Any fence that it has is set aside first, since that may be what is wrong."""
    from rfreport.exposure.ground.fitting import fit_fence, surface_for  # late: it loads shapely

    _form_of_a_site(draft)
    bare = draft_of(draft.name, edited(draft.text, [Edit(path="site.fence", action="outline")]))
    if bare.study is None:
        raise UserError("A fence is fitted to the results, so settle the errors first.")
    corners = fit_fence(bare.study)
    station = bare.study.station
    edit, where = Edit(path="site.fence", action="outline", points=corners), " on the ground"
    if surface := surface_for(station):
        where = f" on the roof at {numbers.plain(surface)} m, and does not cover the ground"
    elif station.roofs_m:
        where += ", and does not cover the roof"
    if station.roofs_m and station.site.fence_floor_m is None:
        edit.value = f"{surface:.9g} m"
    message = (
        f"The dashed fence would meet the limit{where}. "
        "Use it only if it will be built, since the exhibit will say that it stands there."
    )
    return Proposal(edit, message)


def questions_about(drawn: Drawn, draft: Draft) -> "list[Question]":
    from rfreport.editor.roles import questions  # late: it loads shapely

    form = _form_of_a_site(draft)
    if (origin := origin_of(form["site"].node)) is None:
        raise UserError(
            "Type the site’s Latitude and Longitude under Site and fence first. The antennas "
            "stand at or about them, so they cannot be guessed from a drawing."
        )
    return questions(drawn.shapes, form, origin)


def from_earth(asked: "list[Question]", roles: list[str] | None) -> Proposal:
    """`roles` has the user's answer for each shape. With none, the guesses stand."""
    roles = [each.guess for each in asked] if roles is None else roles
    if len(roles) != len(asked) or any(
        r not in q.choices for q, r in zip(asked, roles, strict=True)
    ):
        raise UserError("The answers do not fit the drawing. Read it again.")
    steps, kinds, taken = [], Counter[str](), set()
    for each, role in zip(asked, roles, strict=True):
        if role in taken and role not in ("nothing", "antennas", "places"):
            raise UserError(
                f"Two shapes are set to {quoted(each.choices[role])}. Change one of them."
            )
        taken.add(role)
        if role != "nothing":
            kind, step = _step(each.shape, role)
            kinds[kind] += 1
            steps += [] if role == "fence" == each.guess and each.is_there else [step]
    done = [
        f"a fence of {len(asked[roles.index(kind)].shape.points)} corners"
        if kind == "fence"
        else counted(count, kind)
        for kind, count in kinds.items()
    ]
    said = [f"Read {series(done or ['nothing'])}."]
    unread = [q for q, r in zip(asked, roles, strict=True) if r == "nothing" and not q.is_there]
    said += [f"Left out {counted(len(unread), 'shape')}."] * bool(unread)
    said += [each.about for each in unread if each.shape.fault][:3]
    said += ["Give each new area its height, and say who may be there."] * ("places" in roles)
    return Proposal(Edit(path="site", action="several", steps=_joined(steps)), " ".join(said))


def _joined(steps: list[Edit]) -> list[Edit]:
    """Pins in a row are added in one step, since each step reads the whole file again."""
    joined: list[Edit] = []
    for step in steps:
        if joined and step.action == joined[-1].action == "add" and step.path == joined[-1].path:
            joined[-1].points += step.points
            joined[-1].names += step.names
        else:
            joined.append(step)
    return joined


def _step(shape: Shape, role: str) -> tuple[str, Edit]:
    """What the shape is called, and the edit that puts it in."""
    edit = Edit(path=role, action="outline", points=shape.points, names=[shape.name], on_earth=True)
    if shape.is_pin:
        edit.action = "put" if "." in role else "add"
        return "antenna" if role.startswith("antennas") else "occupied area", edit
    edit.path = {"fence": "site.fence", "places": "places"}.get(role, f"{role}.outline")
    return "fence" if role == "fence" else "building", edit


def _form_of_a_site(draft: Draft) -> Group:
    if draft.form is None:
        raise UserError("This station can be changed only under Text.")
    if draft.form.read("installation") != "site":
        raise UserError("Terminals have no one site, so they have no plan and no fence.")
    return draft.form
