import { createHash } from "node:crypto";
import canonicalize from "canonicalize";
import { type Finding, type Path, repeats, unknownName } from "../load/finding.ts";
import { soundEntries, type Validated } from "../load/validate.ts";
import type { Publication, Roster } from "../model/manifest.ts";
import { spelling } from "./names.ts";
import { type ManifestFile, usableEnum } from "./references.ts";

function fingerprintOf(publications: readonly Publication[]): string {
  const locked = publications.map(({ name, tier }) => ({ name, tier }));
  locked.sort((one, other) => (one.name < other.name ? -1 : 1));
  return createHash("sha256")
    .update(String(canonicalize(locked)))
    .digest("hex");
}

function* lockFindings({ data, sound }: Validated<Roster>): Iterable<Finding> {
  if (!sound("publications")) return;
  const { publications, size, fingerprint } = data;
  const surplus = publications.length - size;
  if (sound("size") && surplus !== 0) {
    const mend = surplus > 0 ? `Remove ${surplus}` : `Add ${-surplus}`;
    yield {
      path: ["publications"],
      message: `The roster is locked at ${size} publications, and has ${publications.length}. ${mend}.`,
    };
  }
  const actual = fingerprintOf(publications);
  if (sound("fingerprint") && fingerprint !== actual) {
    const message = `The names and tiers no longer match this fingerprint. Undo the change or, if it is meant, write ${actual} here.`;
    yield { path: ["fingerprint"], message };
  }
}

function* distinctnessFindings(file: Validated<Roster>): Iterable<Finding> {
  const claims = soundEntries(file, "publications").flatMap(([publication, path]) => {
    const listed = (["aliases", "domains"] as const).flatMap((key) =>
      (publication[key] ?? []).map((word, index): [string, Path] => [word, [key, index]]),
    );
    const words: [string, Path][] = [[publication.name, ["name"]], ...listed];
    return words.map(([word, place]) => ({ word, publication, path: [...path, ...place] }));
  });
  for (const [{ word, publication, path }, first] of repeats(claims, (claim) => spelling(claim.word))) {
    if (publication === first.publication) continue;
    yield { path, message: `"${word}" already stands for ${first.publication.name}. Remove or replace one.` };
  }
  for (const [[{ tier }, path]] of repeats(soundEntries(file, "tiers"), ([entry]) => String(entry.tier))) {
    yield { path, message: `Tier ${tier} is declared twice. Remove one.` };
  }
}

export function* lintRoster(file: Validated<Roster>, manifest: ManifestFile): Iterable<Finding> {
  yield* lockFindings(file);
  yield* distinctnessFindings(file);
  const feedTypes = usableEnum(manifest, "FeedType");
  if (manifest.sound("enums") && !manifest.data.enums.FeedType) {
    yield {
      path: ["publications"],
      message: "Each feed_type is a value of the enum FeedType. Add it to spec/mcp.yaml.",
    };
  }
  for (const [{ tier, feed_type, feeds }, path] of soundEntries(file, "publications")) {
    if (feedTypes) yield* unknownName([...path, "feed_type"], "feed type", feed_type, Object.keys(feedTypes));
    if (file.sound("tiers") && !file.data.tiers.some((declared) => declared.tier === tier)) {
      yield { path: [...path, "tier"], message: `There is no tier ${tier}. Use one of those under "tiers".` };
    }
    for (const [index, { url, query }] of feeds.entries()) {
      if ((url === undefined) === (query === undefined)) {
        yield { path: [...path, "feeds", index], message: 'A feed is a "url" or a "query". Give exactly one.' };
      }
    }
  }
}
