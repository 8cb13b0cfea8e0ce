import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { parseSettings } from "../../src/config/settings.ts";
import { createNodeApplication } from "../../src/runtime/node/app.ts";
import { speaker } from "./rpc.ts";
import { NEWS, NOW, scratch, wire } from "./wires.ts";

/** The app without a socket, on a clock that the test moves. */
export function start(settings, parts = {}) {
  const clock = { now: NOW };
  const logged = [];
  const log = (level, event, fields) => logged.push({ level, event, ...fields });
  const { app, live } = createNodeApplication(parseSettings({ rateLimit: 0, ...settings }), {
    now: () => clock.now,
    log,
    ...parts,
  });
  onTestFinished(app.close);

  /** Moves the clock, and waits for the refresh that this makes due. */
  async function refreshAfter(seconds) {
    await live.snapshot();
    const before = live.refreshState();
    clock.now += seconds * 1000;
    await live.snapshot();
    await expect.poll(() => live.refreshState() !== before, { interval: 5, timeout: 20_000 }).toBe(true);
  }

  const from = (address) => speaker((request) => app.fetch(request, { address }));
  return { ...from("203.0.113.1"), from, app, live, clock, logged, refreshAfter };
}

export function startOn(document, settings = {}, parts = {}) {
  return start({ wire: join(scratch({ "today.json": document }), "today.json"), ...settings }, parts);
}

/** The app on the five stories of NEWS and any more. */
export const startOnNews = (...more) => startOn(wire([...NEWS, ...more]));

/** An archive folder that has taken in each wire in turn. */
export async function createArchiveWith(...documents) {
  const archive = scratch();
  for (const document of documents) await startOn(document, { archive }).live.snapshot();
  return archive;
}
