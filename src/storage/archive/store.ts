// The interface to wherever day documents are kept, and a store in memory.

/** Where the archive's documents are kept: one text for each date. */
export interface ArchiveStore {
  /** For the operator's log. */
  readonly name: string;
  /** Each stored date, with a version tag that changes whenever its document does. */
  list(): Promise<ReadonlyMap<string, string>>;
  read(date: string): Promise<string | undefined>;
  /** Replaces the document whole or not at all, and returns its new version tag. */
  write(date: string, text: string): Promise<string>;
  /** Keeps a corrupt document under another name, so that a new one loses nothing. */
  setAside(date: string): Promise<void>;
  /** Keeps other writers of that date out during the work, where the store can. */
  exclusively?(date: string, work: () => Promise<void>): Promise<void>;
}

/** An archive that lasts as long as the process. */
export function createMemoryArchiveStore(): ArchiveStore {
  const days = new Map<string, { text: string; version: string }>();
  return {
    name: "memory",
    list: async () => new Map([...days].map(([date, { version }]) => [date, version])),
    read: async (date) => days.get(date)?.text,
    write: async (date, text) => {
      const version = crypto.randomUUID();
      days.set(date, { text, version });
      return version;
    },
    setAside: async (date) => void days.delete(date),
  };
}
