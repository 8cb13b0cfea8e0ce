import { decodeText } from "../../../lib/text/decode.ts";

const DECLARATION = /<\?xml\s[^<>]{0,100}?encoding\s{0,9}=\s{0,9}["']([\w-]{1,40})["']/i;
/** What servers send for any file, whatever it holds. */
const SERVER_DEFAULT = /^(?:utf-?8|iso-8859-1|(?:us-)?ascii)$/i;

/** The header's charset outranks the XML declaration (RFC 7303), unless it is a default that the bytes do not bear out. */
export function decodeFeed(bytes: Uint8Array, charset: string | undefined): string {
  const declared = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 300)))?.[1];
  if (!charset || !declared) return decodeText(bytes, charset ?? declared);
  const isBorneOut = !SERVER_DEFAULT.test(charset) || (/^utf/i.test(charset) && isUtf8(bytes));
  return decodeText(bytes, isBorneOut ? charset : declared);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
