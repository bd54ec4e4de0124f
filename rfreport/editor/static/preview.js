// The exhibit in a frame. Each version gets a new frame, since a frame's first page adds nothing to the history.

import { $, ask, element, failure } from "./common.js";

export async function loadPreview(subject, signal) {
  const { address } = await ask("/preview", subject, signal);
  const frame = element("iframe", { title: "Preview of the exhibit", className: "loading", src: address });
  const hasLoaded = await new Promise((done) => {
    frame.onload = () => done(Boolean(frame.contentDocument));
    signal.onabort = () => done(false);
    $("#preview").append(frame);
  });
  if (!hasLoaded) {
    frame.remove();
    throw failure("failed", "rfreport edit did not send it.");
  }
  const old = frame.previousElementSibling;
  if (old) {
    await frame.contentDocument.fonts.ready;
    frame.contentWindow.scrollTo(old.contentWindow.scrollX, old.contentWindow.scrollY);
    old.remove();
  }
  frame.className = "";
}
