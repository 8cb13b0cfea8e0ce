// The Worker's entry point.

import type { Bindings } from "./bindings.ts";
import { createWorker, type Worker } from "./worker.ts";

export { UsageCounter } from "./usage.ts";

import { warmUp } from "./warm-up.ts";

// A failure here costs only speed.
await warmUp().catch(() => {});

let worker: Worker | undefined;

function getWorker(bindings: Bindings): Worker {
  worker ??= createWorker(bindings);
  return worker;
}

export default {
  fetch: (request, bindings) => getWorker(bindings).fetch(request),
  scheduled: (_controller, bindings) => getWorker(bindings).refresh(),
} satisfies ExportedHandler<Bindings>;
