// What the instrumented Worker is told and what it reports. Node and workerd share no other types.

export interface Controls {
  /** For isolates that start from now on. */
  readonly vars?: Readonly<Record<string, string>>;
  readonly hasNoIndex?: boolean;
  readonly clockOffsetMs?: number;
  /** Regular expressions for the storage operations that throw, and for those that wait until this is unset. */
  readonly fail?: string | undefined;
  readonly stall?: string | undefined;
  /** The origin of a loopback server that answers for every other host. */
  readonly standIn?: string;
}

/** What an invocation used of Cloudflare's limits. */
export interface Usage {
  d1Calls: number;
  d1Statements: number;
  rowsRead: number;
  rowsWritten: number;
  /** Statements that change a story or its place in the full-text index. */
  storyWrites: number;
  kvOperations: number;
  kvWrites: number;
  fetches: number;
  peakConnections: number;
}

export type KvEntries = Readonly<Record<string, { readonly value: string; readonly metadata?: unknown }>>;
