import { expect, test } from "vitest";
import { describeView, eventually } from "./preview.ts";

/** Every way in which the view breaks the rules for living inline in a conversation. */
function misfits(main) {
  const small = [...main.querySelectorAll("button, input, select")].filter((control) => {
    const { width, height } = control.getBoundingClientRect();
    return control.checkVisibility() && Math.min(width, height) < 44;
  });
  const scrolling = [...main.querySelectorAll("*")].filter((part) =>
    /auto|scroll/.test(getComputedStyle(part).overflow),
  );
  return [
    ...(main.offsetHeight > 500 ? [`${main.offsetHeight} px tall`] : []),
    ...(document.documentElement.scrollWidth > innerWidth ? ["wider than its frame"] : []),
    ...small.map(({ outerHTML }) => `under 44 px: ${outerHTML}`),
    ...scrolling.map(({ outerHTML }) => `scrolls: ${outerHTML}`),
  ];
}

describeView("appearance", ({ show }) => {
  test.each([
    ["get_top_events", "320", "light"],
    ["get_top_events", "720", "dark"],
    ["get_topic_coverage", "320", "dark"],
    ["get_consensus", "320", "light"],
  ])("%s at %s px, %s, fits inline, passes axe and says it is a sample", async (tool, width, theme) => {
    const { view, rows, press, violations } = await show({ tool, width, theme });
    const check = async () => {
      expect(await view.locator("main").evaluate(misfits)).toEqual([]);
      expect(await violations()).toEqual([]);
      expect(await view.getByRole("note").textContent()).toBe("Sample Invented stories, not real news.");
    };
    await check();
    await rows.first().click();
    await press("Cite");
    await check();
    await press("Who else");
    await view.locator(".panel").waitFor();
    await check();
  });

  test("a narrower frame is refitted, and the host is told the height", async () => {
    const { view, page, set } = await show({ width: "1040" });
    await set("width", "320");
    await eventually(() => view.locator("main").evaluate((main) => main.offsetWidth)).toBe(320);
    await eventually(() => view.locator("main").evaluate(misfits)).toEqual([]);
    const height = await view.locator("main").evaluate((main) => Math.ceil(main.getBoundingClientRect().height));
    await eventually(async () => (await page.locator("iframe").boundingBox()).height).toBe(height);
  });

  test("theme, variables, fonts and insets follow the host while open", async () => {
    const { view, set } = await show();
    const look = () =>
      view.locator("body").evaluate((body) => ({
        paper: getComputedStyle(body).backgroundColor,
        font: getComputedStyle(body).fontFamily,
        faces: document.fonts.size,
        margin: getComputedStyle(body.querySelector("main")).paddingLeft,
      }));
    const own = await look();
    expect(own).toMatchObject({ paper: "rgb(255, 255, 255)", faces: 0, margin: "16px" });
    await set("theme", "dark");
    await eventually(look).toEqual({ ...own, paper: "rgb(27, 27, 26)" });
    await set("styles", "host");
    await eventually(look).toEqual({ paper: "rgb(16, 24, 38)", font: '"Host Serif", serif', faces: 1, margin: "28px" });
    await set("styles", "none");
    await set("theme", "light");
    await eventually(look).toEqual(own);
  });

  test("the frame that these tests use is sandboxed under a policy that blocks everything", async () => {
    const { view } = await show();
    const policy = await view.locator("meta[http-equiv]").getAttribute("content");
    expect(policy).toMatch(/^default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'/);
    expect(await view.locator("html").evaluate(() => window.origin)).toBe("null");
  });
});
