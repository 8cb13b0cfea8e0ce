import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { Refusal } from "./command.ts";

/** `code-page` is any other 8-bit encoding. It is read byte for character, so that writing it back loses nothing. */
type Encoding = "utf8" | "utf16le" | "utf16be" | "code-page";

export interface TextFile {
  /** Without its byte-order mark, and with its own line ends. */
  text: string;
  encoding: Encoding;
  marked: boolean;
}

const MARK = "\uFEFF";

function encodingOf(bytes: Buffer): Encoding {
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

function readBytes(path: string, shownAs: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const cause = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[code] ?? message;
    throw new Refusal(`${shownAs}: cannot be read: ${cause}.`);
  }
}

export function readTextFile(path: string, shownAs = path): TextFile {
  const bytes = readBytes(path, shownAs);
  const encoding = encodingOf(bytes);
  const text = decode(bytes, encoding);
  if (text.includes("\0")) throw new Refusal(`${shownAs}: is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  const marked = text.startsWith(MARK);
  return { text: marked ? text.slice(1) : text, encoding, marked };
}

/** The bytes of the file, saved the way it was. */
export function encode({ text, encoding, marked }: TextFile): Buffer {
  const whole = marked ? MARK + text : text;
  if (encoding === "utf16be") return Buffer.from(whole, "utf16le").swap16();
  return Buffer.from(whole, encoding === "code-page" ? "latin1" : encoding);
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The line end that the text's first line has. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
