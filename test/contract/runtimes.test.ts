import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe } from "vitest";
import { startWorker } from "../../scripts/support/workerd.ts";
import { serve } from "../support/command.ts";
import { speaker } from "../support/rpc.ts";
import { upstream } from "../support/upstream.ts";
import { freshWire, NEWS, story } from "../support/wires.ts";
import { archiveContract, createOldDays } from "./archive.ts";
import { httpContract } from "./http.ts";
import { protocolContract } from "./protocol.ts";

// Each runtime is told whom a request is from in its own way, so that every test can have an allowance of its own.
const RUNTIMES = {
  Node: async (wire, days) => {
    const archive = mkdtempSync(join(tmpdir(), "chatbotnews-"));
    for (const [date, text] of days) writeFileSync(join(archive, `${date}.json`), text);
    const { base, stop } = await serve(["--wire", wire, "--archive", archive, "--trust-proxy", "127.0.0.1"]);
    return {
      base,
      addressHeader: "x-forwarded-for",
      stop: () => stop().then(() => rmSync(archive, { recursive: true })),
    };
  },
  workerd: async (wire, days) => {
    const { base, harness } = await startWorker({ CHATBOTNEWS_WIRE: wire, CHATBOTNEWS_ARCHIVE: "news" });
    const { WIRE } = await harness.getWorker().getEnv();
    for (const [date, text] of days) await WIRE.put(`news/day/${date}`, text);
    return { base, addressHeader: "cf-connecting-ip", stop: () => harness.close() };
  },
};

describe.each(Object.keys(RUNTIMES))("on %s", (name) => {
  let site = null;
  let runtime = null;
  let callers = 0;
  beforeAll(async () => {
    site = await upstream(freshWire([...NEWS, story("outsider", { original_publisher: "The Daily Bugle" })]));
    site.llmsTxt = "# The site\n\nIts own words.\n";
    runtime = await RUNTIMES[name](site.url, await createOldDays());
  });
  afterAll(async () => {
    await runtime?.stop();
    site.close();
  });

  const caller = (address = `198.51.100.${++callers}`) => {
    const send = (input, init) => {
      const request = new Request(input, init);
      request.headers.set(runtime.addressHeader, address);
      return fetch(request, { redirect: "manual" });
    };
    return { ...speaker(send, runtime.base), fetch: send };
  };
  protocolContract(caller);
  archiveContract(caller);
  httpContract(caller);
});
