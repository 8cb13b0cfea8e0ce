#!/usr/bin/env node
import { Command, Option } from "commander";
import { server, toolNames } from "../../generated/catalogue.ts";
import { flagOf, readSettings, SETTINGS, type Settings, variableOf } from "../settings.ts";
import { messageOf, printable } from "../wire/text.ts";
import { defaultArchive } from "./app.ts";
import { codeOf } from "./file-errors.ts";

type Flags = Record<string, string | undefined>;

const WIRE_SETTINGS = ["wire", "archive", "windowDays", "refresh"] as const;
const program = new Command("chatbotnews-mcp").description(server.summary).version(server.version);
program.showHelpAfterError("(add --help to see the usage)");

function command(usage: string, description: string, names: readonly (keyof Settings)[] = []): Command {
  const created = program.command(usage).description(description);
  for (const name of names) {
    const { kind, placeholder, help, fallback } = SETTINGS[name];
    const shown = typeof fallback === "boolean" ? (fallback ? "on" : "off") : fallback;
    const note = kind.isList ? "; repeatable" : shown === undefined ? "" : ` (default: ${shown})`;
    const option = new Option(`${flagOf(name)} <${placeholder}>`, help + note);
    created.addOption(kind.isList ? option.argParser((value, earlier) => [earlier ?? [], value].flat()) : option);
  }
  const variables = `\nEach option also has a variable, such as ${variableOf("windowDays")} for ${flagOf("windowDays")}.`;
  return names.length ? created.addHelpText("after", variables) : created;
}

function settingsOf(flags: Flags): Settings {
  const settings = readSettings(flags, process.env);
  return { ...settings, archive: settings.archive ?? defaultArchive(settings.wire) };
}

/** Ends the process once its output is written, whatever download or timer is still pending. */
async function exitWith(work: () => Promise<number>): Promise<void> {
  const code = await work().catch((error) => {
    process.stderr.write(`error: ${printable(messageOf(error))}\n`);
    return 1;
  });
  for (const stream of [process.stdout, process.stderr]) await new Promise((flushed) => stream.write("", flushed));
  process.exit(code);
}

command("serve", "serve MCP over Streamable HTTP", Object.keys(SETTINGS) as (keyof Settings)[]).action((flags: Flags) =>
  exitWith(async () => (await import("./commands/serve.ts")).serve(settingsOf(flags))),
);

command("stdio", "serve MCP on standard input and output", WIRE_SETTINGS).action((flags: Flags) =>
  exitWith(async () => (await import("./commands/stdio.ts")).stdio(settingsOf(flags))),
);

command("call <tool> [name=value...]", "make one tool call in the terminal", WIRE_SETTINGS)
  .option("--json", "print the structured result")
  .addHelpText(
    "after",
    `\nTools: ${Object.values(toolNames).join(", ")}\nExample: call ${toolNames.searchWire} query="AI chips" limit=3`,
  )
  .action((tool: string, pairs: string[], flags: Flags) =>
    exitWith(async () =>
      (await import("./commands/call.ts")).call(tool, pairs, Boolean(flags.json), settingsOf(flags)),
    ),
  );

command("collect", "build a wire from the roster's feeds")
  .addOption(
    new Option("--feeds <FILE>", "a YAML or JSON list of {publisher, url} (default: the roster's)").env(
      variableOf("feeds"),
    ),
  )
  .addOption(
    new Option("--since <WHEN>", "keep stories since a date, a time or a span such as 7d (default: 48h)").env(
      variableOf("since"),
    ),
  )
  .addOption(
    new Option("--out <FILE>", "where to write it; - is standard output (default: today.json)").env(variableOf("out")),
  )
  .action((flags: Flags) => exitWith(async () => (await import("./commands/collect.ts")).collect(flags)));

command("verify <FILE|URL>", "recompute a published wire's provenance hash").action((place: string) =>
  exitWith(async () => (await import("./commands/verify.ts")).verify(place)),
);

// A reader that has gone, such as `head` or a log collector, is no reason to crash.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") throw error;
  });
}

await program.parseAsync();
