/** Long work that yields between small pieces, so that its caller decides whether to let other work in. */
export type Steps<Result> = Generator<void, Result, void>;

const SLICE_MS = 8;

/** Runs the work to its end without a pause. */
export function runSync<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs the work in short slices, so that requests are answered in between. */
export async function runInSlices<Result>(steps: Steps<Result>): Promise<Result> {
  for (let sliceStart = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart >= SLICE_MS) {
      await new Promise((resume) => setTimeout(resume, 0));
      sliceStart = performance.now();
    }
  }
}
