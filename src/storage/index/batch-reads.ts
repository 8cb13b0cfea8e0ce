// Lets many concurrent lookups share their round trips to the index, within a budget of statements.

import type { Statement } from "./database.ts";
import type { IndexReader } from "./index-reader.ts";

/** A read was refused, because it would have gone over the budget. */
export class BudgetError extends Error {}

interface Batch {
  /** Each distinct statement, as JSON, with its place in the batch. */
  readonly positions: Map<string, number>;
  readonly values: Promise<unknown[]>;
}

/** Returns a reader that sends all the reads of one turn of the event loop together. */
export function batchReads(index: IndexReader, maxStatements: number): IndexReader {
  let batch: Batch | undefined;
  let spent = 0;

  const startBatch = (): Batch => {
    const positions = new Map<string, number>();
    // The reader adds a statement of its own to each round trip.
    spent++;
    const values = new Promise((resume) => setTimeout(resume, 0)).then(() => {
      batch = undefined;
      return index.read<unknown[]>(...[...positions.keys()].map((key): Statement => JSON.parse(key)));
    });
    return { positions, values };
  };
  const readOne = async (statement: Statement): Promise<unknown> => {
    const key = JSON.stringify(statement);
    if (!batch?.positions.has(key)) {
      if (spent + (batch ? 1 : 2) > maxStatements) throw new BudgetError(`More than ${maxStatements} queries.`);
      spent++;
      batch ??= startBatch();
      batch.positions.set(key, batch.positions.size);
    }
    const { positions, values } = batch;
    return (await values)[positions.get(key) as number];
  };
  return {
    ...index,
    read: async <Values extends readonly unknown[]>(...statements: readonly Statement[]) =>
      (await Promise.all(statements.map(readOne))) as unknown as Values,
  };
}
