import { distance } from "fastest-levenshtein";
import { type Publication, roster } from "../../generated/roster.ts";
import { foldName, isTransposition } from "../lib/text/text.ts";

/** A shorter name is too easily another outlet's with one letter changed: Wired and Wire, Fortune and Fortuna. */
const SHORTEST_CORRECTED = 9;
const SHORTEST_REORDERED = 6;
const LONGEST_NAME = 200;

const keyOf = (name: string): string => foldName(name.replace(/^\s*the\s+/i, ""));

const byKey = new Map<string, Publication>();
for (const publication of roster.publications) {
  for (const name of [publication.name, ...publication.aliases]) {
    byKey.set(keyOf(name), publication).set(foldName(name), publication);
  }
}
const byName = new Map(roster.publications.map((publication) => [publication.name, publication]));

/** The publication that a name, listed alias, domain or clear typo means. Never another outlet of a similar name. */
export function findPublication(name: string): Publication | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const text = name.trim();
  if (/^https?:\/\//i.test(text)) return findPublicationByUrl(text);
  if (/^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(\/\S*)?$/i.test(text)) return findPublicationByUrl(`https://${text}`);
  return byName.get(text) ?? byKey.get(foldName(text)) ?? byKey.get(keyOf(text)) ?? mistyped(foldName(text));
}

/** The publication on whose site an address lies. Other subdomains may be other outlets, or anyone's pages. */
export function findPublicationByUrl(url: string): Publication | undefined {
  if (!URL.canParse(url)) return undefined;
  const host = new URL(url).hostname.replace(/^(www|m|amp)\./, "");
  return roster.publications.find((publication) => publication.domains.includes(host));
}

/** The roster name nearest to one that is not on it: a hint for the caller, never a match. */
export function findClosestPublication(name: string): Publication {
  const wanted = keyOf(name.slice(0, LONGEST_NAME));
  const remoteness = (key: string): number =>
    distance(wanted, key) / Math.max(wanted.length, key.length) -
    Number(Math.min(key.length, wanted.length) > 3 && (wanted.includes(key) || key.includes(wanted)));
  return [...byKey].reduce((best, entry) => (remoteness(entry[0]) < remoteness(best[0]) ? entry : best))[1];
}

function mistyped(wanted: string): Publication | undefined {
  for (const [key, publication] of byKey) {
    if (key[0] === wanted[0] && Math.abs(key.length - wanted.length) <= 1 && isTypo(wanted, key)) return publication;
  }
  return undefined;
}

function isTypo(typed: string, key: string): boolean {
  if (key.length < SHORTEST_REORDERED) return false;
  const undoubled = (text: string): string => text.replace(/(.)\1/g, "$1");
  if (undoubled(typed) === undoubled(key) || isTransposition(typed, key)) return true;
  if (typed.length < key.length && key.length > SHORTEST_REORDERED) return distance(typed, key) === 1;
  return key.length >= SHORTEST_CORRECTED && distance(typed, key) === 1;
}
