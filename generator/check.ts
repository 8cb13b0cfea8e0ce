// `npm run check`: the drift check of the generated files, the server and the version.

import { Command } from "commander";
import { checkFiles } from "./check/files.ts";
import { formatResult } from "./check/report.ts";
import { checkDeployedServer, checkLocalServer } from "./check/server.ts";
import { checkVersion } from "./check/version.ts";
import { PROJECT_ROOT, runCommand } from "./command.ts";
import { loadModel } from "./load/load-model.ts";
import { buildRelease, readRecord } from "./release/release-record.ts";

const { url } = new Command("npm run check --")
  .description("Fails when the generated files, the running server or the released surface has drifted from spec/.")
  .option("--url <url>", "check the server deployed at this URL, instead of a local one on the sample wire")
  .parse()
  .opts<{ url?: string }>();

await runCommand(async () => {
  const model = loadModel(PROJECT_ROOT);
  const checks = [
    () => checkFiles(PROJECT_ROOT, model),
    () => (url === undefined ? checkLocalServer(model) : checkDeployedServer(model, url)),
    () => checkVersion(readRecord(PROJECT_ROOT), buildRelease(model)),
  ];
  for (const check of checks) {
    const result = await check();
    console.log(formatResult(result));
    if (result.failures.length > 0) process.exitCode = 1;
  }
});
