import type { Frame } from "./cache/reply-cache.ts";
import type { ToolResult } from "./methods/tools.ts";
import { isStory, jsonOf } from "./story-json.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** The frame around the result in one of the SDK's replies, if it is a success that we would have written alike. */
export function frameOf(reply: string, tail: string): Frame | undefined {
  const { result } = JSON.parse(reply) as { result?: ToolResult };
  if (!result?.structuredContent || result.isError) return undefined;
  const inside = resultBytes(result)
    .map((part) => decoder.decode(part))
    .join("");
  const at = reply.indexOf(inside);
  if (at < 0) return undefined;
  return {
    before: encoder.encode(reply.slice(0, at)),
    after: encoder.encode(reply.slice(at + inside.length, -tail.length)),
  };
}

/** The members of a result as JSON.stringify writes them, in parts, so that no story is serialised or copied again. */
export function resultBytes({ content, structuredContent = {} }: ToolResult): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let text = `"content":${JSON.stringify(content)},"structuredContent":{`;
  const members = Object.entries(structuredContent).filter(([, value]) => value !== undefined);
  for (const [position, [name, value]] of members.entries()) {
    text += `${position ? "," : ""}${JSON.stringify(name)}:`;
    if (Array.isArray(value) && value.length > 0 && value.every(isStory)) {
      parts.push(
        encoder.encode(`${text}[`),
        ...value.map((story, at) => (at ? jsonOf(story).bytes : jsonOf(story).bytes.subarray(1))),
      );
      text = "]";
    } else text += JSON.stringify(value);
  }
  parts.push(encoder.encode(`${text}}`));
  return parts;
}
