import { describe, expect, test } from "vitest";
import { createMemoryLimiter } from "../../../src/http/middleware/rate-limit.ts";
import { start } from "../../support/in-process.ts";
import { message } from "../../support/rpc.ts";

const PING = message("ping");
const getStatus = async (response) => (await response).status;

describe("the rate limit", () => {
  test("says when to come back, and then lets the caller in", async () => {
    const { post, clock } = start({ wire: "sample", rateLimit: 1 });
    await post(PING);
    clock.now += 45_000;
    expect((await post(PING)).headers.get("retry-after")).toBe("15");
    clock.now += 15_000;
    expect(await getStatus(post(PING))).toBe(200);
  });

  test("trusts X-Forwarded-For only as far as a named proxy wrote it", async () => {
    const { from } = start({ wire: "sample", rateLimit: 1, trustProxy: ["10.0.0.0/8"] });
    const ask = (peer, forwarded) => getStatus(from(peer).post(PING, { "x-forwarded-for": forwarded }));
    expect([await ask("192.0.2.1", "198.51.100.1"), await ask("::ffff:192.0.2.1", "198.51.100.2")]).toEqual([200, 429]);
    expect([await ask("10.0.0.1", "198.51.100.1, 10.0.0.2"), await ask("10.0.0.1", "198.51.100.2:4711")]).toEqual([
      200, 200,
    ]);
    expect(await ask("10.0.0.1", "160.79.104.1, 198.51.100.1")).toBe(429);
  });

  test("gives a configured range one larger limit", async () => {
    const { from } = start({ wire: "sample", rateLimit: 1, sharedRateLimit: 3, sharedRange: ["192.0.2.0/24"] });
    const statuses = [];
    for (const host of [1, 1, 2, 3]) statuses.push(await getStatus(from(`192.0.2.${host}`).post(PING)));
    expect(statuses).toEqual([200, 200, 200, 429]);
  });

  test("forgets the least recent caller rather than grow", () => {
    const spend = createMemoryLimiter({ rateLimit: 1, sharedRateLimit: 1 }, () => 0, 2);
    expect(["a", "a", "b", "c", "a"].map((key) => spend({ key, isShared: false }, 1))).toEqual([0, 60, 0, 0, 0]);
  });
});
