import { collect } from "../../src/runtime/node/commands/collect.ts";

// A process of its own shows the command's real streams and exit code.
process.exitCode = await collect(JSON.parse(process.argv[2])).catch((error) => {
  console.error(error.message);
  return 1;
});
