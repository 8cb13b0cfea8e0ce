/** Runs a task as soon as a slot is free. */
export type TaskQueue = <Result>(task: () => Promise<Result>) => Promise<Result>;

/**
 * Limits how many tasks run at once. A task that takes longer than `maxSlotMs` keeps running but releases its slot, so
 * that an unresponsive server does not block the queue for its whole timeout.
 */
export function createTaskQueue(concurrency: number, maxSlotMs?: number): TaskQueue {
  const waiting: (() => void)[] = [];
  let freeSlots = concurrency;
  return async (task) => {
    if (freeSlots > 0) freeSlots--;
    else await new Promise<void>((start) => waiting.push(start));
    let holdsSlot = true;
    const releaseSlot = (): void => {
      if (!holdsSlot) return;
      holdsSlot = false;
      const next = waiting.shift();
      // A timer yields to the event loop, so that requests are served between CPU-bound tasks.
      if (next) setTimeout(next, 0);
      else freeSlots++;
    };
    const timer = maxSlotMs === undefined ? undefined : setTimeout(releaseSlot, maxSlotMs);
    try {
      return await task();
    } finally {
      if (timer !== undefined) clearTimeout(timer);
      releaseSlot();
    }
  };
}
