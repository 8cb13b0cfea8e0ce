import { expect, test } from "vitest";
import { BudgetError, batchReads } from "../../../src/storage/index/batch-reads.ts";
import { indexStories } from "../../support/analysis.ts";

const { index } = await indexStories([]);
const select = (value) => ({ sql: "SELECT json_quote(?)", params: [value] });

function countTrips(maxStatements) {
  const trips = [];
  const read = (...statements) => {
    trips.push(statements.length);
    return index.read(...statements);
  };
  return { trips, reader: batchReads({ ...index, read }, maxStatements) };
}

test("concurrent reads share one round trip, which has each statement once", async () => {
  const { trips, reader } = countTrips(10);
  const values = await Promise.all([reader.read(select("a"), select("b")), reader.read(select("b"), select("c"))]);
  expect(values).toEqual([
    ["a", "b"],
    ["b", "c"],
  ]);
  expect(await reader.read(select("d"))).toEqual(["d"]);
  expect(trips).toEqual([3, 1]);
});

test("a read beyond the budget is refused, and those within it are answered", async () => {
  const { trips, reader } = countTrips(3);
  const results = await Promise.allSettled(["a", "b", "c"].map((value) => reader.read(select(value))));
  expect(results).toMatchObject([{ value: ["a"] }, { value: ["b"] }, { reason: expect.any(BudgetError) }]);
  expect(trips).toEqual([2]);
});

test("a failed round trip fails each of its reads", async () => {
  const { reader } = countTrips(10);
  const results = await Promise.allSettled([reader.read(select("a")), reader.read({ sql: "SELECT nonsense" })]);
  expect(results.map(({ status }) => status)).toEqual(["rejected", "rejected"]);
});
