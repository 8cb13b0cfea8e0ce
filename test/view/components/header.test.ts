import { expect } from "vitest";
import { test } from "../fixtures.ts";

test("the filter narrows the loaded stories without calling the server", async ({ preview }) => {
  const { stories } = await preview.callTool("get_category", { category: "launches" });
  const target = stories.at(-1);
  const { view, headlines, text, sentToHost } = await preview.show({
    tool: "get_category",
    arguments: { category: "launches" },
  });
  const filter = view.getByRole("searchbox");
  await filter.fill(`${target.original_publisher} ${target.headline}`.toUpperCase());
  expect(await headlines()).toEqual([target.headline]);
  await filter.fill("");
  await filter.pressSequentially("zzqx");
  expect(await text()).toContain("None of the stories loaded so far mentions “zzqx”.");
  expect(await sentToHost("server-tool")).toEqual([]);
});
