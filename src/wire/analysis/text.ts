const SAMPLE_MARK = /\[sample\] ?/gi;
const NOT_ASCII = /[^ -~]/;

/** The text without accents, typographic punctuation or the sample mark. Letter case is kept. */
export function plain(text: string): string {
  const unmarked = text.replace(SAMPLE_MARK, "");
  if (!NOT_ASCII.test(unmarked)) return unmarked;
  return unmarked
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[‐‑]/g, "-")
    .replace(/\s/g, " ");
}
