"""Edits that the server works out and the page then makes, so that each can be undone."""

from typing import NamedTuple

from rfreport.editor.changing.positions import origin_of
from rfreport.editor.drafts import Draft, draft_of
from rfreport.editor.edits import Edit, edited
from rfreport.editor.form import Group
from rfreport.errors import UserError
from rfreport.station.earth import Drawn
from rfreport.text import counted, quoted, series


class Proposal(NamedTuple):
    edit: Edit
    message: str


def fitted_fence(draft: Draft) -> Proposal:
    """Any fence that it has is set aside first, since that may be what is wrong."""
    from rfreport.exposure.ground.fitting import fit_fence  # late: it loads shapely

    _form_of_a_site(draft)
    bare = draft_of(draft.name, edited(draft.text, [Edit(path="site.fence", action="outline")]))
    if bare.study is None:
        raise UserError("A fence is fitted to the results, so settle the errors first.")
    corners = fit_fence(bare.study)
    on_roof = any(each.roof_m for each in bare.study.station.antennas)
    where = " on the ground, and does not cover the roof" if on_roof else ""
    message = (
        f"This fence of {len(corners)} corners meets the limit{where}. "
        "The exhibit will say that it stands "
        "there, so drag it to where yours does."
    )
    edit = Edit(path="site.fence", action="outline", points=corners)
    return Proposal(edit, message)


def from_earth(draft: Draft, drawn: Drawn) -> Proposal:
    """The fence is replaced. A place with the name of one that has a position moves that one."""
    form = _form_of_a_site(draft)
    if origin_of(form["site"].node) is None:
        raise UserError(
            "Type the site’s Latitude and Longitude under Site and fence first. The antennas "
            "stand at or about them, so they cannot be guessed from a drawing."
        )
    steps, done = [], []
    if drawn.fence:
        steps.append(Edit(path="site.fence", action="outline", points=drawn.fence, on_earth=True))
        was = ", in place of the one before" if form["site"].groups[0]["fence"].groups else ""
        done.append(f"a fence of {len(drawn.fence)} corners{was}")
    known = {each.name: each.path for each in form["places"].groups if not each["distance"].node}
    moved, new = [], Edit(path="places", action="add", on_earth=True)
    for name, latitude, longitude in drawn.places:
        if name and name in known:
            at = [(latitude, longitude)]
            steps.append(Edit(path=known.pop(name), action="put", points=at, on_earth=True))
            moved.append(quoted(name))
        else:
            new.names.append(name)
            new.points.append((latitude, longitude))
    steps += [new] if new.points else []
    if drawn.places:
        done.append(counted(len(drawn.places), "occupied area"))
    said = [f"Read {series(done)}.", *drawn.remarks]
    said += [f"Moved {series(moved)}, which the station had."] if moved else []
    said += ["Check each area’s height and who may be there."] if drawn.places else []
    return Proposal(Edit(path="site", action="several", steps=steps), " ".join(said))


def _form_of_a_site(draft: Draft) -> Group:
    if draft.form is None:
        raise UserError("This station can be changed only under Text.")
    if draft.form.read("installation") != "site":
        raise UserError("Terminals have no one site, so they have no plan and no fence.")
    return draft.form
