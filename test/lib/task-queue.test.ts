import { expect, test } from "vitest";
import { createTaskQueue } from "../../src/lib/task-queue.ts";

test("runs no more tasks at once than its concurrency, and continues after failures", async () => {
  const queue = createTaskQueue(2);
  let running = 0;
  const task = async () => {
    const seen = ++running;
    await new Promise((resume) => setTimeout(resume, 1));
    running--;
    throw seen;
  };
  const seen = await Promise.all(Array.from({ length: 9 }, () => queue(task).catch((count) => count)));
  expect(Math.max(...seen)).toBe(2);
});
