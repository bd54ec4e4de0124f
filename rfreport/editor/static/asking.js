// Keeps one thing up to date with the server: one request at a time, and another try after a failure.

const LATE_MS = 3_000;
const LEAST_PATIENCE_MS = 10_000;
const LONGEST_PAUSE_MS = 5_000;

// `work` takes a signal that aborts when it has waited too long, and returns whether to try again.
export function keepAsking(work, onLate = () => {}) {
  let [running, again, pause, retry] = [null, false, 0, 0];
  // A large station is slow, so patience grows with the time that the last try took.
  let patience = LEAST_PATIENCE_MS;

  async function run() {
    clearTimeout(retry);
    [running, again] = [new AbortController(), false];
    const began = performance.now();
    const timers = [setTimeout(onLate, LATE_MS), setTimeout(() => running.abort(), patience)];
    try {
      const hasFailed = await work(running.signal);
      pause = hasFailed ? Math.min(2 * pause || 500, LONGEST_PAUSE_MS) : 0;
    } finally {
      timers.forEach(clearTimeout);
      patience = Math.max(LEAST_PATIENCE_MS, 3 * (performance.now() - began));
      running = null;
    }
    if (again) run();
    else if (pause) retry = setTimeout(run, pause);
  }

  return {
    // Calls made during a request become a single further one, so typing queues nothing.
    soon() {
      if (running) again = true;
      else run();
    },
    now() {
      running?.abort();
      this.soon();
    },
  };
}
