// Decodes the bytes of a file or response, whatever their encoding, and parses JSON with clear errors.

import { getErrorMessage, toSingleLine, truncate } from "./text.ts";

/** The Windows-1252 characters for 0x80 to 0x9f. Every other byte equals its code point. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const UTF_8_SEQUENCE_OR_C1_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;
const UTF_8 = new TextDecoder();
const XML_ENCODING_DECLARATION = /<\?xml\s[^<>]{0,100}?encoding\s{0,9}=\s{0,9}["']([\w-]{1,40})["']/i;
/** Charsets that servers send by default, whatever the file's real encoding. */
const DEFAULT_CHARSET = /^(?:utf-?8|iso-8859-1|(?:us-)?ascii)$/i;

/**
 * Detects the encoding and decodes the bytes. In order of precedence: a byte-order mark or the zero bytes of UTF-16; a
 * declared non-Western encoding; UTF-8, if the bytes are valid; Windows-1252.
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

/**
 * Decodes a document that may be XML. The header's charset overrides the XML declaration (RFC 7303), unless it is a
 * default that the bytes do not confirm.
 */
export function decodeXml(bytes: Uint8Array, charset?: string): string {
  const declared = XML_ENCODING_DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 300)))?.[1];
  if (!charset || !declared) return decodeText(bytes, charset ?? declared);
  const trustsHeader = !DEFAULT_CHARSET.test(charset) || (/^utf/i.test(charset) && isUtf8(bytes));
  return decodeText(bytes, trustsHeader ? charset : declared);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** `JSON.parse` with clearer errors for empty, truncated and HTML input. */
export function parseJson(text: string): unknown {
  // DOS tools end a file with Ctrl-Z, and a second save can add a second byte-order mark.
  const json = (text.endsWith("\x1a") ? text.slice(0, -1) : text).trim();
  if (json === "") throw new Error("it is empty");
  if (json.startsWith("<")) throw new Error("it is an HTML or XML page, not JSON");
  try {
    return JSON.parse(json);
  } catch (error) {
    const position = /position (\d+)/.exec(getErrorMessage(error))?.[1];
    const isTruncated =
      position === undefined ? /end of/.test(getErrorMessage(error)) : Number(position) >= json.length;
    if (isTruncated) throw new Error("its JSON is cut short");
    const line = position && ` on line ${text.slice(0, text.indexOf(json) + Number(position)).split("\n").length}`;
    throw new Error(`it is not valid JSON${line ?? ""} (${truncate(toSingleLine(getErrorMessage(error)), 120)})`);
  }
}

/** Decodes valid UTF-8 sequences as UTF-8 and every other byte as Windows-1252, because a file may mix the two. */
function decodeMixed(bytes: Uint8Array): string {
  const slices: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += 8192) {
    slices.push(String.fromCharCode(...bytes.subarray(offset, offset + 8192)));
  }
  return slices.join("").replace(UTF_8_SEQUENCE_OR_C1_BYTE, (sequence) => {
    if (sequence.length === 1) return WINDOWS_1252.charAt(sequence.charCodeAt(0) - 0x80);
    return UTF_8.decode(Uint8Array.from(sequence, (character) => character.charCodeAt(0)));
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
