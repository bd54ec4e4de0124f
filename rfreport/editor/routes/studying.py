"""Addresses that study what the page holds. None of them writes a file."""

from collections import Counter
from pathlib import Path
from typing import Any

from flask import Flask, render_template, request

from rfreport.editor.changing.surfaces import surface_of
from rfreport.editor.proposing import proposals
from rfreport.editor.routes import turns
from rfreport.editor.routes.composer import Composer
from rfreport.editor.routes.message import Message
from rfreport.editor.showing import drafts
from rfreport.editor.showing.form import Group, field_states
from rfreport.editor.showing.key_figures import key_figures
from rfreport.editor.showing.layout import Layout, part_of
from rfreport.editor.showing.plan import plan_of, zones_of
from rfreport.editor.showing.proofs import Proofs, proofs_of
from rfreport.editor.showing.settling import Item, Settling
from rfreport.exhibit.typesetting.template_files import TemplateFault
from rfreport.exhibit.views.review.comparison import ComparisonRow, rounding_remark
from rfreport.exhibit.views.review.form_entries import entry_rows, no_finding
from rfreport.exhibit.wording.advice import advice
from rfreport.exhibit.wording.basis import Basis
from rfreport.exhibit.wording.finding import headline
from rfreport.exposure.study import Study
from rfreport.review import schedule_b
from rfreport.review.audit import audit as audited
from rfreport.review.form_entries import schedule_b_as_dict
from rfreport.station import earth
from rfreport.station.problems import Problem, Spot
from rfreport.station.rewriting.document import entries_of
from rfreport.tasks.checking import STATUS_NAMES

Reply = dict[str, Any]


def add_to(app: Flask, composer: Composer) -> None:
    app.post("/study", endpoint="study")(lambda: study(composer))
    for view in (levels, drawings, zones, form312, audit, fit_fence, read_earth):
        app.post(f"/{view.__name__}")(view)


def study(composer: Composer) -> Reply:
    message = Message.received()
    draft = message.draft()
    found, form = draft.study, draft.form
    settling = Settling(form)
    items = settling.of_study(found) if found else settling.of_problems(draft.problems)
    proofs = _proofs(found, form, composer, message) if found else Proofs([], [], [])
    items = sorted(settling.of_proofs(proofs) + items, key=lambda each: each.kind == "note")
    settle = render_template(
        "settle.html",
        draft=draft,
        items=items,
        headline=found and headline(found).replace("measures described below", "declared measures"),
        basis=found and not found.is_draft and Basis(found).sentences,
        advice=proofs.advice,
    )
    return {
        "text": draft.text,
        "status": draft.status,
        "status_name": STATUS_NAMES[draft.status],
        "is_studied": found is not None,
        "to_settle": sum(each.is_to_settle for each in items),
        "problems": "" if found else settle,
        "settle": settle,
        "figures": found and render_template("figures.html", figures=key_figures(found)),
        "results": _results(found, message) if found and message.wants_results else None,
        "has_form": form is not None,
        "has_plan": found is None or found.station.has_plan,
        **(_of_form(form, draft, items, proofs, message) if form else {"form": None, "fields": {}}),
    }


def levels() -> Reply:
    message = Message.received()
    return {"html": _results(message.draft().valid_study(), message)}


def drawings() -> Reply:
    message = Message.received()
    with turns.drawing:
        drawn = drafts.drawings(message.draft().valid_study(), message.antenna, message.figure)
    return {"html": render_template("drawings.html", drawn=drawn)}


def zones() -> Reply:
    return zones_of(_studied())


def form312() -> Reply:
    found = _studied()
    antennas = schedule_b_as_dict(found)["antennas"]
    page = render_template(
        "form312.html",
        antennas=[(each["name"], list(entry_rows(each))) for each in antennas],
        findings=schedule_b.findings(found),
        no_finding=no_finding(found) if found.station.has_schedule_b else "",
    )
    return {"html": page}


def audit() -> Reply:
    rows = [ComparisonRow(each) for each in audited(_studied())]
    return {"html": render_template("audit.html", rows=rows, remark=rounding_remark(rows))}


def fit_fence() -> Reply:
    return _proposed(proposals.fitted_fence(Message.received().draft()))


def read_earth() -> Reply:
    from rfreport.editor.proposing.from_earth import (  # late: it loads shapely
        from_earth,
        questions_about,
    )

    file = request.files["drawing"]
    drawn = earth.read_earth(file.read(), Path(file.filename or "drawing").name)
    message = Message.received()
    asked = questions_about(drawn, draft := message.draft())
    page = render_template("shapes.html", asked=asked, remarks=drawn.remarks)
    return _proposed(from_earth(asked, message.roles, draft)) | {"html": page}


def _proofs(found: Study, form: Group | None, composer: Composer, message: Message) -> Proofs:
    try:
        return proofs_of(composer.exhibit(found, message), form)
    except TemplateFault as fault:
        return Proofs([Problem(Spot(0), "bad_file", str(fault))], [], advice(found))


def _studied() -> Study:
    return Message.received().draft().valid_study()


def _results(found: Study, message: Message) -> str:
    return render_template("results.html", **drafts.results_context(found, message.antenna))


def _proposed(proposal: proposals.Proposal) -> Reply:
    return {"edit": proposal.edit.model_dump(exclude_defaults=True), "message": proposal.message}


def _of_form(
    form: Group, draft: drafts.Draft, items: list[Item], proofs: Proofs, message: Message
) -> Reply:
    states = field_states(form, [*draft.problems, *proofs.errors], draft.study)
    faulty = [path for path, each in states.items() if each["error"] or each["warning"]]
    layout = Layout.of(form, faulty)
    shape = layout.shape
    is_wanted = message.wants_form or message.shape not in (None, shape)
    marks = Counter(part_of(each.path) for each in items if each.path and each.is_to_settle)
    places = zip(form["places"].groups, entries_of(form["places"].node), strict=True)
    return {
        "form": is_wanted and render_template("form.html", form=form, layout=layout),
        "shape": shape,
        "fields": states,
        "outline": [each._asdict() | {"marks": marks[each.part]} for each in layout.parts],
        "unused_tabs": layout.unused_tabs,
        "is_terminal": layout.is_terminal,
        "surfaces": {each.path: surface_of(node)._asdict() for each, node in places},
        "plan": plan_of(form, draft.study),
    }
