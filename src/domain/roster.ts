// Finds the roster's publications by name, alias, domain or URL.

import { distance } from "fastest-levenshtein";
import { type Publication, roster } from "../../generated/roster.ts";
import { foldName, isTransposition } from "../lib/text/text.ts";

/** In a shorter name, one changed letter is often another outlet: Wired and Wire, Fortune and Fortuna. */
const MIN_CHARS_FOR_ANY_EDIT = 9;
const MIN_CHARS_FOR_TYPO = 6;
const MIN_CHARS_FOR_PREFIX = 3;
/** The share of a name's letters that may differ in a suggestion. */
const MAX_HINT_DISTANCE = 0.2;
const MAX_NAME_CHARS = 200;

const toLookupKey = (name: string): string => foldName(name.replace(/^\s*the\s+/i, ""));

const byKey = new Map<string, Publication>();
for (const publication of roster.publications) {
  for (const name of [publication.name, ...publication.aliases]) {
    byKey.set(toLookupKey(name), publication).set(foldName(name), publication);
  }
}
const byName = new Map(roster.publications.map((publication) => [publication.name, publication]));

/** Finds a publication by name, alias, domain or obvious typo. Another outlet with a similar name does not match. */
export function findPublication(name: string): Publication | undefined {
  if (name.length > MAX_NAME_CHARS) return undefined;
  const text = name.trim();
  if (/^https?:\/\//i.test(text)) return findPublicationByUrl(text);
  if (/^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(\/\S*)?$/i.test(text)) return findPublicationByUrl(`https://${text}`);
  return byName.get(text) ?? byKey.get(foldName(text)) ?? byKey.get(toLookupKey(text)) ?? findByTypo(foldName(text));
}

/**
 * Finds the publication that hosts a URL. Arbitrary subdomains do not match: they may be other outlets or user content.
 */
export function findPublicationByUrl(url: string): Publication | undefined {
  if (!URL.canParse(url)) return undefined;
  const host = new URL(url).hostname.replace(/^(www|m|amp)\./, "");
  return roster.publications.find((publication) => publication.domains.includes(host));
}

/** Finds a publication whose name starts this one, or is nearly the same. Use it only for hints in error messages. */
export function findClosestPublication(name: string): Publication | undefined {
  const text = name.slice(0, MAX_NAME_CHARS);
  const typed = toLookupKey(text);
  const firstWord = foldName(text.trim().split(/[\s.,:/-]/)[0] ?? "");
  const measureDistance = (key: string): number => {
    // "Bloomberg Law" and "Nvidia", but not "New Haven Register".
    const isPart = firstWord === key || (key.length >= MIN_CHARS_FOR_ANY_EDIT && typed.startsWith(key));
    const isStart = typed.length >= MIN_CHARS_FOR_PREFIX && key.startsWith(typed);
    return distance(typed, key) / Math.max(typed.length, key.length) - Number(isPart || isStart);
  };
  const [key, publication] = [...byKey].reduce((best, entry) =>
    measureDistance(entry[0]) < measureDistance(best[0]) ? entry : best,
  );
  return measureDistance(key) <= MAX_HINT_DISTANCE ? publication : undefined;
}

function findByTypo(typed: string): Publication | undefined {
  for (const [key, publication] of byKey) {
    if (key[0] === typed[0] && Math.abs(key.length - typed.length) <= 1 && isTypo(typed, key)) return publication;
  }
  return undefined;
}

function isTypo(typed: string, key: string): boolean {
  if (key.length < MIN_CHARS_FOR_TYPO) return false;
  const collapseDoubles = (text: string): string => text.replace(/(.)\1/g, "$1");
  if (collapseDoubles(typed) === collapseDoubles(key) || isTransposition(typed, key)) return true;
  if (typed.length < key.length && key.length > MIN_CHARS_FOR_TYPO) return distance(typed, key) === 1;
  return key.length >= MIN_CHARS_FOR_ANY_EDIT && distance(typed, key) === 1;
}
