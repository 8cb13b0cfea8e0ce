import { expect, test } from "vitest";
import { expandEnumTemplate, matchResourceUri } from "../../../generator/model/uri-template.ts";

const story = { uri: "wire://v1.0/story/{id}", arguments: [{ name: "id" }] };
const topic = { uri: "wire://topic/{topic}", arguments: [{ name: "topic", choices: { chips: {}, agents: {} } }] };

test("a URI matches its template, and the values are percent-decoded", () => {
  expect(matchResourceUri("wire://v1.0/story/a%2Cb%20c", story)).toEqual({ id: "a,b c" });
  expect(matchResourceUri("wire://topic/chips", topic)).toEqual({ topic: "chips" });
});

test.each([
  ["wire://v1.0/story/a/b", story],
  ["wire://v1x0/story/a", story],
  ["wire://topic/sport", topic],
])("%s does not match", (uri, resource) => {
  expect(matchResourceUri(uri, resource)).toBeUndefined();
});

test("only a template over one enum is expanded", () => {
  expect(expandEnumTemplate(topic)).toEqual(["wire://topic/chips", "wire://topic/agents"]);
  expect(expandEnumTemplate(story)).toEqual([]);
});
