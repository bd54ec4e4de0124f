"""Edits that the server works out and the user accepts. The page makes each, for Undo."""

from typing import NamedTuple

from rfreport.editor.changing.edits import Edit, edited
from rfreport.editor.showing.drafts import Draft, draft_of
from rfreport.editor.showing.form import Group
from rfreport.errors import UserError
from rfreport.exhibit import numbers
from rfreport.station.model.station import TERMINALS


class Proposal(NamedTuple):
    edit: Edit
    message: str


def fitted_fence(draft: Draft) -> Proposal:
    """Any fence that it has is set aside first, since that may be what is wrong."""
    from rfreport.exposure.ground.fitting import fit_fence, surface_for  # late: it loads shapely

    form_of_a_site(draft)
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


def form_of_a_site(draft: Draft) -> Group:
    if draft.form is None:
        raise UserError("This station can be changed only under Text.")
    if draft.form.read("installation") in TERMINALS:
        raise UserError("Terminals have no one site, so they have no plan and no fence.")
    return draft.form
