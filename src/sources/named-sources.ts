import { server } from "../../generated/catalogue.ts";
import { quoted } from "../wire/text.ts";
import type { Network } from "./download.ts";
import { sampleSource } from "./sample-source.ts";
import type { Source } from "./source.ts";
import { urlSource } from "./url-source.ts";

export const REFRESH_SECONDS = { wire: 300, feeds: 1800 } as const;

export interface SourceOptions {
  readonly network: Network;
  /** For every source. Left out, each kind has its own. */
  readonly refreshSeconds?: number | undefined;
  /** Reads a file or folder, on a runtime that has them. */
  readonly localSource?: ((path: string, refreshSeconds: number) => Source) | undefined;
}

export function sourceNames(list: string): string[] {
  return list
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
}

export function isLocalPath(name: string): boolean {
  return !/^(upstream|feeds|sample)$|^https?:\/\//i.test(name);
}

/** The sources of a `--wire` value, in order. */
export function sourcesNamed(list: string, options: SourceOptions): Source[] {
  const { network, localSource } = options;
  const seconds = options.refreshSeconds ?? REFRESH_SECONDS.wire;
  return sourceNames(list).map((name) => {
    if (isLocalPath(name)) {
      if (localSource) return localSource(name, seconds);
      throw new Error(`wire: ${quoted(name)} is not upstream, feeds, sample or a URL, and files cannot be read here.`);
    }
    const keyword = name.toLowerCase();
    if (keyword === "sample") return sampleSource(seconds, network.now);
    if (keyword === "feeds") return rosterFeeds(options.refreshSeconds ?? REFRESH_SECONDS.feeds, network);
    if (keyword === "upstream") return urlSource(server.upstream, seconds, network);
    if (URL.canParse(name)) return urlSource(name, seconds, network);
    throw new Error(`wire: ${quoted(name)} is not a valid URL.`);
  });
}

/** The feed parsers are large, and most runs never need them. */
function rosterFeeds(refreshSeconds: number, network: Network): Source {
  let feeds: Pick<Source, "read"> | undefined;
  return {
    name: "feeds",
    publicName: "feeds",
    refreshSeconds,
    origin: "feeds",
    read: async () => {
      feeds ??= (await import("./feeds/feed-source.ts")).feedSource({ network });
      return feeds.read();
    },
  };
}
