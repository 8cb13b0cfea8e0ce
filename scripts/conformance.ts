// `npm run conformance`: runs the official MCP conformance suite against the built server, in both protocol versions.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { endpoints } from "../generated/catalogue.ts";
import { startServer } from "./support/server-process.ts";
import { createTempDir } from "./support/temp-dir.ts";

// The official suite's other scenarios call fixture tools, or optional features, that only its own test server has.
const COMMON_SCENARIOS = [
  "tools-list",
  "resources-list",
  "prompts-list",
  "completion-complete",
  "dns-rebinding-protection",
];
const SCENARIOS = {
  "2025-11-25": [...COMMON_SCENARIOS, "server-initialize", "ping"],
  "2026-07-28": [
    ...COMMON_SCENARIOS,
    "caching",
    "http-header-validation",
    "sep-2164-resource-not-found",
    "server-stateless",
  ],
};
const EXPECTED_FAILURES = join(import.meta.dirname, "conformance-expected.yaml");

const server = await startServer(["--wire", "sample", "--archive", createTempDir(), "--rate-limit", "0"]);
for (const [version, scenarios] of Object.entries(SCENARIOS)) {
  for (const scenario of scenarios) {
    const target = ["--url", server.base + endpoints.main, "--spec-version", version, "--scenario", scenario];
    const { status, stdout, stderr, error } = spawnSync(
      "conformance",
      ["server", ...target, "--expected-failures", EXPECTED_FAILURES],
      {
        encoding: "utf8",
      },
    );
    if (error) throw error;
    console.log(
      `${status === 0 ? "ok    " : "FAILED"} ${version} ${scenario}  ${/Passed: .*/.exec(stdout)?.[0] ?? ""}`,
    );
    if (status === 0) continue;
    console.log(stdout, stderr);
    process.exitCode = 1;
  }
}
await server.stop();
