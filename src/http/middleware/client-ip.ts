import { type CidrRange, type IpAddress, parseCidr, parseIp } from "../../lib/ip.ts";
import type { HttpContext } from "../context.ts";

/** Anthropic's published range, which all of Claude's users share. */
const HOSTED_RANGES: readonly string[] = ["160.79.104.0/21"];

/** Whose rate limit a request counts against. The key is never logged or stored. */
export interface Client {
  readonly key: string;
  /** A hosted client's range, with the larger limit. */
  readonly isShared: boolean;
}

const UNKNOWN_CLIENT: Client = { key: "unknown", isShared: false };
const MAX_HOPS = 16;

export type ClientResolver = (c: HttpContext) => Client;

/** Identifies the client behind a request. X-Forwarded-For counts only as far as trusted proxies wrote it. */
export function createClientResolver(
  sharedRanges: readonly string[],
  trustedProxies: readonly string[],
): ClientResolver {
  const parseRanges = (texts: readonly string[]): CidrRange[] =>
    texts.map(parseCidr).filter((range) => range !== undefined);
  const shared = parseRanges([...HOSTED_RANGES, ...sharedRanges]);
  const proxies = parseRanges(trustedProxies);
  const findRange = (address: IpAddress, list: CidrRange[]): CidrRange | undefined =>
    list.find((range) => range[0].kind() === address.kind() && address.match(range));

  function resolve(peer: string, forwardedFor: string): Client {
    let address = parseIp(peer);
    if (!address) return UNKNOWN_CLIENT;
    const hops = forwardedFor.split(",").slice(-MAX_HOPS);
    while (hops.length > 0 && findRange(address, proxies)) {
      const forwarded = parseIp(hops.pop()?.trim() ?? "");
      if (!forwarded) break;
      address = forwarded;
    }
    const range = findRange(address, shared);
    if (range) return { key: range.join("/"), isShared: true };
    // One IPv6 subscriber holds a whole /64.
    return { key: "parts" in address ? address.parts.slice(0, 4).join(":") : address.toString(), isShared: false };
  }

  // Requests come in runs from one sender, and parsing an address is slow.
  let last = { peer: "", forwardedFor: "", client: UNKNOWN_CLIENT };
  return (c) => {
    const peer = c.env.address ?? "";
    const forwardedFor = (proxies.length > 0 && c.req.header("x-forwarded-for")) || "";
    if (peer !== last.peer || forwardedFor !== last.forwardedFor)
      last = { peer, forwardedFor, client: resolve(peer, forwardedFor) };
    return last.client;
  };
}
