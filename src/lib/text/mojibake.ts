// Repairs text that was UTF-8 or Windows-1252, and was decoded as a Western encoding before it reached us.

import { WINDOWS_1252 } from "./decode.ts";

const CONTINUATION = `[\\x80-\\xbf${WINDOWS_1252}]`;
const SEQUENCE = `[Â-ß]${CONTINUATION}|[à-ï]${CONTINUATION}{2}|[ð-ô]${CONTINUATION}{3}`;
const RUN = new RegExp(`(?:${SEQUENCE})+`, "g");
/** No language writes these pairs, whereas "Úž" is Czech and "ß“" is German. */
const UNNATURAL = new RegExp(`^(?:[Â-ÈÊËÎ-Ñâïð]|á[º»]|ã[€‚ƒ\\x80-\\x83]|(?:${SEQUENCE}){2})`);
/** A word in capitals can end in an accented letter, as in "AMANHÃ”" and "PÅ…". */
const END_OF_CAPITALS = /^\p{Lu}(?:[ÂÃ][’”…]|[Ä-ß][’”“‘…–—®™»\xa0])(?!\p{Ll}{2})/u;
const MAX_PASSES = 3;
const UTF_8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function fixMojibake(text: string): string {
  if (!/[\x80-\xf4]/.test(text)) return text;
  let fixed = text;
  for (let pass = 0, last = ""; pass < MAX_PASSES && fixed !== last; pass++) [last, fixed] = [fixed, fixRuns(fixed)];
  return (
    fixed
      // The last byte of a closing quotation mark is not in Windows-1252, and that of "à" is a space, so they get lost.
      .replace(/(?<=\S)â€[\ufffd?]?(?![™œ])/g, "”")
      .replace(/(?<=\p{Ll})Ã |(?<!\p{L})Ã (?= )/gu, "à")
      // U+0085 before a word is the line break that Unicode says it is.
      .replace(/[\x80-\x84\x86-\x9f]|\x85(?![\p{L}\p{N}])/gu, (control) =>
        WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80),
      )
  );
}

function fixRuns(text: string): string {
  const isUnnatural = (run: string, at: number): boolean =>
    UNNATURAL.test(run) && !(run.length === 2 && END_OF_CAPITALS.test(text.slice(Math.max(0, at - 1), at + 4)));
  const isDamaged = [...text.matchAll(RUN)].some((match) => isUnnatural(match[0], match.index));
  if (!isDamaged) return text;
  return text.replace(RUN, (run, at: number) => {
    const decoded = isUnnatural(run, at) || run.length > 2 ? decodeRun(run) : run;
    // An apostrophe never stands between two spaces, so a text that has one there is about the mistake itself.
    const isQuoted = decoded === "’" && text[at - 1] === " " && text[at + run.length] === " ";
    return isQuoted ? run : decoded;
  });
}

function decodeRun(run: string): string {
  const toByte = (character: string): number =>
    character > "\xff" ? 0x80 + WINDOWS_1252.indexOf(character) : character.charCodeAt(0);
  try {
    return UTF_8.decode(Uint8Array.from(run, toByte));
  } catch {
    return run;
  }
}
