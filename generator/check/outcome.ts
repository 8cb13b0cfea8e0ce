/** What one of the three checks found. */
export interface Outcome {
  /** What holds when there is no failure. */
  claim: string;
  /** Each says what is wrong, and how to mend it. */
  failures: string[];
  /** Worth knowing, but no reason to fail. */
  notes: string[];
}

export function outcomeText({ claim, failures, notes }: Outcome): string {
  const details = [...failures, ...notes.map((note) => `Note: ${note}`)];
  return [`${failures.length === 0 ? "ok    " : "FAILED"} ${claim}`, ...details].join("\n  ");
}
