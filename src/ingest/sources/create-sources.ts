// Creates the sources that the `wire` setting lists.

import { server } from "../../../generated/catalogue.ts";
import { isLocalPath, REFRESH_SECONDS, splitSourceList } from "../../config/source-list.ts";
import { quote } from "../../lib/text/text.ts";
import type { Network } from "../download.ts";
import { createSampleSource } from "./sample-source.ts";
import type { Source } from "./source.ts";
import { createUrlSource } from "./url-source.ts";

export interface SourceOptions {
  readonly network: Network;
  /** Overrides each source's default refresh interval. */
  readonly refreshSeconds?: number | undefined;
  /** Whether the feeds include those from Google News. They do by default. */
  readonly googleNews?: boolean | undefined;
  /** Creates a source for a file or folder. Absent on runtimes without a file system. */
  readonly createFileSource?: ((path: string, refreshSeconds: number) => Source) | undefined;
}

/** Creates the sources that a `--wire` value lists, in order. */
export function createSources(list: string, options: SourceOptions): Source[] {
  const { network, createFileSource } = options;
  const seconds = options.refreshSeconds ?? REFRESH_SECONDS.wire;
  return splitSourceList(list).map((name) => {
    if (isLocalPath(name)) {
      if (createFileSource) return createFileSource(name, seconds);
      throw new Error(`wire: ${quote(name)} is not upstream, feeds, sample or a URL, and files cannot be read here.`);
    }
    const keyword = name.toLowerCase();
    if (keyword === "sample") return createSampleSource(seconds, network.now);
    if (keyword === "feeds") return createLazyFeedSource(options);
    if (keyword === "upstream") return createUrlSource(server.upstream, seconds, network);
    if (URL.canParse(name)) return createUrlSource(name, seconds, network);
    throw new Error(`wire: ${quote(name)} is not a valid URL.`);
  });
}

/** Imports the feed code on first use, because its parsers are large and most runs never need them. */
function createLazyFeedSource({ network, googleNews, refreshSeconds = REFRESH_SECONDS.feeds }: SourceOptions): Source {
  let feeds: Pick<Source, "read"> | undefined;
  return {
    name: "feeds",
    publicName: "feeds",
    refreshSeconds,
    origin: "feeds",
    read: async (previous) => {
      feeds ??= (await import("./feed-source.ts")).createFeedSource({ network, googleNews });
      return feeds.read(previous);
    },
  };
}
