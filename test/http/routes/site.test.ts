import { expect, test } from "vitest";
import { start } from "../../support/in-process.ts";
import { NEWS, scratch, wire } from "../../support/wires.ts";

test("outside text stays text on the home page, and domain proofs are served when configured", async () => {
  const folder = scratch({ "today.json": wire(NEWS), "<img src=x>.json": "{" });
  const { request } = start({ wire: folder, openaiChallenge: "token-1", registryAuth: "v=MCPv1; k=ed25519; p=abc" });
  expect(await (await request("/")).text()).toContain("&lt;img src=x&gt;.json");
  expect(await (await request("/.well-known/openai-apps-challenge")).text()).toBe("token-1");
  expect(await (await request("/.well-known/mcp-registry-auth")).text()).toBe("v=MCPv1; k=ed25519; p=abc");
});
