// One reference as a record that a reference manager imports: RIS, CSL-JSON or BibTeX.

import { server } from "../../../generated/catalogue.ts";
import type { StoryFacts } from "../../../generated/schemas.ts";
import { toSingleLine } from "../../lib/text/text.ts";
import { escapeBibtex, percentEncode } from "../escape.ts";
import { getDateParts } from "./citation-styles.ts";

const ROUTE = `Via ${server.publisher}`;
const BIBTEX_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

export function formatRis(story: StoryFacts): string {
  const date = story.published_at.slice(0, 10);
  const fields = {
    // From a NEWS record, citation-js reads neither the author nor the day.
    TY: "MGZN",
    ID: story.chatbotnews_id,
    // The comma marks an organisation, which importers would otherwise split into a given name and a surname.
    AU: `${story.original_publisher},`,
    TI: story.headline,
    T2: story.original_publisher,
    PY: date.slice(0, 4),
    DA: `${date.replaceAll("-", "/")}/`,
    UR: story.original_url,
    DB: server.publisher,
    N1: ROUTE,
    ER: "",
  };
  // RIS has no escapes: a value is safe as long as it stays on its line.
  return Object.entries(fields)
    .map(([tag, value]) => `${tag}  - ${toSingleLine(value)}\r\n`)
    .join("");
}

export function formatCslJson(story: StoryFacts): string {
  return JSON.stringify({
    id: story.chatbotnews_id,
    type: "article-newspaper",
    title: story.headline,
    author: [{ literal: story.original_publisher }],
    "container-title": story.original_publisher,
    issued: { "date-parts": [getDateParts(story)] },
    URL: story.original_url,
    source: server.publisher,
    note: ROUTE,
  });
}

/** Classic BibTeX reads `year` and `month`; biblatex reads `date`. Double braces keep capitals and names whole. */
export function formatBibtex(story: StoryFacts): string {
  const [year, month] = getDateParts(story);
  const publisher = escapeBibtex(story.original_publisher);
  const fields = [
    `author = {{${publisher}}}`,
    `title = {{${escapeBibtex(story.headline)}}}`,
    `journal = {${publisher}}`,
    `year = {${year}}`,
    `month = ${BIBTEX_MONTHS[month - 1]}`,
    `date = {${story.published_at.slice(0, 10)}}`,
    `url = {${percentEncode(story.original_url, /[\\{}]/g)}}`,
    `note = {${ROUTE}}`,
  ];
  return `@article{${story.chatbotnews_id.replace(/[^\w.:-]/g, "+")},\n  ${fields.join(",\n  ")}\n}`;
}
