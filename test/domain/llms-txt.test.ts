import { expect, test } from "vitest";
import { CLOSING_LABEL, spliceLlmsBlock } from "../../src/domain/llms-txt.ts";

const OPENING = "## MCP Server\nA server at https://example.com/mcp\nTools: paint\n";
const block = (lines = "") => `${OPENING}${lines}${CLOSING_LABEL}https://example.com/guide\n`;
const BEFORE = "# Site\n\nContact: desk\n\n";

test.each(["", "\n## News\nText.\n", "Licence: the site's own line\n", "Plain text.\n", "## News\nTools: pens\n"])(
  "withdrawn lines go, whatever their labels, and %j after the block stays",
  (after) => {
    const old = block("Notice: soon\nbreaking change, 2027-01-01: paint goes\n");
    expect(spliceLlmsBlock(BEFORE + old + after, block())).toBe(BEFORE + block() + after);
  },
);

test.each(["", "\nLicence: the site's own line\n", "Plain text.\n", "## News\n"])(
  "a block with no closing line ends with its labelled lines, before %j",
  (after) => {
    const old = `${OPENING}Notice: soon\nSource integrity: locked\n`;
    expect(spliceLlmsBlock(BEFORE + old + after, block())).toBe(BEFORE + block() + after);
  },
);

test("the site's own text under the heading stays", () => {
  expect(spliceLlmsBlock("## MCP Server\n\nStatus: coming soon\n", block())).toBe(`${block()}\nStatus: coming soon\n`);
});

test("a block whose spaces an editor has changed is still replaced whole", () => {
  const old = block("Notice: soon\n").replaceAll(" ", "\u00a0").replaceAll("\n", "  \n");
  expect(spliceLlmsBlock(`${BEFORE}${old}Licence: ours\n`, block())).toBe(`${BEFORE}${block()}Licence: ours\n`);
});
