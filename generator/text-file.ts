// Lists and reads text files, and writes them back without changing their encoding, byte-order mark (BOM) or line endings.

import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { UserError } from "./command.ts";

/** `code-page` is any other 8-bit encoding. It is decoded as Latin-1, so that writing it back loses nothing. */
type Encoding = "utf8" | "utf16le" | "utf16be" | "code-page";

export interface TextFile {
  /** Without the BOM, and with the original line endings. */
  text: string;
  encoding: Encoding;
  hasBom: boolean;
}

const BOM = "\uFEFF";

function detectEncoding(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf16le";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf16be";
  }
  return isUtf8(bytes) ? "utf8" : "code-page";
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === "utf16be") return Buffer.from(bytes).swap16().toString("utf16le");
  return bytes.toString(encoding === "code-page" ? "latin1" : encoding);
}

function readBytes(path: string, displayName: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const cause = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[code] ?? message;
    throw new UserError(`${displayName}: cannot be read: ${cause}.`);
  }
}

/** Reads a file in whichever encoding it has. Errors call it `displayName`. */
export function readTextFile(path: string, displayName = path): TextFile {
  const bytes = readBytes(path, displayName);
  const encoding = detectEncoding(bytes);
  const text = decode(bytes, encoding);
  if (text.includes("\0")) throw new UserError(`${displayName}: is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(1) : text, encoding, hasBom };
}

/** The inverse of `readTextFile`: the bytes of the text, in its original encoding. */
export function encodeTextFile({ text, encoding, hasBom }: TextFile): Buffer {
  const content = hasBom ? BOM + text : text;
  if (encoding === "utf16be") return Buffer.from(content, "utf16le").swap16();
  return Buffer.from(content, encoding === "code-page" ? "latin1" : encoding);
}

/** Converts CRLF and CR to LF. */
export function normalizeLineEndings(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The line ending of the text's first line. */
export function detectLineEnding(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** The files under a folder, by their paths from the project root. */
export function listFiles(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name !== ".DS_Store")
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** A UTF-8 file of the project, or undefined when it is missing. */
export function readIfExists(root: string, path: string): string | undefined {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
}
