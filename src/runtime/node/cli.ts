#!/usr/bin/env node

// The command line: its commands and flags. Each command is imported only when it runs.

import { Command, Option } from "commander";
import { server, toolNames } from "../../../generated/catalogue.ts";
import {
  parseSettings,
  type Settings,
  SettingsSchema,
  settingHelp,
  toFlag,
  toVariable,
} from "../../config/settings.ts";
import { splitSourceList } from "../../config/source-list.ts";
import { getErrorMessage, toPrintable } from "../../lib/text/text.ts";
import { getDefaultArchivePath } from "./app.ts";
import { getErrorCode } from "./files/errors.ts";
import { expandHome } from "./files/home.ts";

type Flags = Record<string, string | undefined>;

const WIRE_SETTINGS = ["wire", "archive", "windowDays", "refresh", "googleNews"] as const;
const program = new Command("chatbotnews-mcp").description(server.summary).version(server.version);
program.showHelpAfterError("(add --help to see the usage)");

function addCommand(usage: string, description: string, names: readonly (keyof Settings)[] = []): Command {
  const created = program.command(usage).description(description);
  for (const name of names) {
    const schema = SettingsSchema.shape[name];
    const { placeholder, help } = settingHelp.get(schema) ?? {};
    const defaultValue = schema.parse(undefined);
    const isList = Array.isArray(defaultValue);
    const shown = typeof defaultValue === "boolean" ? (defaultValue ? "on" : "off") : defaultValue;
    const note = isList ? "; repeatable" : shown === undefined ? "" : ` (default: ${shown})`;
    const option = new Option(`${toFlag(name)} <${placeholder}>`, help + note);
    created.addOption(isList ? option.argParser((value, earlier) => [earlier ?? [], value].flat()) : option);
  }
  const example = names.at(-1);
  if (!example) return created;
  return created.addHelpText(
    "after",
    `\nEach option also has a variable, such as ${toVariable(example)} for ${toFlag(example)}.`,
  );
}

function resolveSettings(flags: Flags): Settings {
  const settings = parseSettings(flags, process.env);
  const wire = splitSourceList(settings.wire).map(expandHome).join(",");
  return { ...settings, wire, archive: expandHome(settings.archive ?? getDefaultArchivePath(wire)) };
}

/** `collect` takes one setting, so a mistake in the variable of another must not stop it. */
function resolveGoogleNews({ googleNews }: Flags): boolean {
  const variable = toVariable("googleNews");
  return parseSettings({ googleNews }, { [variable]: process.env[variable] }).googleNews;
}

/** Ends the process once its output is written, whatever download or timer is still pending. */
async function runAndExit(work: () => Promise<number>): Promise<void> {
  const code = await work().catch((error) => {
    process.stderr.write(`error: ${toPrintable(getErrorMessage(error))}\n`);
    return 1;
  });
  for (const stream of [process.stdout, process.stderr]) await new Promise((flushed) => stream.write("", flushed));
  process.exit(code);
}

addCommand("serve", "serve MCP over Streamable HTTP", SettingsSchema.keyof().options).action((flags: Flags) =>
  runAndExit(async () => (await import("./commands/serve.ts")).serve(resolveSettings(flags))),
);

addCommand("stdio", "serve MCP on standard input and output", WIRE_SETTINGS).action((flags: Flags) =>
  runAndExit(async () => (await import("./commands/stdio.ts")).stdio(resolveSettings(flags))),
);

addCommand("call <tool> [name=value...]", "make one tool call in the terminal", WIRE_SETTINGS)
  .option("--json", "print the structured result")
  .addHelpText(
    "after",
    `\nTools: ${Object.values(toolNames).join(", ")}\nExample: call ${toolNames.searchWire} query="AI chips" limit=3`,
  )
  .action((tool: string, pairs: string[], flags: Flags) =>
    runAndExit(async () =>
      (await import("./commands/call.ts")).call(tool, pairs, Boolean(flags.json), resolveSettings(flags)),
    ),
  );

addCommand("reindex", "rebuild the search index from the archive", ["wire", "archive"]).action((flags: Flags) =>
  runAndExit(async () => (await import("./commands/reindex.ts")).reindex(resolveSettings(flags))),
);

addCommand("collect", "build a wire from the roster's feeds", ["googleNews"])
  .addOption(
    new Option("--feeds <FILE>", "a YAML or JSON list of {publisher, url}, or OPML (default: the roster's)").env(
      toVariable("feeds"),
    ),
  )
  .addOption(
    new Option("--since <WHEN>", "keep stories since a date, a time or a span such as 7d (default: 48h)").env(
      toVariable("since"),
    ),
  )
  .addOption(
    new Option("--out <FILE>", "where to write it; - is standard output (default: today.json)").env(toVariable("out")),
  )
  .action((flags: Flags) =>
    runAndExit(async () => (await import("./commands/collect.ts")).collect(flags, resolveGoogleNews(flags))),
  );

addCommand("verify <FILE|URL>", "recompute a published wire's provenance hash").action((location: string) =>
  runAndExit(async () => (await import("./commands/verify.ts")).verify(expandHome(location))),
);

// A reader that has gone, such as `head` or a log collector, is no reason to crash.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (getErrorCode(error) !== "EPIPE") throw error;
  });
}

await program.parseAsync();
