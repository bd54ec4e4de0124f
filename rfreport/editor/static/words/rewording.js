// A click on the preview: a sentence opens to be changed, and the station's own text leads to its field.

import { boxAt } from "../boxes.js";
import { $, ask, element, openDialog } from "../common.js";
import { goTo } from "../going.js";
import { enter, request, say, state } from "../state.js";
import { studying } from "../studying.js";
import { chooseFigure } from "./choosing.js";
import { focusSentence, insert, placeholdersInBox, setUpSentence, showSentence, typedText } from "./sentence.js";

const dialog = $("#rewording");
const [form, forTheFirm, error] = [$("form", dialog), $("#for-the-firm input"), $("form > .error", dialog)];
const HINTS = {
  reword: "The shaded parts follow the study. This sentence must stay in the exhibit, and keep them.",
  strike: "The shaded parts follow the study.",
};
let [opened, action] = [null, ""];
let refreshPreview = () => {};

const lacking = () => opened.own.filter((each) => !placeholdersInBox().includes(each.placeholder));

function drawFigures() {
  const putBack = (figure) => element("button", { type: "button", title: figure.label, onclick: () => insert([figure]) }, `Put back “${figure.value}”`);
  const other = element("button", { type: "button", onclick: insertFigure }, "Insert a value…");
  $("#sentence-figures").replaceChildren(other, ...lacking().map(putBack));
}

async function insertFigure() {
  try {
    const figure = await chooseFigure();
    insert(figure ? [figure] : []);
  } catch ({ message }) {
    error.textContent = message;
  }
}

function changeOf(how) {
  if (how === "strike") return { is_struck: true, for_the_firm: forTheFirm.checked };
  if (how === "back") return { for_the_firm: opened.layer === "firm" };
  const [lost] = opened.may === "reword" ? lacking() : [];
  if (lost) throw new Error(`The sentence must keep “${lost.value}”. Click where it belongs, and put it back.`);
  return { words: typedText(), for_the_firm: forTheFirm.checked };
}

async function submit() {
  const how = action;
  action = "";
  const change = changeOf(how);
  if (state.refused.length) throw new Error("The form holds a value that was refused. Change or discard it first.");
  const { edit } = await ask("/reword", request({ entry: opened.name, ...change }));
  const notice = change.for_the_firm ? "The firm’s wording is saved." : "";
  if (edit) enter(edit, { notice });
  else say(notice);
  if (!change.for_the_firm) return;
  refreshPreview();
  studying.soon();
}

function open(sentence, hasFirm) {
  opened = sentence;
  showSentence(sentence.parts);
  drawFigures();
  const isHeading = sentence.name.startsWith("heading.");
  $("#rewording-title").textContent = `Change this ${isHeading ? "heading" : "sentence"}`;
  const hints = [sentence.is_struck && "It is struck now.", sentence.own.length && HINTS[sentence.may], "A change applies wherever it prints."];
  $("#sentence-hint").textContent = hints.filter(Boolean).join(" ");
  $("#sentence-ours").textContent = sentence.layer && !sentence.is_struck ? `The standard words are: ${sentence.ours}` : "";
  $("#sentence-strike").hidden = sentence.may !== "strike" || sentence.is_struck;
  $("#sentence-back").hidden = !sentence.layer;
  $("#sentence-back").textContent = sentence.layer === "firm" ? "Take the firm’s change back" : "Take the change back";
  $("#for-the-firm").hidden = !hasFirm;
  forTheFirm.checked = false;
  openDialog(dialog, submit);
  focusSentence();
}

// A measure's own box is its description, and not its checkbox.
function goToField(path) {
  goTo(path);
  boxAt(path)?.focus();
}

// The frame's `preview` is the server's answer, which says what each marked piece is.
export function makeClickable(frame) {
  const choose = ({ target }) => {
    const { preview } = frame;
    const piece = preview.said[target.closest("[data-said]")?.dataset.said];
    if (!piece) return;
    if (piece.path) goToField(piece.path);
    else if (piece.may === "keep") say("This cannot be changed, since it belongs to a draft or marks a recomputation.");
    else open(piece, preview.has_firm);
  };
  frame.contentDocument.addEventListener("click", (event) => {
    if (event.target.closest("a [data-said]")) return; // a line of the contents leads to its section
    choose(event);
  });
  for (const kind of ["dragover", "drop"]) {
    frame.contentDocument.addEventListener(kind, (event) => {
      event.preventDefault(); // or a picture would open in place of the preview
      if (kind === "drop") say("To add a picture, drop it on a section under Your own words.");
    });
  }
  frame.contentDocument.addEventListener("keydown", (event) => {
    const isShortcut = (event.ctrlKey || event.metaKey) && /^[szy]$/i.test(event.key);
    if (!isShortcut && event.key !== "Enter") return;
    event.preventDefault();
    if (isShortcut) frame.dispatchEvent(new KeyboardEvent("keydown", event));
    else choose(event);
  });
}

export function setUpRewording(refreshPanels) {
  refreshPreview = () => refreshPanels("preview");
  setUpSentence();
  $("#sentence").addEventListener("input", drawFigures);
  for (const how of ["strike", "back"]) {
    $(`#sentence-${how}`).onclick = () => {
      action = how;
      form.requestSubmit();
    };
  }
  $("#form").addEventListener("click", ({ target }) => {
    const { takeBack, showPreview } = target.dataset;
    if (showPreview !== undefined) $("#tab-preview").click();
    if (takeBack !== undefined) {
      enter({ action: "reword", path: "wording", names: [takeBack] }, { notice: "The change is taken back. Undo brings it back." });
    }
  });
}
