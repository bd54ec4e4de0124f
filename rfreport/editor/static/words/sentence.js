// The box in which a sentence is typed. Each placeholder is a chip that shows its value, and cannot be typed in.

import { $, element } from "../common.js";

const box = $("#sentence");
// A sentence that is cut and pasted within the box keeps its chips.
const WITH_CHIPS = "application/x-rfreport-sentence";
let caret = null;

function nodeOf(part) {
  if (typeof part === "string") return document.createTextNode(part);
  const chip = element("span", { className: "chip", contentEditable: "false", title: part.label }, part.value);
  chip.dataset.placeholder = part.placeholder;
  return chip;
}

function partsOf(within) {
  return [...within.childNodes].flatMap((node) => {
    if (node.dataset?.placeholder) return [{ placeholder: node.dataset.placeholder, label: node.title, value: node.textContent }];
    return node.nodeType === Node.TEXT_NODE ? [node.data] : node.nodeName === "BR" ? [" "] : partsOf(node);
  });
}

export const placeholdersInBox = () => partsOf(box).map((each) => each.placeholder);

// As a station's file has it, where a brace of the user's own is doubled.
export const typedText = () => partsOf(box).map((each) => each.placeholder ?? each.replace(/[{}]/g, "$&$&")).join("");

export function showSentence(parts) {
  box.replaceChildren(...parts.map(nodeOf));
  caret = null;
}

export function focusSentence() {
  box.focus();
  if (caret) {
    getSelection().removeAllRanges();
    getSelection().addRange(caret);
  } else getSelection().collapse(box, box.childNodes.length);
}

export function insert(parts) {
  focusSentence();
  const range = getSelection().getRangeAt(0);
  const added = document.createDocumentFragment();
  added.append(...parts.map(nodeOf));
  range.deleteContents();
  range.insertNode(added);
  getSelection().collapse(range.endContainer, range.endOffset);
  box.dispatchEvent(new Event("input"));
}

function copy(event) {
  const range = getSelection().getRangeAt(0);
  event.clipboardData.setData("text/plain", range.toString());
  event.clipboardData.setData(WITH_CHIPS, JSON.stringify(partsOf(range.cloneContents())));
  event.preventDefault();
  if (event.type !== "cut") return;
  caret = range;
  insert([]);
}

export function setUpSentence() {
  box.oncopy = box.oncut = copy;
  box.onpaste = (event) => {
    event.preventDefault();
    caret = getSelection().getRangeAt(0);
    const own = event.clipboardData.getData(WITH_CHIPS);
    insert(own ? JSON.parse(own) : [event.clipboardData.getData("text/plain").replace(/\s+/g, " ")]);
  };
  box.addEventListener("beforeinput", (event) => {
    if (/^(format|insertParagraph|insertLineBreak|insertFromDrop|deleteByDrag)/.test(event.inputType)) event.preventDefault();
    if (event.inputType === "insertParagraph") box.closest("form").requestSubmit();
  });
  box.onblur = () => {
    const range = getSelection().rangeCount && getSelection().getRangeAt(0);
    if (range && box.contains(range.commonAncestorContainer)) caret = range.cloneRange();
  };
}
