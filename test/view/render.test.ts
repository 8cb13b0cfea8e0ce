import { expect } from "vitest";
import { poll, test } from "./fixtures.ts";

/** Runs in the browser, and lists each way in which the view breaks the layout rules for an inline MCP App. */
function findLayoutProblems(main) {
  const small = [...main.querySelectorAll("button, input, select")].filter((control) => {
    const { width, height } = control.getBoundingClientRect();
    return control.checkVisibility() && Math.min(width, height) < 44;
  });
  const scrolling = [...main.querySelectorAll("*")].filter((element) =>
    /auto|scroll/.test(getComputedStyle(element).overflow),
  );
  return [
    ...(main.offsetHeight > 500 ? [`${main.offsetHeight} px tall`] : []),
    ...(document.documentElement.scrollWidth > innerWidth ? ["wider than its frame"] : []),
    ...small.map(({ outerHTML }) => `under 44 px: ${outerHTML}`),
    ...scrolling.map(({ outerHTML }) => `scrolls: ${outerHTML}`),
  ];
}

test.for([
  ["get_top_events", "320", "light"],
  ["get_top_events", "720", "dark"],
  ["get_topic_coverage", "320", "dark"],
  ["get_consensus", "320", "light"],
  ["get_timeline", "320", "dark"],
])(
  "%s at %s px, %s, fits inline, passes axe and shows the sample notice",
  async ([tool, width, theme], { preview }) => {
    const { view, rows, click, axeViolations } = await preview.show({ tool, width, theme });
    const check = async () => {
      expect(await view.locator("main").evaluate(findLayoutProblems)).toEqual([]);
      expect(await axeViolations()).toEqual([]);
      expect(await view.getByRole("note").textContent()).toBe("Sample Invented stories, not real news.");
    };
    await check();
    await rows.first().click();
    await click("Cite");
    await check();
    await click("Who else");
    await view.locator(".panel").waitFor();
    await check();
  },
);

test("a narrower frame renders the view again, and the host is told its height", async ({ preview }) => {
  const { view, page, changeSetting } = await preview.show({ width: "1040" });
  await changeSetting("width", "320");
  await poll(() => view.locator("main").evaluate((main) => main.offsetWidth)).toBe(320);
  await poll(() => view.locator("main").evaluate(findLayoutProblems)).toEqual([]);
  const height = await view.locator("main").evaluate((main) => Math.ceil(main.getBoundingClientRect().height));
  await poll(async () => (await page.locator("iframe").boundingBox()).height).toBe(height);
});

test("the view works by keyboard alone, and keeps the focus through each render", async ({ preview }) => {
  const { page, view, rows, sentToHost } = await preview.show();
  const pressKeys = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return view.locator(":focus").textContent();
  };
  const firstRow = await rows.first().textContent();
  await view.getByRole("searchbox").focus();
  expect(await pressKeys("Tab", "Tab", "Enter")).toBe(firstRow);
  expect(await pressKeys("Tab", "Enter")).toBe("Read");
  await poll(async () => (await sentToHost("open-link")).length).toBe(1);
  expect(await pressKeys("Tab", "Space")).toBe("Cite");
  expect(await view.locator(".citation").isVisible()).toBe(true);
  expect(await pressKeys("Escape")).toBe(firstRow);
  expect(await rows.first().getAttribute("aria-expanded")).toBe("false");
});
