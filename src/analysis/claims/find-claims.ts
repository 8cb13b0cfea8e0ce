// Finds what one sentence of a draft attributes, and to which outlet.

import { server } from "../../../generated/catalogue.ts";
import { findPublication, findPublicationByUrl } from "../../domain/roster.ts";
import {
  type Attribution,
  isCompany,
  isWire,
  listAttributions,
  MARKDOWN_LINK,
  normalizeCredits,
  parseCitation,
  WIRE_NAME,
} from "./attribution.ts";
import { findCompany, parseSentence } from "./parse-sentence.ts";

export interface AttributedClaim {
  /** The roster's spelling, the wire's name, or the name of an outlet off the roster as the draft has it. */
  readonly source: string;
  /** Empty if the sentence only names its sources. */
  readonly claim: string;
}

/** Names that are surely an outlet's, so that "X says" is an attribution and not news about X. */
const OUTLET_NAME =
  /\b(?:Times|Journal|Post|News|Daily|Weekly|Herald|Tribune|Gazette|Chronicle|Telegraph|Observer|Magazine|Review|Insider|Media|Today|Wire|Blog|Guardian|Economist|Atlantic|Yorker|Independent|Associated Press|Tom's \w+|AP|AFP|BBC|CNBC|CNN|CBS|NBC|NPR|NYT|WSJ|SCMP|CNET|Forbes|Politico|Nikkei|Xinhua|Gizmodo|Mashable|Vox|Barron|MarketWatch|PCMag|TechRadar|Techmeme|Platformer|Sifted|MacRumors|9to5\w+)\b|^[a-z][\w.-]+\.[a-z]{2,}$/;
const FRAME = new RegExp(`^According to (?:([^,]{1,60}), as summari[sz]ed by ${WIRE_NAME}|${WIRE_NAME}),`, "i");
const BARE_URL = /<?(https?:\/\/[^\s<>]*[^\s<>.,;)])>?/g;
/** Link text that is no part of the sentence. */
const LINK_LABEL = /^(?:sources?|link|here|(?:read )?more|(?:full )?(?:story|article)|\W*\d*\W*|https?:\S+)$/i;
const CLAUSE_BREAK = /; |,? (?:while|whereas) |, (?:and|but) /;
/** Google News links lead to every publication's stories, so such a link names none. */
const AGGREGATOR = "Google News";
/** A longer clause is not worth splitting, and reading it again for each break would be slow. */
const MAX_CLAUSE_CHARS = 2000;

export function findClaims(sentence: string): AttributedClaim[] {
  const text = removeMarkup(sentence);
  const frame = FRAME.exec(text);
  const cited = frame ? (frame[1] ?? server.publisher) : parseCitation(text)?.source;
  if (cited) return [{ source: toSourceName(cited), claim: text }];

  // "Reuters reported one thing, while Wired reported another."
  const clauses: string[] = [];
  for (const [position, clause] of text.split(CLAUSE_BREAK).entries()) {
    const startsClaim = position === 0 || (hasOwnClaim(clause) && hasOwnClaim(clauses.at(-1) ?? ""));
    clauses.push(startsClaim ? clause : `${clauses.pop()}, and ${clause}`);
    if ((clauses.at(-1)?.length ?? 0) > MAX_CLAUSE_CHARS) return findInClause(text);
  }
  return clauses.length > 1 ? clauses.flatMap(findInClause) : findInClause(text);
}

function hasOwnClaim(clause: string): boolean {
  return findInClause(clause).some(({ claim }) => claim !== "");
}

function findInClause(clause: string): AttributedClaim[] {
  const urls: string[] = [];
  const linked: string[] = [];
  let claim = normalizeCredits(clause)
    .replace(MARKDOWN_LINK, (link, label: string, url: string) => {
      const cited = parseCitation(link)?.source;
      if (cited && isSurelyOutlet(cited)) return `(${cited})`;
      if (isSurelyOutlet(label) && label.length < 40) linked.push(label);
      urls.push(url);
      return LINK_LABEL.test(label) ? "" : label;
    })
    .replace(BARE_URL, (_, url: string) => {
      urls.push(url);
      return "";
    })
    .trim();

  const attributions = listAttributions(claim);
  const hosts = urls.flatMap(findHost);
  const sure = attributions.filter(({ names }) => names.every(isSurelyOutlet));
  // "According to Gartner" is part of the claim if a publication is credited too.
  const isCredited = sure.length + linked.length > 0 || hosts.some((host) => findPublication(host) || isWire(host));
  const credits = isCredited ? sure : attributions.filter((attribution) => mayCreditOutlet(attribution, claim));
  for (const { text, author } of credits) claim = claim.replace(text, ` ${author} `);
  const named = credits.flatMap(({ names }) => names);
  for (const label of linked) if (!named.includes(label)) claim = claim.replace(label, " ");

  const outlets = [...named, ...linked].map(toSourceName);
  const onRoster = hosts.filter((host) => findPublication(host));
  const sources = outlets.length > 0 ? outlets : onRoster.length > 0 ? onRoster : hosts;
  const statement = claim
    .replace(/\bSources?:|\([ ,;]*\)/gi, " ")
    .replace(/ +/g, " ")
    .replace(/^[ ,]+|[ ,]+(?=\.?$)/g, "");
  const isEmpty = !/[\p{L}\p{N}]/u.test(statement.replace(/\band\b/g, ""));
  const distinct = [...new Set(sources)];
  // "Reuters, via the wire" credits Reuters.
  return distinct
    .filter((source) => distinct.length === 1 || !isWire(source))
    .map((source) => ({ source, claim: isEmpty ? "" : statement }));
}

function removeMarkup(text: string): string {
  if (text.startsWith("@")) return text;
  return text
    .replace(/!\[[^\]]{0,500}\]\([^)]{0,3000}\)|<\/?(?:b|i|em|strong|br|sup|p) ?\/?>/g, "")
    .replace(/(?<!\\)(?:\*+|`+|(?<![\w/=-])_+|_+(?=$|[\s.,;:)]))/g, "")
    .trim();
}

/** The publication behind an address, or else its host. */
function findHost(url: string): string[] {
  if (!/^https?:/i.test(url) || !URL.canParse(url)) return [];
  const name = findPublicationByUrl(url)?.name ?? new URL(url).hostname.replace(/^www\./, "");
  return [name === AGGREGATOR || isWire(name) ? server.publisher : name];
}

function toSourceName(name: string): string {
  return isWire(name) ? server.publisher : (findPublication(name)?.name ?? name.replace(/^the /, ""));
}

function isSurelyOutlet(name: string): boolean {
  return isWire(name) || (findPublication(name) ? !isCompany(name) : OUTLET_NAME.test(name));
}

/** "According to X" and "X reported that" credit a source. "X said" and "X reported a loss" are news about X. */
function mayCreditOutlet({ form, names, text, index, verb = "" }: Attribution, sentence: string): boolean {
  const isInNews = (name: string): boolean => !findPublication(name) && parseSentence(name).words.some(findCompany);
  if (form === "label" || names.some(isInNews)) return false;
  if (form === "reports")
    return (
      verb.startsWith("report") && /^,| that$/.test(text) && !/^(?:The |It|They|He|She|We|This)$/.test(names[0] ?? "")
    );
  const endsSentence = !/[\p{L}\p{N}]/u.test(sentence.slice(index + text.length));
  return form === "credits" || (endsSentence && names.every((name) => /\p{Ll}/u.test(name)));
}
