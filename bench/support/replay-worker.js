// Runs any release's Worker, which the benchmark aliases as "release". Once it has a tape, KV and D1 reads are answered
// from it, and those that it lacks are recorded. Answers are kept as text, so that parsing them is still measured.

import release from "release";

export { UsageCounter } from "release";

let tape = null;
let wrapped;

async function play(key, read) {
  tape[key] ??= await read();
  return JSON.parse(tape[key]);
}

function wrapBindings(bindings) {
  const { WIRE, INDEX } = bindings;
  const batch = (statements) => INDEX.batch(statements.map(([sql, values]) => INDEX.prepare(sql).bind(...values)));
  return {
    ...bindings,
    WIRE: {
      get: (key, type) =>
        tape && type === "json" ? play(key, async () => (await WIRE.get(key)) ?? "null") : WIRE.get(key, type),
      put: (...args) => WIRE.put(...args),
      list: (options) => WIRE.list(options),
      delete: (key) => WIRE.delete(key),
    },
    INDEX: {
      prepare: (sql) => ({ bind: (...values) => [sql, values] }),
      batch: (statements) =>
        tape
          ? play(JSON.stringify(statements), async () => JSON.stringify(await batch(statements)))
          : batch(statements),
    },
  };
}

export default {
  async fetch(request, bindings) {
    wrapped ??= wrapBindings(bindings);
    if (!request.url.endsWith("/_tape")) return release.fetch(request, wrapped);
    const recorded = tape;
    tape = await request.json();
    return Response.json(recorded);
  },
  scheduled(controller, bindings) {
    wrapped ??= wrapBindings(bindings);
    return release.scheduled(controller, wrapped);
  },
};
