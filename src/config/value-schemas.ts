// Zod schemas for the text of a flag or variable. Each error message completes the sentence "give ...".
import * as z from "zod";
import { parseCidr } from "../lib/ip.ts";
import { splitSourceList } from "./source-list.ts";

export const sourceList = z
  .string()
  .transform((text) => splitSourceList(text).join(","))
  .refine(Boolean, "at least one source");

export const onOrOff = z.stringbool({
  truthy: ["on", "true", "yes", "1"],
  falsy: ["off", "false", "no", "0"],
  error: "on or off",
});

export const origin = z.string().transform(toOrigin).pipe(z.string("an origin such as https://example.com"));

export const hostName = z
  .string()
  .regex(/^[\w.-]+(:\d+)?$/, "a host name such as news.example.com")
  .transform((text) => text.replace(/:\d+$/, "").toLowerCase());

export const ipRange = z.string().refine(parseCidr, "an address or a range such as 10.0.0.0/8");

export function integer(min: number, max: number): z.ZodType<number, string> {
  return toBoundedNumber(/^\d+$/, min, max, `a whole number from ${min} to ${max}`);
}

export function decimal(min: number, max: number): z.ZodType<number, string> {
  return toBoundedNumber(/^\d*\.?\d+$/, min, max, `a number from ${min} to ${max}`);
}

/** Values separated by commas or spaces. */
export function list(item: z.ZodType<string, string>): z.ZodType<readonly string[], string> {
  return z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(item));
}

function toBoundedNumber(pattern: RegExp, min: number, max: number, error: string): z.ZodType<number, string> {
  return z.string().regex(pattern, error).transform(Number).pipe(z.number(error).min(min, error).max(max, error));
}

function toOrigin(text: string): string | undefined {
  if (text === "*") return text;
  const url = text.includes("://") ? text : `https://${text}`;
  if (!URL.canParse(url)) return undefined;
  const { protocol, host } = new URL(url);
  return host ? `${protocol}//${host.toLowerCase()}` : undefined;
}
