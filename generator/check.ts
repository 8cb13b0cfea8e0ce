// `npm run check`: the drift check of the generated files, the handlers, the text, the server and the version.

import { Command } from "commander";
import { checkFiles, checkHandlers } from "./check/files.ts";
import { checkMentions } from "./check/mentions.ts";
import { formatResult } from "./check/report.ts";
import { checkDeployedServer, checkLocalServer } from "./check/server.ts";
import { checkTypes } from "./check/types.ts";
import { checkVersion } from "./check/version.ts";
import { PROJECT_ROOT, runCommand } from "./command.ts";
import { loadModel } from "./load/load-model.ts";
import { buildRelease, readRecord } from "./release/release-record.ts";

const { url, quiet } = new Command("npm run check --")
  .description(
    "Fails when the generated files, the handlers, the docs, the running server or the released surface has drifted from spec/.",
  )
  .option("--url <url>", "check the server deployed at this URL, instead of a local one on the sample wire")
  .option("--quiet", "print only the checks that fail")
  .parse()
  .opts<{ url?: string; quiet?: boolean }>();

await runCommand(async () => {
  const model = loadModel(PROJECT_ROOT);
  const record = readRecord(PROJECT_ROOT);
  // tsc runs in a process of its own, beside the other checks.
  const types = checkTypes(PROJECT_ROOT, model);
  const checks = [
    () => checkFiles(PROJECT_ROOT, model),
    () => checkHandlers(PROJECT_ROOT, model),
    () => checkMentions(PROJECT_ROOT, model, record?.surface),
    () => (url === undefined ? checkLocalServer(model) : checkDeployedServer(model, url)),
    () => types,
    () => checkVersion(record, buildRelease(model)),
  ];
  for (const check of checks) {
    const result = await check();
    if (!quiet || result.failures.length > 0) console.log(formatResult(result));
    if (result.failures.length > 0) process.exitCode = 1;
  }
});
