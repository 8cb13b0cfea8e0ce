// Lints spec/roster.yaml: its locked size and fingerprint, duplicate names, tiers and feeds.

import { createHash } from "node:crypto";
import canonicalize from "canonicalize";
import type { Publication, Roster } from "../../generated/spec-types/roster.ts";
import { checkKnownName, type Diagnostic, findDuplicates, type Path } from "../load/diagnostic.ts";
import { getValidEntries, type Validated } from "../load/validate.ts";
import { normalizeName } from "./names.ts";
import { type ManifestFile, tryGetEnumChoices } from "./references.ts";

function computeFingerprint(publications: readonly Publication[]): string {
  const locked = publications.map(({ name, tier }) => ({ name, tier }));
  locked.sort((one, other) => (one.name < other.name ? -1 : 1));
  return createHash("sha256")
    .update(String(canonicalize(locked)))
    .digest("hex");
}

function* lintSizeAndFingerprint({ data, isValid }: Validated<Roster>): Iterable<Diagnostic> {
  if (!isValid("publications")) return;
  const { publications, size, fingerprint } = data;
  const surplus = publications.length - size;
  if (isValid("size") && surplus !== 0) {
    const fix = surplus > 0 ? `Remove ${surplus}` : `Add ${-surplus}`;
    yield {
      path: ["publications"],
      message: `The roster is locked at ${size} publications, and has ${publications.length}. ${fix}.`,
    };
  }
  const actual = computeFingerprint(publications);
  if (isValid("fingerprint") && fingerprint !== actual) {
    const message = `The names and tiers no longer match this fingerprint. Undo the change or, if it is meant, write ${actual} here.`;
    yield { path: ["fingerprint"], message };
  }
}

function* lintDuplicates(file: Validated<Roster>): Iterable<Diagnostic> {
  const names = getValidEntries(file, "publications").flatMap(([publication, path]) => {
    const listed = (["aliases", "domains"] as const).flatMap((key) =>
      (publication[key] ?? []).map((word, index): [string, Path] => [word, [key, index]]),
    );
    const words: [string, Path][] = [[publication.name, ["name"]], ...listed];
    return words.map(([word, subpath]) => ({ word, publication, path: [...path, ...subpath] }));
  });
  for (const [{ word, publication, path }, first] of findDuplicates(names, (name) => normalizeName(name.word))) {
    if (publication === first.publication) continue;
    yield { path, message: `"${word}" already belongs to ${first.publication.name}. Remove or replace one.` };
  }
  for (const [[{ tier }, path]] of findDuplicates(getValidEntries(file, "tiers"), ([entry]) => String(entry.tier))) {
    yield { path, message: `Tier ${tier} is declared twice. Remove one.` };
  }
}

export function* lintRoster(file: Validated<Roster>, manifest: ManifestFile): Iterable<Diagnostic> {
  yield* lintSizeAndFingerprint(file);
  yield* lintDuplicates(file);
  const feedTypes = tryGetEnumChoices(manifest, "FeedType");
  if (manifest.isValid("enums") && !manifest.data.enums.FeedType) {
    yield {
      path: ["publications"],
      message: "Each feed_type is a value of the enum FeedType. Add it to spec/mcp.yaml.",
    };
  }
  for (const [{ tier, feed_type, feeds }, path] of getValidEntries(file, "publications")) {
    if (feedTypes) yield* checkKnownName([...path, "feed_type"], "feed type", feed_type, Object.keys(feedTypes));
    if (file.isValid("tiers") && !file.data.tiers.some((declared) => declared.tier === tier)) {
      yield { path: [...path, "tier"], message: `There is no tier ${tier}. Use one of those under "tiers".` };
    }
    for (const [index, { url, query, fallback }] of feeds.entries()) {
      if ((url === undefined) === (query === undefined)) {
        yield { path: [...path, "feeds", index], message: 'A feed is a "url" or a "query". Give exactly one.' };
      } else if (fallback && index === 0) {
        yield {
          path: [...path, "feeds", index],
          message: "A fallback follows the feed that it replaces. Move it down.",
        };
      } else if (fallback && url !== undefined && feeds[index - 1]?.query !== undefined) {
        yield { path: [...path, "feeds", index], message: "Google News is tried last. Move this above the query." };
      }
    }
  }
}
