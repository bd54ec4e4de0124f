// Every JavaScript file is linted, except those that release 0.4.0 had. Add no name to this list.
import js from "@eslint/js";
import globals from "globals";

const NOT_LINTED = [
  "asking", "boxes", "common", "entries", "form", "going", "grids", "list/bundling",
  "list/importing", "list/jobs", "list/starting", "list/table", "list/toast", "notices",
  "outline", "panels", "plan/drawing", "plan/gestures", "plan/hazard", "plan/legend", "plan/plan",
  "plan/scene", "plan/shapes", "plan/view", "preview", "proposing", "results", "saving", "state",
  "station", "stations", "studying", "surfaces", "tabs", "text", "undoing",
];

export default [
  { ignores: [".venv/", ...NOT_LINTED.map((name) => `rfreport/editor/static/${name}.js`)] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-shadow": "error", "no-var": "error", "prefer-const": "error" },
  },
];
