import { expect, test } from "vitest";
import { start } from "../../support/in-process.ts";
import { message } from "../../support/rpc.ts";

const PING = message("ping");
const getStatus = async (response) => (await response).status;

test("on loopback, only a loopback or named Host is served, and only the server's own or a named Origin", async () => {
  const { post } = start(
    { wire: "sample", allowHost: ["News.example"], allowOrigin: ["HTTPS://App.example/"] },
    { isOnLoopback: true },
  );
  const statuses = (name, values) => Promise.all(values.map((value) => getStatus(post(PING, { [name]: value }))));
  expect(await statuses("host", ["localhost:1", "[::1]", "news.example:443", "127.0.0.1.example.org"])).toEqual([
    200, 200, 200, 403,
  ]);
  expect(await statuses("origin", ["http://localhost:8787", "https://app.example", "http://localhost:9"])).toEqual([
    200, 200, 403,
  ]);
});
