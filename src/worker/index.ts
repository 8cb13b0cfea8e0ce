import type { Bindings } from "./bindings.ts";
import { createWorker, type Worker } from "./worker.ts";

export { UsageCounter } from "./usage-counter.ts";

let worker: Worker | undefined;

function workerFor(bindings: Bindings): Worker {
  worker ??= createWorker(bindings);
  return worker;
}

export default {
  fetch: (request, bindings) => workerFor(bindings).fetch(request),
  scheduled: (_controller, bindings) => workerFor(bindings).refresh(),
} satisfies ExportedHandler<Bindings>;
