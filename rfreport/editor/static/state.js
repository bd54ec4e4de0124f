// All that a station's page knows. Only this module changes it; the others watch it and draw.

import { $ } from "./common.js";

const opened = JSON.parse($("#workspace").dataset.opened);
const asOpened = { text: opened.text, edits: [] };

const own = {
  name: opened.name,
  // What the user has entered: a text, and the form's edits to it in the order they were made.
  // It is replaced and never altered, so anything made from it can tell whether it is still the input.
  input: asOpened,
  // The edits that could not be put in the text, each with its reason. They stay in their boxes.
  refused: [],
  antenna: 1,
  style: "",
  // The server's last study, as { input, antenna, reply }.
  answer: null,
  // Whether the form's boxes are those of another text.
  needsForm: true,
  // Why no answer has come, as { kind, message }.
  trouble: null,
  // What the file holds. Null after a save that may or may not have been made.
  disk: { input: asOpened, text: opened.text },
  version: opened.version,
  savesUnderWay: 0,
  // For the drawings, the preview and the history: { subject } that each shows, or its { error }.
  panels: {},
  notice: { text: "", isError: false },
  isLeaving: false,
};

export const state = new Proxy(own, { set: () => false });

const watchers = [];
export const watch = (watcher) => watchers.push(watcher);

function update(changes) {
  Object.assign(own, changes);
  for (const watcher of watchers) watcher();
}

// What follows from the state.

export const isAnswered = () => own.answer?.input === own.input;
// Whether the last study is of all that the page now holds.
export const isCurrent = () => isAnswered() && own.answer.antenna === own.antenna && !own.refused.length;
// Whether the wait for a study is more than the usual moment.
export const isHeldUp = () => !isCurrent() && Boolean(own.trouble || own.refused.length);
export const unanswered = () => own.input.edits.filter((each) => !own.answer?.input.edits.includes(each));
// What was entered in the form, and is not in `knownText`.
export const notInText = () => [...unanswered(), ...own.refused];
export const knownText = () => (isAnswered() || own.input.edits.length ? own.answer.reply.text : own.input.text);
// While the paths of its boxes may be wrong, an edit could land on another entry.
export const isFormLocked = () => own.needsForm || unanswered().some((each) => each.action === "remove");
export const request = (more) => ({ name: own.name, ...own.input, antenna: own.antenna, ...more });

export function isSaved() {
  if (!own.disk || own.savesUnderWay || own.refused.length) return false;
  const isKnown = isAnswered() || !own.input.edits.length;
  return own.disk.input === own.input || (isKnown && knownText() === own.disk.text);
}

// What the user does.

const quiet = { text: "", isError: false };
const withEdits = (edits) => ({ text: own.input.text, edits });

// Keys typed in one box make one edit, so that a half-typed or cleared value leaves no trace in the file.
// No other edit is ever moved or dropped: where values are shared, their order decides the result.
export function enter(edit) {
  const { edits } = own.input;
  const last = edits.at(-1);
  let input = withEdits([...edits, edit]);
  if (last?.path === edit.path && !last.action && !edit.action) input = withEdits([...edits.slice(0, -1), edit]);
  else if (isAnswered()) input = { text: knownText(), edits: [edit] };
  update({ input, refused: own.refused.filter((each) => each.path !== edit.path), notice: quiet });
}

export const enterText = (text) => update({ input: { text, edits: [] }, needsForm: true, notice: quiet });
export const discardRefused = () => update({ refused: [], notice: quiet });
export const chooseAntenna = (antenna) => update({ antenna });
export const chooseStyle = (style) => update({ style });
export const say = (text, isError = false) => update({ notice: { text, isError } });
export const leave = () => update({ isLeaving: true });

// What the server answers.

export function studied(answer) {
  const isWanted = answer.input === own.input && answer.antenna === own.antenna;
  update({ trouble: null, ...(isWanted && { answer, needsForm: !answer.reply.has_form }) });
}

export const studyIsLate = () => update({ trouble: own.trouble ?? { kind: "silent" } });

export function studyFailed({ kind, message }) {
  update({ trouble: { kind, message }, ...withoutRestructuring(own.input.edits) });
}

export function editRefused(edit, reason) {
  const { edits } = own.input;
  if (!edits.includes(edit)) return; // it has been typed over
  const rest = edits.filter((each) => each !== edit);
  const isTypedOver = edits.slice(edits.indexOf(edit) + 1).some((each) => each.path === edit.path);
  update({
    trouble: null,
    input: withEdits(rest),
    ...withoutRestructuring(rest),
    ...(edit.action && { notice: { text: reason, isError: true } }),
    ...(!edit.action && !isTypedOver && { refused: [...own.refused, { ...edit, reason }] }),
  });
}

// Adding or removing an entry holds nothing typed, so it is called off rather than left to happen later.
function withoutRestructuring(edits) {
  const calledOff = unanswered().filter((each) => each.action && edits.includes(each));
  if (!calledOff.length) return {};
  const notice = { text: "No entry was added or removed.", isError: true };
  return { input: withEdits(edits.filter((each) => !calledOff.includes(each))), notice };
}

export const saveBegan = () => update({ savesUnderWay: own.savesUnderWay + 1, notice: quiet });

export function saveDone(input, { text, version }) {
  update({ savesUnderWay: own.savesUnderWay - 1, disk: { input, text }, version });
}

export function saveFailed({ kind, diskVersion }) {
  const isKnown = kind === undefined && diskVersion === undefined;
  update({ savesUnderWay: own.savesUnderWay - 1, disk: isKnown ? own.disk : null });
}

export const setPanel = (name, panel) => update({ panels: { ...own.panels, [name]: panel } });
