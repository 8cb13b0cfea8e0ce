import { getErrorMessage, toSingleLine, truncate } from "./text.ts";

/** What Windows-1252 has at 0x80 to 0x9f. Its other bytes are their own code points. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const UTF_8_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;
const UTF_8 = new TextDecoder();

/**
 * Text as people and servers save it. In order: a byte-order mark or the zero bytes of UTF-16; UTF-8 if it is valid
 * and nothing but a Western encoding was declared; the declared encoding; Windows-1252.
 */
export function decodeText(bytes: Uint8Array, declared?: string): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe && third === 0 && fourth === 0) {
    throw new Error("it is in UTF-32; save it as UTF-8");
  }
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decode(bytes, "utf-16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decode(bytes, "utf-16be");
  if (first === 0xef && second === 0xbb && third === 0xbf) return decode(bytes, "utf-8");

  const encoding = resolveEncoding(declared);
  if (encoding && !/^(utf-|windows-1252)/.test(encoding)) return decode(bytes, encoding);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

/** `JSON.parse`, with an error that says what the text is instead. */
export function parseJson(text: string): unknown {
  // DOS tools end a file with Ctrl-Z, and a second save can add a second byte-order mark.
  const json = (text.endsWith("\x1a") ? text.slice(0, -1) : text).trim();
  if (json === "") throw new Error("it is empty");
  if (json.startsWith("<")) throw new Error("it is an HTML or XML page, not JSON");
  try {
    return JSON.parse(json);
  } catch (error) {
    const position = /position (\d+)/.exec(getErrorMessage(error))?.[1];
    const isCut = position === undefined ? /end of/.test(getErrorMessage(error)) : Number(position) >= json.length;
    if (isCut) throw new Error("its JSON is cut short");
    const line = position && ` on line ${text.slice(0, text.indexOf(json) + Number(position)).split("\n").length}`;
    throw new Error(`it is not valid JSON${line ?? ""} (${truncate(toSingleLine(getErrorMessage(error)), 120)})`);
  }
}

/** Whole UTF-8 characters as such, and every other byte as Windows-1252: a file saved in it, or with text pasted from one. */
function decodeMixed(bytes: Uint8Array): string {
  const slices: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) slices.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return slices.join("").replace(UTF_8_OR_STRAY, (run) => {
    if (run.length === 1) return WINDOWS_1252.charAt(run.charCodeAt(0) - 0x80);
    return UTF_8.decode(Uint8Array.from(run, (character) => character.charCodeAt(0)));
  });
}

function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes);
}

function resolveEncoding(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}
