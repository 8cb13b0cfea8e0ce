import { testManifestProblems } from "../support/manifests.ts";

testManifestProblems([
  [{ "tools.0.description": "é".repeat(1000) }, "with the citation sentence, and clients truncate text at 2 KB"],
  [{ "server.instructions": "a".repeat(2049) }, "Shorten it by 1."],
  [{ "server.url": "https://example.com/other" }, "End it with /mcp."],
]);
