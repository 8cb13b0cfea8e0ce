// Reads the feeds of an OPML subscription list, as feed readers export it.

import { Parser } from "htmlparser2";
import { findPublication, findPublicationByUrl } from "../../../domain/roster.ts";
import { cleanLine } from "../../../lib/text/clean.ts";
import { GOOGLE_NEWS } from "../google-news.ts";

type Attributes = Readonly<Record<string, string | undefined>>;

/** Returns a feed list's entry for each outline that has an `xmlUrl`, in whichever folder it is. */
export function parseOpml(xml: string): Record<string, unknown>[] {
  const entries: Record<string, unknown>[] = [];
  let isComplete = false;
  // `end()` is never called, because it would close the open elements of a truncated document.
  new Parser(
    {
      onopentag: (name, outline) => {
        const { xmlurl: url, site_wide, fallback } = outline;
        if (name === "outline" && url) entries.push({ publisher: findPublisher(outline), url, site_wide, fallback });
      },
      onclosetag: (name) => {
        isComplete ||= name === "opml";
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  ).write(xml);
  if (!isComplete) throw new Error("its OPML is cut short");
  return entries;
}

/** A reader names an outline after the feed's title, such as "AI | The Verge", so its addresses come before its name. */
function findPublisher({ text, title, htmlurl = "", xmlurl = "" }: Attributes): string | undefined {
  const names = [text, title].flatMap((value) => (value ? cleanLine({ value, type: "unknown" }) : []));
  const hosted = findPublicationByUrl(xmlurl) ?? findPublicationByUrl(htmlurl);
  const named = names.map((name) => findPublication(name)).find(Boolean);
  // A search of Google News may be named after the one publication that it is for.
  return (hosted?.name === GOOGLE_NEWS ? (named ?? hosted) : (hosted ?? named))?.name ?? names[0];
}
