// The provenance hash, with which a reader can verify a published wire.

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import canonicalize from "canonicalize";
import type { Steps } from "../lib/time-slicing.ts";

export const HASH_METHOD =
  "Remove the top-level _mcp key from the document, serialise the rest as RFC 8785 canonical JSON, and take the " +
  "SHA-256 of its UTF-8 bytes.";

/** Computes `wire_sha256`. Arrays are hashed item by item, so that a long wire neither blocks nor is copied whole. */
export function* hashDocument(document: Readonly<Record<string, unknown>>): Steps<string> {
  const hash = sha256.create();
  const write = (text: string): void => void hash.update(utf8ToBytes(text));
  const keys = Object.keys(document).filter((key) => key !== "_mcp");
  write("{");
  for (const [position, key] of keys.sort().entries()) {
    const value = document[key];
    write(`${position ? "," : ""}${canonicalize(key)}:${Array.isArray(value) ? "[" : canonicalize(value)}`);
    if (!Array.isArray(value)) continue;
    for (const [index, item] of value.entries()) {
      write(`${index ? "," : ""}${canonicalize(item)}`);
      yield;
    }
    write("]");
  }
  write("}");
  return bytesToHex(hash.digest());
}
