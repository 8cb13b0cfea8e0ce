// Cuts a tool's result to the size limits of the manifest.

import { limits, toolNames } from "../../generated/catalogue.ts";
import type { RegisteredTool } from "../../generated/registration.ts";
import type { Context } from "../handlers/context.ts";
import { ArgumentError } from "../handlers/errors.ts";
import { estimateTokens } from "../lib/text/estimate-tokens.ts";
import type { Arguments } from "./arguments/parse-arguments.ts";
import { fillPage, loadPage, type Output, toCompact } from "./pagination.ts";

/** Room for the JSON-RPC envelope and what the SDK adds to a result. */
const ENVELOPE_CHARS = 1000;

/** Room for the notice about an ignored argument, which is added to the text afterwards. */
const RESERVED_TOKENS = 200;

const COMPACTED_NOTICE = `This page is too long in full, so it has only the layered citation. ${toolNames.getCitation} gives the others.`;
const CUT_TEXT_NOTICE = "[PARTIAL: the text is cut here to fit the size limit. The structured result is whole.]";

interface RenderedResult {
  readonly output: Output;
  readonly text: string;
}

/**
 * Cuts a page until the result is within the size limits of the manifest. One item that is too long by itself, as a
 * story with a link of 2,000 characters can be, loses its other citations, and then the end of its text.
 */
export async function fitToBudget(
  tool: RegisteredTool<Context>,
  result: Output,
  args: Arguments,
): Promise<RenderedResult> {
  const { paged } = tool;
  const render = (output: Output): RenderedResult => ({ output, text: tool.handler.text(output, args) });
  if (!paged) return cutText(render(result));

  const page = await loadPage(tool, result[paged] as unknown[], args);
  for (let maxItems = Number.POSITIVE_INFINITY; ; ) {
    const rendered = render(fillPage(result, paged, page, maxItems));
    const share = measureShareOfLimit(rendered);
    if (share <= 1) return rendered;
    const items = rendered.output[paged] as unknown[];
    if (items.length > 1) maxItems = Math.max(1, Math.min(items.length - 1, Math.floor(items.length / share)));
    else if (args.detail !== "full" || !("notices" in tool.definition.outputSchema.properties))
      return cutText(rendered);
    else {
      const notices = [...((result.notices as string[] | undefined) ?? []), COMPACTED_NOTICE];
      return cutText(render({ ...rendered.output, [paged]: toCompact(items), notices }));
    }
  }
}

function cutText(whole: RenderedResult): RenderedResult {
  let rendered = whole;
  for (let length = whole.text.length; measureShareOfLimit(rendered) > 1; ) {
    if (length === 0) {
      throw new ArgumentError(
        `The result would be over ${limits.structured_chars} characters or ${limits.result_tokens} tokens. Ask for less.`,
      );
    }
    // Cut between lines, so that no citation or link is left half there.
    length = Math.max(0, whole.text.lastIndexOf("\n", length * 0.9 - 1));
    rendered = { output: whole.output, text: `${whole.text.slice(0, length)}\n\n${CUT_TEXT_NOTICE}`.trimStart() };
  }
  return rendered;
}

/** The result's size as a share of the limit that it is nearest to. */
function measureShareOfLimit({ output, text }: RenderedResult): number {
  const structured = JSON.stringify(output);
  const tokenRoom = limits.result_tokens - RESERVED_TOKENS;
  // A UTF-16 code unit is at most three bytes, and a byte is at most one token.
  const isSmall = 3 * (structured.length + text.length) <= tokenRoom;
  return Math.max(
    (structured.length + 1) / limits.structured_chars,
    (structured.length + JSON.stringify(text).length + ENVELOPE_CHARS) / limits.result_chars,
    isSmall ? 0 : (estimateTokens(structured) + estimateTokens(text)) / tokenRoom,
  );
}
