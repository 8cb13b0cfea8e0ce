import { expect } from "vitest";
import { poll, test } from "../fixtures.ts";

test("theme, variables, fonts and insets follow the host while open", async ({ preview }) => {
  const { view, changeSetting } = await preview.show();
  const readStyles = () =>
    view.locator("body").evaluate((body) => ({
      background: getComputedStyle(body).backgroundColor,
      font: getComputedStyle(body).fontFamily,
      fontFaces: document.fonts.size,
      margin: getComputedStyle(body.querySelector("main")).paddingLeft,
    }));
  const fallbacks = await readStyles();
  expect(fallbacks).toMatchObject({ background: "rgb(255, 255, 255)", fontFaces: 0, margin: "16px" });
  await changeSetting("theme", "dark");
  await poll(readStyles).toEqual({ ...fallbacks, background: "rgb(27, 27, 26)" });
  await changeSetting("styles", "host");
  await poll(readStyles).toEqual({
    background: "rgb(16, 24, 38)",
    font: '"Host Serif", serif',
    fontFaces: 1,
    margin: "28px",
  });
  await changeSetting("styles", "none");
  await changeSetting("theme", "light");
  await poll(readStyles).toEqual(fallbacks);
});
