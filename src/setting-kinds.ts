import { parseRange } from "./http/callers.ts";
import { sourceNames } from "./sources/named-sources.ts";

/** A kind of value: how it is read from text, and what to ask for when it cannot be. */
export interface Kind<Value> {
  readonly wanted: string;
  readonly isList?: true;
  read(text: string): Value | undefined;
}

export const anyText: Kind<string> = { wanted: "some text", read: (text) => text };
export const sources: Kind<string> = {
  wanted: "at least one source",
  read: (text) => sourceNames(text).join(",") || undefined,
};
export const onOrOff: Kind<boolean> = {
  wanted: "on or off",
  read: (text) => (/^(on|true|yes|1)$/i.test(text) ? true : /^(off|false|no|0)$/i.test(text) ? false : undefined),
};
export const origin: Kind<string> = {
  wanted: "an origin such as https://example.com",
  read: (text) => {
    const url = text.includes("://") ? text : `https://${text}`;
    if (text === "*" || !URL.canParse(url)) return text === "*" ? text : undefined;
    const { protocol, host } = new URL(url);
    return host ? `${protocol}//${host.toLowerCase()}` : undefined;
  },
};
export const hostName: Kind<string> = {
  wanted: "a host name such as news.example.com",
  read: (text) => /^([\w.-]+)(:\d+)?$/.exec(text)?.[1]?.toLowerCase(),
};
export const range: Kind<string> = {
  wanted: "an address or a range such as 10.0.0.0/8",
  read: (text) => parseRange(text) && text,
};

export function number(least: number, most: number, isWhole = true): Kind<number> {
  const pattern = isWhole ? /^\d+$/ : /^\d*\.?\d+$/;
  return {
    wanted: `a ${isWhole ? "whole " : ""}number from ${least} to ${most}`,
    read: (text) => (pattern.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined),
  };
}

export function listOf({ wanted, read }: Kind<string>): Kind<readonly string[]> {
  return {
    wanted,
    isList: true,
    read: (text) => {
      const items = text
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(read);
      return items.every((item) => item !== undefined) ? items : undefined;
    },
  };
}
