import { messageOf, oneLine, shorten } from "../wire/text.ts";

/** What Windows-1252 has at 0x80 to 0x9f. Some versions of Node decode these as Latin-1 control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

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

  const encoding = encodingNamed(declared);
  if (encoding && !/^(utf-|windows-1252)/.test(encoding)) return decode(bytes, encoding);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // UTF-8 with a damaged byte still holds whole multi-byte characters; Windows-1252 hardly ever does.
    const lenient = decode(bytes, "utf-8");
    if (/[^\0-\x7f\ufffd]/.test(lenient)) return lenient;
    return decode(bytes, "windows-1252").replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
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
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const isCut = position === undefined ? /end of/.test(messageOf(error)) : Number(position) >= json.length;
    if (isCut) throw new Error("its JSON is cut short");
    const line = position && ` on line ${text.slice(0, text.indexOf(json) + Number(position)).split("\n").length}`;
    throw new Error(`it is not valid JSON${line ?? ""} (${shorten(oneLine(messageOf(error)), 120)})`);
  }
}

function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes);
}

function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}
