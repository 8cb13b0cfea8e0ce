import { expect, test } from "vitest";
import { parseSettings } from "../../src/config/settings.ts";

test("a flag overrides its variable, which overrides PORT, and a bad value is named", () => {
  const environment = { PORT: "1", CHATBOTNEWS_WINDOW_DAYS: "7", CHATBOTNEWS_STREAMS: "OFF", CHATBOTNEWS_WIRE: " " };
  expect(parseSettings({ windowDays: "3" }, environment)).toMatchObject({
    port: 1,
    windowDays: 3,
    streams: false,
    wire: "upstream,feeds,sample",
  });
  expect(parseSettings({}, { ...environment, CHATBOTNEWS_PORT: "2" })).toMatchObject({ port: 2, windowDays: 7 });
  expect(() => parseSettings({}, { CHATBOTNEWS_RATE_LIMIT: "many" })).toThrow(
    /CHATBOTNEWS_RATE_LIMIT cannot be "many": give a whole number/,
  );
  expect(() => parseSettings({ trustProxy: ["10.0.0.0/99"] })).toThrow(/--trust-proxy/);
});
