import { expect, test } from "vitest";
import { start } from "../../support/in-process.ts";

const getStatus = async (response) => (await response).status;

test("a body without a length is cut off at the size limit, and a slow one at the time limit", async () => {
  const { request } = start({ wire: "sample" }, { limits: { bodySeconds: 0.2 } });
  const send = (source) =>
    request("/mcp", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: new ReadableStream(source),
      duplex: "half",
    });
  expect(await getStatus(send({ pull: (body) => body.enqueue(new Uint8Array(10_000)) }))).toBe(413);
  expect(await getStatus(send({ start: (body) => body.enqueue(Buffer.from("{")) }))).toBe(408);
});
