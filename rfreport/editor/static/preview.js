// The exhibit in a frame. A new look gets a new frame, since a frame's first page adds nothing to the history.

import { $, ask, element, failure } from "./common.js";
import { makeClickable } from "./words/rewording.js";

export async function loadPreview(subject, signal) {
  const preview = await ask("/preview", subject, signal);
  const shown = $("#preview iframe");
  if (preview.rest && shown?.preview?.rest === preview.rest) {
    shown.preview = preview;
    shown.contentDocument.body.innerHTML = preview.body;
    return;
  }
  const frame = element("iframe", { title: "Preview of the exhibit", className: "loading", src: preview.address });
  const hasLoaded = await new Promise((done) => {
    frame.onload = () => done(Boolean(frame.contentDocument));
    signal.onabort = () => done(false);
    $("#preview").append(frame);
  });
  if (!hasLoaded) {
    frame.remove();
    throw failure("failed", "rfreport edit did not send it.");
  }
  frame.preview = preview;
  makeClickable(frame);
  const old = frame.previousElementSibling;
  if (old) {
    await frame.contentDocument.fonts.ready;
    frame.contentWindow.scrollTo(old.contentWindow.scrollX, old.contentWindow.scrollY);
    old.remove();
  }
  frame.className = "";
}
