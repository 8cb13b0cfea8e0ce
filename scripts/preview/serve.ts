// `npm run preview`: serves the view in a local host page.

import { Command } from "commander";
import { startPreview } from "./start-preview.ts";

const command: Command = new Command("npm run preview --")
  .description("Show the view in a local host page, on the real server.")
  .option("--wire <source>", "sample, a wire file or a folder of daily files", "sample")
  .option("--port <number>", "0 takes a free one", "8790")
  .parse();
const { wire, port } = command.opts<{ wire: string; port: string }>();

try {
  const { url } = await startPreview(wire, Number(port));
  console.log(`Preview of ${wire}: ${url}`);
} catch (error) {
  command.error(`The preview could not start: ${error instanceof Error ? error.message : error}`);
}
