// Every setting, and how it is read from flags and variables.

import * as z from "zod";
import { quote } from "../lib/text/text.ts";
import { REFRESH_SECONDS } from "./source-list.ts";
import { decimal, hostName, integer, ipRange, list, onOrOff, origin, sourceList } from "./value-schemas.ts";

/** What `--help` shows for a setting: the placeholder of its value, and what it does. */
export const settingHelp = z.registry<{ placeholder: string; help: string }>();

function document<Schema extends z.ZodType>(placeholder: string, help: string, schema: Schema): Schema {
  settingHelp.add(schema, { placeholder, help });
  return schema;
}

/** Every setting. `windowDays` is the flag `--window-days` and the variable `CHATBOTNEWS_WINDOW_DAYS`. */
export const SettingsSchema = z.object({
  wire: document(
    "SOURCE[,SOURCE]",
    "upstream, feeds, sample, a URL, a file or a folder of daily files",
    sourceList.default("upstream,feeds,sample"),
  ),
  archive: document(
    "DIR",
    "where daily wires and usage counts are kept (default: in your data folder)",
    z.string().optional(),
  ),
  windowDays: document("N", "days that a list covers without since or until", integer(1, 3660).default(30)),
  refresh: document(
    "SECONDS",
    `how often a source is read again (default: ${REFRESH_SECONDS.wire}, feeds ${REFRESH_SECONDS.feeds})`,
    decimal(0.05, 604_800).optional(),
  ),
  googleNews: document("on|off", "read feeds from Google News, which is for personal use", onOrOff.default(true)),
  port: document("N", "port to listen on; 0 takes a free one", integer(0, 65_535).default(8787)),
  host: document("ADDRESS", "address to listen on", z.string().default("127.0.0.1")),
  rateLimit: document("N", "requests a minute for each address; 0 turns it off", integer(0, 1e9).default(60)),
  sharedRateLimit: document("N", "requests a minute for each shared range", integer(1, 1e9).default(3000)),
  sharedRange: document("CIDR", "a hosted client's range, beside Anthropic's", list(ipRange).default([])),
  trustProxy: document("CIDR", "a proxy whose X-Forwarded-For is trusted", list(ipRange).default([])),
  allowOrigin: document("ORIGIN", "a web origin, beside claude.ai and chatgpt.com", list(origin).default([])),
  allowHost: document("NAME", "a Host to accept while bound to loopback", list(hostName).default([])),
  streams: document("on|off", "event streams that announce a changed wire", onOrOff.default(true)),
  replyCache: document("MB", "memory for repeated replies; 0 turns it off", integer(0, 4096).default(16)),
  publicUrl: document("ORIGIN", "the address that the home page shows (default: the request's)", origin.optional()),
  openaiChallenge: document("TOKEN", "served at /.well-known/openai-apps-challenge", z.string().optional()),
  registryAuth: document("RECORD", "served at /.well-known/mcp-registry-auth", z.string().optional()),
});

export type Settings = Readonly<z.output<typeof SettingsSchema>>;

type Values = Readonly<Record<string, unknown>>;

export function toFlag(name: string): string {
  return `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

export function toVariable(name: string): string {
  return `CHATBOTNEWS_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

/** Takes each setting from `flags`, else its variable, else `defaults`, else its own default. Throws on a bad value. */
export function parseSettings(flags: Values, env: Values = {}, defaults: Partial<Settings> = {}): Settings {
  const entries = Object.entries(SettingsSchema.shape).map(([name, schema]) => {
    const candidates: [label: string, value: unknown][] = [
      [toFlag(name), flags[name]],
      [toVariable(name), env[toVariable(name)]],
      ["PORT", name === "port" ? env.PORT : undefined],
    ];
    const [label, raw] = candidates.find(([, value]) => String(value ?? "").trim() !== "") ?? [];
    if (label === undefined) return [name, defaults[name as keyof Settings] ?? schema.parse(undefined)];
    const { data, error } = schema.safeParse(String(raw).trim());
    if (error) throw new Error(`${label} cannot be ${quote(String(raw))}: give ${error.issues[0]?.message}.`);
    return [name, data];
  });
  return Object.fromEntries(entries);
}
