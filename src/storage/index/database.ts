// The driver interface that the index is written against: libsql implements it on Node, and D1 on Workers.

import { getErrorMessage } from "../../lib/text/text.ts";

/** Values always travel as parameters, and lists as one JSON parameter, because D1 allows only 100 of them. */
export interface Statement {
  readonly sql: string;
  readonly params?: readonly (string | number | null)[];
}

export interface Database {
  /** The version that its index must have. An index of any other is rebuilt. */
  readonly version: string;
  /**
   * Runs queries in one transaction. Each selects one value, which is JSON: that is several times cheaper in both
   * drivers than converting rows. Returns the parsed values, with null for a query that selected nothing.
   */
  read(statements: readonly Statement[]): Promise<unknown[]>;
  /** Runs statements in one transaction. */
  write(statements: readonly Statement[]): Promise<void>;
  /** Called before each refresh, so that a driver can reopen its file. Returns any problem for /health. */
  check?(): Promise<string | undefined>;
  /** Discards a damaged database, where dropping its tables may not be enough. */
  discard?(): Promise<void>;
  close?(): void;
}

/** The index failed. `kind` says what will help. */
export class IndexError extends Error {
  /** `changed`: another writer updated it, so read it again. `damaged`: rebuild it. `unavailable`: try later. */
  readonly kind: "changed" | "damaged" | "unavailable";

  constructor(kind: IndexError["kind"], message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

/** Classifies a driver's error by its message, which is all that D1 gives. */
export function toIndexError(error: unknown): IndexError {
  if (error instanceof IndexError) return error;
  const message = getErrorMessage(error);
  if (/no such table: meta|NOT NULL constraint failed: meta\.revision/.test(message)) {
    return new IndexError("changed", "another writer changed it", { cause: error });
  }
  const isDamaged =
    error instanceof SyntaxError ||
    /no such (table|column)|malformed|corrupt|not a database|fts5: |vtable constructor/i.test(message);
  return new IndexError(isDamaged ? "damaged" : "unavailable", message, { cause: error });
}

/** D1 allows 2 MB in a parameter. A smaller size also keeps each statement's pause short on Node. */
const MAX_PARAMETER_CHARS = 200_000;

/** Repeats a statement whose one parameter is a JSON array, as often as it takes to pass all the rows. */
export function toBatches(sql: string, rows: Iterable<unknown>): Statement[] {
  const statements: Statement[] = [];
  let batch = "";
  for (const row of rows) {
    batch += `${batch ? "," : "["}${JSON.stringify(row)}`;
    if (batch.length < MAX_PARAMETER_CHARS) continue;
    statements.push({ sql, params: [`${batch}]`] });
    batch = "";
  }
  return batch ? [...statements, { sql, params: [`${batch}]`] }] : statements;
}
