// All that a station's page knows. Only this module changes it; the others watch it and draw.

import { $, openedAt } from "./common.js";

const opened = JSON.parse($("#workspace").dataset.opened);
const asOpened = { text: opened.text, edits: [] };

const own = {
  name: opened.name,
  // What the user has entered: a text, and the form's edits to it in the order they were made.
  // It is replaced and never altered, so anything made from it can tell whether it is still the input.
  input: asOpened,
  // The edits that could not be put in the text, each with its reason. They stay in their boxes.
  refused: [],
  // What Undo and Redo lead to, the nearest last. Each is an input with the answer that the page then showed.
  past: [],
  future: [],
  // The edit that a further key would go on with.
  lastKey: null,
  // What is in view: a part, a tab, and the entry that is marked on the plan and in its grid.
  part: "application",
  tab: "",
  chosen: "",
  // A fence that is offered and not yet accepted, as { input, edit, message }.
  proposal: null,
  // The list that a click on the plan adds to.
  tool: "",
  antenna: 1,
  compared: [0, 0],
  // The server's last study, as { input, reply, form }. The form is the last that was sent.
  answer: null,
  // Whether the form's boxes are those of another text.
  needsForm: true,
  // Why no answer has come, as { kind, message }.
  trouble: null,
  // What the file holds. Null after a save that may or may not have been made.
  disk: { input: asOpened, text: opened.text },
  version: opened.version,
  // That of another's change to the file, which the page has not taken. It is empty if the file is gone.
  otherVersion: null,
  // The input that was taken from another's change to the file, until the next save.
  taken: null,
  savesUnderWay: 0,
  // For each tab: the { subject } that it shows, with any { zones }; or its { error }.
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

// Whether it may give an entry another number.
const renumbers = ({ action, index }) => ["remove", "move", "outline"].includes(action) || index !== undefined;

// Whether it is a value that stands in a box. Such an edit is never called off.
export const isTyped = ({ action }) => !action || action === "stand";

export const reply = () => own.answer?.reply;
export const isAnswered = () => own.answer?.input === own.input;
// Whether the last study is of all that the page now holds.
export const isCurrent = () => isAnswered() && !own.refused.length;
// Whether the wait for a study is more than the usual moment.
export const isHeldUp = () => !isCurrent() && Boolean(own.trouble || own.refused.length);
export const unanswered = () => own.input.edits.filter((each) => !own.answer?.input.edits.includes(each));
const isOnDisk = () => own.disk?.input === own.input;
export const knownText = () => (isAnswered() ? reply().text : isOnDisk() ? own.disk.text : own.input.text);
// What was entered in the form, and is not in `knownText`.
export const notInText = () => [...(isAnswered() || isOnDisk() ? [] : own.input.edits), ...own.refused];
// While the paths of its boxes may be wrong, an edit could land on another entry.
export const isFormLocked = () => own.needsForm || unanswered().some((each) => renumbers(each) || each.steps?.some(renumbers));
// Whether the boxes may show anything but the input, as they do until the server has read a text or a paste.
export const areBoxesBehind = () => !isAnswered() && (own.needsForm || unanswered().some((each) => each.action));
// Whether a save would replace another's change to the file with something that was not made from it.
export const undoesOthersWork = () => Boolean(own.taken) && ![own, ...own.past].some((each) => each.input === own.taken);
// A proposal is for the input that it was made from, and goes with it.
export const offered = () => (own.proposal?.input === own.input ? own.proposal : null);
export const request = (more) => ({ name: own.name, ...own.input, ...more });
// A part that has gone gives way to its nearest neighbor.
export function shownPart() {
  const parts = reply()?.outline?.map((each) => each.part);
  if (!parts) return own.answer ? "text" : own.part;
  if (own.part === "text" || parts.includes(own.part)) return own.part;
  return parts.findLast((each) => each.startsWith("antennas.")) ?? parts[0];
}

export function isSaved() {
  if (!own.disk || own.savesUnderWay || own.refused.length) return false;
  const isKnown = isAnswered() || !own.input.edits.length;
  return isOnDisk() || (isKnown && knownText() === own.disk.text);
}

// What the user does.

const [FEWEST_UNDONE, MOST_UNDONE] = [25, 500];
// Each step holds an answer, so a station with very many boxes gets fewer steps.
const MOST_FIELDS_HELD = 300_000;
const PAUSE_IN_TYPING_MS = 1_000;
const quiet = { text: "", isError: false };
const withEdits = (edits) => ({ text: own.input.text, edits });
const settledInput = () => (isAnswered() ? { text: knownText(), edits: [] } : own.input);
const present = () => ({ input: own.input, answer: own.answer, needsForm: own.needsForm });
// For an edit that goes on from an earlier one, the last of those that the server answered.
const answeredBefore = new WeakMap();

function newStep() {
  const steps = Math.floor(MOST_FIELDS_HELD / Object.keys(reply()?.fields ?? {}).length);
  return { past: [...own.past.slice(-Math.min(Math.max(steps, FEWEST_UNDONE), MOST_UNDONE)), present()], future: [] };
}

// Keys pressed on one box or handle make one edit, so that a half-typed value leaves no trace in the file.
// No other edit is ever moved or dropped: where values are shared, their order decides the result.
export function enter(edit, { isKey = !edit.action, notice = "" } = {}) {
  if (!isTyped(edit) && own.refused.length) return say("Nothing was changed.", true);
  const { edits } = own.input;
  const last = edits.at(-1);
  const goesOn = isKey && last === own.lastKey && last?.path === edit.path && last.action === edit.action;
  if (goesOn) answeredBefore.set(edit, unanswered().includes(last) ? answeredBefore.get(last) : last);
  const base = goesOn ? withEdits(edits.slice(0, -1)) : settledInput();
  update({
    ...(!goesOn && newStep()),
    input: { text: base.text, edits: [...base.edits, edit] },
    lastKey: isKey ? edit : null,
    refused: own.refused.length ? own.refused.filter((each) => each.path !== edit.path) : own.refused,
    notice: { text: notice, isError: false },
  });
}

export function enterText(text, { notice = "" } = {}) {
  const goesOn = !notice && performance.now() - own.lastKey?.textAt < PAUSE_IN_TYPING_MS;
  update({
    ...(!goesOn && newStep()),
    input: { text, edits: [] },
    lastKey: notice ? null : { textAt: performance.now() },
    needsForm: true,
    refused: [],
    notice: { text: notice, isError: false },
  });
}

// The boxes are drawn from the step's own answer at once, so the next key has somewhere to go.
function travel(from, to) {
  const step = own[from].at(-1);
  if (!step) return;
  const stacks = { [from]: own[from].slice(0, -1), [to]: [...own[to], present()] };
  update({ ...stacks, ...step, answer: step.answer ?? own.answer, lastKey: null, proposal: null, notice: quiet });
}

// A refused value is the last thing to undo, though it never reached the text.
export const undo = () => (own.refused.length ? discardRefused() : travel("past", "future"));
export const redo = () => own.refused.length || travel("future", "past");
export const discardRefused = () => update({ refused: [], lastKey: null, notice: quiet });
export const say = (text, isError = false) => update({ notice: { text, isError } });
export const offer = (proposal) => update({ proposal, notice: quiet });
export const leave = () => update({ isLeaving: true });

// What the user looks at.

export function look({ tab = own.tab, chosen = own.chosen, tool = own.tool, antenna = own.antenna, compared = own.compared }) {
  update({ tab, chosen, tool, antenna, compared });
}

export function showPart(part, more) {
  const [, index] = part.match(/^antennas\.(\d+)$/) ?? [];
  update({ part, ...(index && { antenna: Number(index) + 1, chosen: part }), ...more });
}

// What the server answers.

export function studied(answer) {
  if (answer.input !== own.input) return update({ trouble: null });
  const { has_form: hasForm, has_plan: hasPlan, plan, is_studied: isStudied, unused_tabs: unused } = answer.reply;
  // Of a station that has just been described, only the measures are left to give.
  const part = openedAt === "#new" ? "mitigation" : "antennas.0";
  const first = { tab: own.tab || (hasPlan && plan ? "plan" : "side"), ...(isStudied && { part, chosen: "antennas.0" }) };
  const gone = { ...(!hasForm && { part: "text" }), ...(unused?.includes(own.tab) && { tab: "side" }) };
  const form = answer.reply.form || own.answer?.form;
  update({ trouble: null, answer: { ...answer, form }, needsForm: !hasForm, ...(!own.answer && first), ...gone });
}

export const studyIsLate = () => update({ trouble: own.trouble ?? { kind: "silent" } });

export function studyFailed({ kind, message }) {
  update({ trouble: { kind, message }, ...withoutRestructuring(own.input.edits) });
}

export function editRefused(edit, reason, answers = []) {
  const { edits } = own.input;
  if (!edits.includes(edit)) return; // it has been typed over
  const rest = edits.filter((each) => each !== edit);
  const isTypedOver = edits.slice(edits.indexOf(edit) + 1).some((each) => each.path === edit.path);
  update({
    trouble: null,
    input: withEdits(rest),
    // It took no step that could be undone.
    ...(edit === edits.at(-1) && { past: own.past.slice(0, -1) }),
    ...withoutRestructuring(rest),
    ...(!isTyped(edit) && { notice: { text: reason, isError: true } }),
    ...(isTyped(edit) && !isTypedOver && { refused: [...own.refused, { ...edit, reason, answers }] }),
  });
}

// What is done by a button or on the plan is called off rather than left to happen later.
function withoutRestructuring(edits) {
  const calledOff = unanswered().filter((each) => !isTyped(each) && edits.includes(each));
  if (!calledOff.length) return {};
  const notice = { text: "Your last change was not made.", isError: true };
  return { input: withEdits(edits.flatMap((each) => (calledOff.includes(each) ? (answeredBefore.get(each) ?? []) : each))), notice };
}

export const saveBegan = () => update({ savesUnderWay: own.savesUnderWay + 1, notice: quiet });

export function saveDone(input, { text, version }) {
  update({ savesUnderWay: own.savesUnderWay - 1, disk: { input, text }, version, otherVersion: null, taken: null });
}

export const changedOnDisk = (otherVersion) => update({ otherVersion, disk: null });

export function takeFromDisk({ text, version }, notice) {
  if (notice) enterText(text, { notice });
  update({ disk: { input: own.input, text }, version, otherVersion: null, taken: notice ? own.input : null });
}

export function saveFailed({ kind, diskVersion }) {
  const isKnown = kind === undefined && diskVersion === undefined;
  update({ savesUnderWay: own.savesUnderWay - 1, disk: isKnown ? own.disk : null });
}

export const setPanel = (name, panel) => update({ panels: { ...own.panels, [name]: panel } });
