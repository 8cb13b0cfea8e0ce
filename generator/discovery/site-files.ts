import { extname } from "node:path";
import { spliceLlmsBlock } from "../../src/domain/llms-txt.ts";
import { Refusal } from "../command.ts";
import type { Model } from "../model/model.ts";
import { encode, lineEndOf, readTextFile, type TextFile } from "../text-file.ts";
import { llmsBlock, serviceNode } from "./documents.ts";
import { spliceServiceNode } from "./json-ld.ts";

function withBlock({ text, encoding }: TextFile, block: string): string {
  if (/^\s*(<!doctype html|<html|\{\s*")/i.test(text)) {
    throw new Refusal(
      "it holds a web page or JSON, not an llms.txt. Give it its own extension, or name the right file.",
    );
  }
  if (encoding === "code-page" && /\P{ASCII}/u.test(block)) {
    throw new Refusal("its encoding is unknown, and the block is not plain ASCII. Save it as UTF-8.");
  }
  const usesReturns = lineEndOf(text) === "\r" && !text.includes("\n");
  return usesReturns
    ? spliceLlmsBlock(text.replaceAll("\r", "\n"), block).replaceAll("\n", "\r")
    : spliceLlmsBlock(text, block);
}

/** The bytes of one of the site's files with our part in it, or undefined when it is there already. */
export function splicedFile(path: string, shownAs: string, model: Model): Buffer | undefined {
  const file = readTextFile(path, shownAs);
  const isLlmsTxt = [".txt", ".md"].includes(extname(path).toLowerCase());
  try {
    const text = isLlmsTxt
      ? withBlock(file, llmsBlock(model))
      : spliceServiceNode(file.text, serviceNode(model.manifest));
    return text === file.text ? undefined : encode({ ...file, text });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // In Shift JIS and GBK, the second byte of a character can be that of a backslash.
    const maybeMisread = file.encoding === "code-page" && !isLlmsTxt;
    throw new Refusal(`${shownAs}: ${error.message}${maybeMisread ? " If it looks right, save it as UTF-8." : ""}`);
  }
}
