import type { EdgeSettings } from "./http/settings.ts";
import { anyText, hostName, type Kind, listOf, number, onOrOff, origin, range, sources } from "./setting-kinds.ts";
import { REFRESH_SECONDS } from "./sources/named-sources.ts";
import { quoted } from "./wire/text.ts";

/** Every option. docs/configuration.md describes each. */
export interface Settings extends EdgeSettings {
  readonly wire: string;
  readonly archive?: string | undefined;
  readonly windowDays: number;
  /** In seconds. */
  readonly refresh?: number | undefined;
  readonly port: number;
  readonly host: string;
}

export type Environment = Readonly<Record<string, unknown>>;

export interface Setting<Value> {
  readonly kind: Kind<Value>;
  readonly placeholder: string;
  readonly help: string;
  readonly fallback?: Value;
}

export const SETTINGS: { readonly [Name in keyof Settings]-?: Setting<NonNullable<Settings[Name]>> } = {
  wire: {
    kind: sources,
    placeholder: "SOURCE[,SOURCE]",
    help: "upstream, feeds, sample, a URL, a file or a folder of daily files",
    fallback: "upstream,feeds,sample",
  },
  archive: {
    kind: anyText,
    placeholder: "DIR",
    help: "where daily wires and usage counts are kept (default: in your data folder)",
  },
  windowDays: {
    kind: number(1, 3660),
    placeholder: "N",
    help: "days searched, ending on the wire's date",
    fallback: 30,
  },
  refresh: {
    kind: number(0.05, 604_800, false),
    placeholder: "SECONDS",
    help: `how often a source is read again (default: ${REFRESH_SECONDS.wire}, feeds ${REFRESH_SECONDS.feeds})`,
  },
  port: { kind: number(0, 65_535), placeholder: "N", help: "port to listen on; 0 takes a free one", fallback: 8787 },
  host: { kind: anyText, placeholder: "ADDRESS", help: "address to listen on", fallback: "127.0.0.1" },
  rateLimit: {
    kind: number(0, 1e9),
    placeholder: "N",
    help: "requests a minute for each address; 0 turns it off",
    fallback: 60,
  },
  sharedRateLimit: {
    kind: number(1, 1e9),
    placeholder: "N",
    help: "requests a minute for each shared range",
    fallback: 3000,
  },
  sharedRange: {
    kind: listOf(range),
    placeholder: "CIDR",
    help: "a hosted client's range, beside Anthropic's",
    fallback: [],
  },
  trustProxy: {
    kind: listOf(range),
    placeholder: "CIDR",
    help: "a proxy whose X-Forwarded-For is believed",
    fallback: [],
  },
  allowOrigin: {
    kind: listOf(origin),
    placeholder: "ORIGIN",
    help: "a web origin, beside claude.ai and chatgpt.com",
    fallback: [],
  },
  allowHost: {
    kind: listOf(hostName),
    placeholder: "NAME",
    help: "a Host to accept while bound to loopback",
    fallback: [],
  },
  streams: { kind: onOrOff, placeholder: "on|off", help: "event streams that announce a changed wire", fallback: true },
  replyCache: {
    kind: number(0, 4096),
    placeholder: "MB",
    help: "memory for repeated replies; 0 turns it off",
    fallback: 16,
  },
  publicUrl: {
    kind: origin,
    placeholder: "ORIGIN",
    help: "the address that the home page shows (default: the request's)",
  },
  openaiChallenge: { kind: anyText, placeholder: "TOKEN", help: "served at /.well-known/openai-apps-challenge" },
  registryAuth: { kind: anyText, placeholder: "RECORD", help: "served at /.well-known/mcp-registry-auth" },
};

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

export function variableOf(name: string): string {
  return `CHATBOTNEWS_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

/** Each setting from `given`, else its variable, else `defaults`, else its own default. Throws on a bad value. */
export function readSettings(
  given: Environment,
  environment: Environment = {},
  defaults: Partial<Settings> = {},
): Settings {
  const entries = Object.entries(SETTINGS).map(([name, { kind, fallback }]) => {
    const places: [string, unknown][] = [
      [flagOf(name), given[name]],
      [variableOf(name), environment[variableOf(name)]],
      ["PORT", name === "port" ? environment.PORT : undefined],
    ];
    const [place, raw] = places.find(([, value]) => String(value ?? "").trim() !== "") ?? [];
    if (place === undefined) return [name, defaults[name as keyof Settings] ?? fallback];
    const value = kind.read(String(raw).trim());
    if (value === undefined) throw new Error(`${place} cannot be ${quoted(String(raw))}: give ${kind.wanted}.`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}
