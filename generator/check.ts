import { Command } from "commander";
import { checkFiles } from "./check/files.ts";
import { outcomeText } from "./check/outcome.ts";
import { checkDeployedServer, checkLocalServer } from "./check/server.ts";
import { checkVersion } from "./check/version.ts";
import { PROJECT_ROOT, runCommand } from "./command.ts";
import { loadModel } from "./load/load.ts";
import { readRecord, releaseOf } from "./release/release.ts";

const { url } = new Command("npm run check --")
  .description("Fails when the generated files, the running server or the released surface has drifted from spec/.")
  .option("--url <url>", "ask the server deployed there, instead of one started on the sample wire")
  .parse()
  .opts<{ url?: string }>();

await runCommand(async () => {
  const model = loadModel(PROJECT_ROOT);
  const checks = [
    () => checkFiles(PROJECT_ROOT, model),
    () => (url === undefined ? checkLocalServer(model) : checkDeployedServer(model, url)),
    () => checkVersion(readRecord(PROJECT_ROOT), releaseOf(model)),
  ];
  for (const check of checks) {
    const outcome = await check();
    console.log(outcomeText(outcome));
    if (outcome.failures.length > 0) process.exitCode = 1;
  }
});
