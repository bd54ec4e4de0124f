// Has the server study the input whenever it changes.

import { keepAsking } from "./asking.js";
import { ask } from "./common.js";
import { editRefused, request, state, studied, studyFailed, studyIsLate, unanswered, watch } from "./state.js";

export const studying = keepAsking(async (signal) => {
  const { input, antenna } = state;
  const wantsForm = state.needsForm || unanswered().some((each) => each.action);
  let reply;
  try {
    reply = await ask("/study", request({ wants_form: wantsForm }), signal);
  } catch (error) {
    const refused = input.edits[error.refused];
    if (refused) editRefused(refused, error.message);
    else studyFailed(error);
    return !refused;
  }
  studied({ input, antenna, reply });
  return false;
}, studyIsLate);

export function setUpStudying() {
  let asked = {};
  const follow = () => {
    if (asked.input === state.input && asked.antenna === state.antenna) return;
    asked = { input: state.input, antenna: state.antenna };
    studying.soon();
  };
  watch(follow);
  follow();
}
