"""A failure, as the page or a person is told of it."""

from flask import render_template, request
from flask.typing import ResponseReturnValue
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException

from rfreport.editor.fields import label_of
from rfreport.editor.files.folder import Conflict
from rfreport.editor.guards import EXHIBIT_POLICY
from rfreport.editor.wording import for_the_page, sentence
from rfreport.errors import UserError, shortage
from rfreport.exhibit.own_words.faults import Unprintable
from rfreport.station.problems import Problem, StationError
from rfreport.station.rewriting.document import CannotEdit
from rfreport.text import printable


def failure(error: Exception) -> ResponseReturnValue:
    if isinstance(error, Conflict):
        return {"error": "The file has changed on disk.", "version": error.args[0]}, 409
    if isinstance(error, CannotEdit) and request.is_json:
        answers = {"answers": list(error.answers.items())} if error.answers else {}
        return {"error": str(error), "refused": error.index} | answers, 422
    if isinstance(error, HTTPException):
        text, code = error.description or "", error.code or 500
    elif isinstance(error, ValidationError):
        text, code = "The request is malformed.", 400
    elif isinstance(error, Unprintable):
        text, code = "\n".join(sentence(each.message) for each in error.faults), 422
    elif isinstance(error, StationError):
        text, code = "\n".join(map(_without_its_line, error.problems)), 422
    elif isinstance(error, UserError):
        text, code = str(error), 422
    elif shortage(error):
        text, code = f"rfreport {shortage(error)}", 422
    else:
        raise error
    is_framed = request.endpoint in ("preview", "previewed") and not request.is_json
    is_by_script = request.method == "POST" or request.headers.get("Sec-Fetch-Dest") == "empty"
    if is_by_script and not is_framed:
        return {"error": text}, code
    headers = {"Content-Security-Policy": EXHIBIT_POLICY} if is_framed else {}
    return render_template("error.html", text=text, is_bare=code == 403 or is_framed), code, headers


def _without_its_line(problem: Problem) -> str:
    return printable(
        ": ".join(filter(None, (label_of(problem.spot.key), for_the_page(problem.message))))
    )
