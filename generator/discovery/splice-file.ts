// Inserts the llms.txt block or the JSON-LD node into one file of the website, keeping every other byte.

import { extname } from "node:path";
import { normalizeLine, spliceLlmsBlock } from "../../src/domain/llms-txt.ts";
import { UserError } from "../command.ts";
import type { Model } from "../model/model.ts";
import { detectLineEnding, encodeTextFile, normalizeLineEndings, readTextFile, type TextFile } from "../text-file.ts";
import { buildLlmsBlock, buildServiceNode } from "./documents.ts";
import { spliceServiceNode } from "./splice-json-ld.ts";

function spliceLlmsTxt({ text, encoding }: TextFile, block: string): string {
  if (/^\s*(<!doctype html|<html|\{\s*")/i.test(text)) {
    throw new UserError(
      "it holds a web page or JSON, not an llms.txt. Give it its own extension, or name the right file.",
    );
  }
  if (encoding === "code-page" && /\P{ASCII}/u.test(block)) {
    throw new UserError("its encoding is unknown, and the block is not plain ASCII. Save it as UTF-8.");
  }
  const usesCrOnly = detectLineEnding(text) === "\r" && !text.includes("\n");
  return usesCrOnly
    ? spliceLlmsBlock(text.replaceAll("\r", "\n"), block).replaceAll("\n", "\r")
    : spliceLlmsBlock(text, block);
}

export interface Splice {
  bytes: Buffer;
  /** The lines of an llms.txt whose label is no longer in it. */
  withdrawn: string[];
}

function findWithdrawnLines(before: string, after: string): string[] {
  const getLabel = (line: string): string | undefined => normalizeLine(line).split(": ")[0];
  const kept = new Set(normalizeLineEndings(after).split("\n").map(getLabel));
  return normalizeLineEndings(before)
    .split("\n")
    .filter((line) => line.trim() !== "" && !kept.has(getLabel(line)));
}

/** Returns undefined when the file is already up to date. Writes nothing. */
export function spliceFile(path: string, displayName: string, model: Model): Splice | undefined {
  const file = readTextFile(path, displayName);
  const isLlmsTxt = [".txt", ".md"].includes(extname(path).toLowerCase());
  try {
    const text = isLlmsTxt
      ? spliceLlmsTxt(file, buildLlmsBlock(model))
      : spliceServiceNode(file.text, buildServiceNode(model.manifest));
    if (text === file.text) return undefined;
    return {
      bytes: encodeTextFile({ ...file, text }),
      withdrawn: isLlmsTxt ? findWithdrawnLines(file.text, text) : [],
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // In Shift JIS and GBK, the second byte of a character can be that of a backslash.
    const maybeMisread = file.encoding === "code-page" && !isLlmsTxt;
    throw new UserError(
      `${displayName}: ${error.message}${maybeMisread ? " If it looks right, save it as UTF-8." : ""}`,
    );
  }
}
