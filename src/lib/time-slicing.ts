/** A long computation that yields often, so that its caller can choose to run it at once or in time slices. */
export type Steps<Result> = Generator<void, Result, void>;

const SLICE_MS = 8;
/** A timer waits for a millisecond or more, which would leave the processor idle for an eighth of the time. */
const defer = (globalThis as { setImmediate?: (resume: () => void) => unknown }).setImmediate ?? setTimeout;

/** Runs the computation to completion, blocking the event loop. */
export function runSync<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs the computation in short slices, yielding to the event loop between them. */
export async function runInSlices<Result>(steps: Steps<Result>): Promise<Result> {
  for (let sliceStart = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart >= SLICE_MS) {
      await new Promise<void>((resume) => defer(resume));
      sliceStart = performance.now();
    }
  }
}
