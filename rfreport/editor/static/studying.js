// Has the server study the input whenever it changes.

import { keepAsking } from "./asking.js";
import { ask } from "./common.js";
import { editRefused, reply, request, state, studied, studyFailed, studyIsLate, unanswered, watch } from "./state.js";

export const studying = keepAsking(async (signal) => {
  const { input } = state;
  const wantsForm = state.needsForm || unanswered().some((each) => each.action === "move");
  const body = request({ wants_form: wantsForm, shape: reply()?.shape, wants_results: false });
  let answer;
  try {
    answer = { input, reply: await ask("/study", body, signal) };
  } catch (error) {
    const refused = input.edits[error.refused];
    if (refused) editRefused(refused, error.message, error.answers);
    else studyFailed(error);
    return !refused;
  }
  studied(answer);
  return false;
}, studyIsLate);

export function setUpStudying() {
  let asked = null;
  const follow = () => {
    if (asked === state.input) return;
    asked = state.input;
    studying.soon();
  };
  watch(follow);
  follow();
}
