// Reference lists in three citation styles and three file formats. Each entry credits the original publication, and
// names the wire as the route.

import type { BibliographyStyle, StoryFacts } from "../../../generated/schemas.ts";
import { compareText, foldName } from "../../lib/text/text.ts";
import { formatApa, formatChicago, formatMla } from "./citation-styles.ts";
import { formatBibtex, formatCslJson, formatRis } from "./file-formats.ts";

interface Style {
  readonly formatEntry: (story: StoryFacts) => string;
  readonly join: (entries: readonly string[]) => string;
  /** Present for a style that people read, whose list is alphabetical. A file keeps the order that was asked for. */
  readonly getSortKey?: (story: StoryFacts) => string;
}

const dropArticle = (text: string): string => foldName(text.replace(/^\W*(?:a|an|the) /i, ""));
const byTitle = (story: StoryFacts): string => dropArticle(story.headline);
const joinParagraphs = (entries: readonly string[]): string => entries.join("\n\n");

const STYLES: Readonly<Record<BibliographyStyle, Style>> = {
  apa: {
    formatEntry: formatApa,
    join: joinParagraphs,
    getSortKey: (story) =>
      `${dropArticle(story.original_publisher)} ${story.published_at.slice(0, 10)} ${byTitle(story)}`,
  },
  mla: { formatEntry: formatMla, join: joinParagraphs, getSortKey: byTitle },
  chicago: {
    formatEntry: formatChicago,
    join: joinParagraphs,
    getSortKey: (story) => `${dropArticle(story.original_publisher)} ${byTitle(story)}`,
  },
  ris: { formatEntry: formatRis, join: (entries) => entries.join("\r\n") },
  "csl-json": { formatEntry: formatCslJson, join: (entries) => `[\n${entries.join(",\n")}\n]` },
  bibtex: { formatEntry: formatBibtex, join: joinParagraphs },
};

export interface Bibliography {
  readonly text: string;
  /** In the order of the stories given. */
  readonly entries: { story_id: string; text: string }[];
}

export function buildBibliography(stories: readonly StoryFacts[], style: BibliographyStyle): Bibliography {
  const { formatEntry, join, getSortKey } = STYLES[style];
  const rows = stories.map((story) => ({
    id: story.chatbotnews_id,
    text: formatEntry(story),
    key: getSortKey?.(story) ?? "",
  }));
  return {
    text: join(rows.toSorted((left, right) => compareText(left.key, right.key)).map(({ text }) => text)),
    entries: rows.map(({ id, text }) => ({ story_id: id, text })),
  };
}

/** Whether the style is read by a program, so that its text must not be escaped or reflowed. */
export function isFileFormat(style: BibliographyStyle): boolean {
  return STYLES[style].getSortKey === undefined;
}
