// The index's driver on Node: SQLite through libsql, in a file or in memory.

import type Libsql from "libsql";
import { createTaskQueue } from "../../lib/task-queue.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import { runInSlices, type Steps } from "../../lib/time-slicing.ts";
import type { Database, Statement } from "./database.ts";

interface Connection {
  execute(sql: string): void;
  /** Returns the first value that the statement selects. */
  select(statement: Statement): unknown;
  run(statement: Statement): void;
  rollBack(): void;
  close(): void;
}

const MEMORY = ":memory:";
/** SQLite's own busy timeout would block the event loop, so a locked database is polled. */
const MAX_LOCK_WAIT_MS = 30_000;
const LOCK_POLL_MS = 10;
/** The index can be rebuilt, so it need not be synced at each commit. The limit truncates the log after a build. */
const FILE_PRAGMAS = "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 4000000";

/** An index that lasts as long as the process. */
export function openMemoryDatabase(): Promise<Database> {
  return openSqlite(MEMORY, "memory");
}

export async function openSqlite(path: string, version: string): Promise<Database> {
  // Imported on first use, so that a command which needs no index does not load the native module.
  const { default: Sqlite } = await import("libsql");
  const writer = toConnection(new Sqlite(path, { timeout: 0 }));
  // A write yields to the event loop. A file is read meanwhile through a second connection; memory has only one.
  const reader = path === MEMORY ? writer : toConnection(new Sqlite(path, { timeout: 0 }));
  const enqueue = createTaskQueue(1);
  let pendingWrites = 0;
  const close = (): void => {
    for (const connection of new Set([reader, writer])) connection.close();
  };
  if (path !== MEMORY) {
    await retryWhileLocked(() => writer.execute(FILE_PRAGMAS)).catch((error) => {
      close();
      throw error;
    });
  }

  function read(statements: readonly Statement[]): unknown[] {
    reader.execute("BEGIN");
    try {
      return statements.map((statement) => {
        const value = reader.select(statement) ?? null;
        return typeof value === "string" ? JSON.parse(value) : value;
      });
    } finally {
      reader.rollBack();
    }
  }

  function* write(statements: readonly Statement[]): Steps<void> {
    try {
      for (const statement of statements) {
        writer.run(statement);
        yield;
      }
      writer.execute("COMMIT");
    } catch (error) {
      writer.rollBack();
      throw error;
    }
  }

  return {
    version,
    read: (statements) =>
      reader === writer && pendingWrites > 0
        ? enqueue(async () => read(statements))
        : retryWhileLocked(() => read(statements)),
    write: (statements) => {
      pendingWrites++;
      return enqueue(async () => {
        await retryWhileLocked(() => writer.execute("BEGIN IMMEDIATE"));
        await runInSlices(write(statements));
      }).finally(() => pendingWrites--);
    },
    close: () => {
      try {
        // libsql closes a connection only when its statements are collected, which a process that exits never does.
        writer.rollBack();
        writer.execute("PRAGMA wal_checkpoint(TRUNCATE)");
      } catch {
        // The log stays valid, and the next process reads it.
      }
      close();
    },
  };
}

/** Statements are prepared once. Their text never holds a value, so there are only a few dozen. */
function toConnection(database: Libsql.Database): Connection {
  const prepared = new Map<string, Libsql.Statement<unknown[]>>();
  let isOpen = true;

  /** libsql ends the process if a closed connection is used. */
  function requireOpen(): Libsql.Database {
    if (!isOpen) throw new Error("it is closed");
    return database;
  }

  function use<Result>(
    sql: string,
    isQuery: boolean,
    work: (statement: Libsql.Statement<unknown[]>) => Result,
  ): Result {
    requireOpen();
    const statement = prepared.get(sql) ?? (isQuery ? database.prepare(sql).raw() : database.prepare(sql));
    // A statement that has failed is not reused, because libsql does not reset it.
    prepared.delete(sql);
    const result = work(statement);
    prepared.set(sql, statement);
    return result;
  }

  return {
    execute: (sql) => void requireOpen().exec(sql),
    select: ({ sql, params = [] }) =>
      use(sql, true, (statement) => (statement.get(params) as unknown[] | undefined)?.[0]),
    run: ({ sql, params = [] }) => void use(sql, false, (statement) => statement.run(params)),
    rollBack: () => void (isOpen && database.inTransaction && database.exec("ROLLBACK")),
    close: () => {
      prepared.clear();
      if (isOpen) database.close();
      isOpen = false;
    },
  };
}

async function retryWhileLocked<Result>(work: () => Result): Promise<Result> {
  for (let waited = 0; ; waited += LOCK_POLL_MS) {
    try {
      return work();
    } catch (error) {
      if (waited >= MAX_LOCK_WAIT_MS || !/database is locked/.test(getErrorMessage(error))) throw error;
    }
    await new Promise((resume) => setTimeout(resume, LOCK_POLL_MS));
  }
}
