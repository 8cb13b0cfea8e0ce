// Shorthands for parsing a wire that a test has built.

import { parseWireBytes } from "../../src/ingest/parse/parse-wire.ts";
import { NOW, story, wire } from "./wires.ts";

export const parseBytes = (bytes) => parseWireBytes(bytes, "file", NOW);
export const parseDocument = (document) =>
  parseBytes(Buffer.from(typeof document === "string" ? document : JSON.stringify(document)));
export const parseOneStory = async (fields) => (await parseDocument(wire([story("a", fields)]))).stories[0];
