/** Runs each task when it has its turn. */
export type TaskQueue = <Result>(task: () => Promise<Result>) => Promise<Result>;

/**
 * Lets `width` tasks run at once. One that takes longer than `patienceMs` goes on but gives up its place, so that
 * silent servers cannot keep the others waiting for a whole time-out each.
 */
export function createTaskQueue(width: number, patienceMs?: number): TaskQueue {
  const waiting: (() => void)[] = [];
  let free = width;
  return async (task) => {
    if (free > 0) free--;
    else await new Promise<void>((start) => waiting.push(start));
    let holdsPlace = true;
    const leave = (): void => {
      if (!holdsPlace) return;
      holdsPlace = false;
      const next = waiting.shift();
      // A timer lets requests in between two tasks that never wait for anything.
      if (next) setTimeout(next, 0);
      else free++;
    };
    const timer = patienceMs === undefined ? undefined : setTimeout(leave, patienceMs);
    try {
      return await task();
    } finally {
      if (timer !== undefined) clearTimeout(timer);
      leave();
    }
  };
}
