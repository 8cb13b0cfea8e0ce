import ipaddr from "ipaddr.js";

/** Anthropic's published range, which all of Claude's users share. */
export const HOSTED_RANGES: readonly string[] = ["160.79.104.0/21"];

/** Whose allowance a request spends. The key is never logged or stored. */
export interface Caller {
  readonly key: string;
  /** A hosted client's range, with the larger allowance. */
  readonly isShared: boolean;
}

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

const UNKNOWN_CALLER: Caller = { key: "unknown", isShared: false };
const MOST_HOPS = 16;

/** A CIDR range, or one address. */
export function parseRange(text: string): Range | undefined {
  if (ipaddr.isValidCIDR(text)) return ipaddr.parseCIDR(text);
  const address = parseAddress(text);
  return address && [address, address.kind() === "ipv4" ? 32 : 128];
}

/** Names the caller behind a peer's address. X-Forwarded-For counts only as far as trusted proxies wrote it. */
export function callerFinder(
  sharedRanges: readonly string[],
  trustedProxies: readonly string[],
): (peer: string | undefined, headers: Headers) => Caller {
  const ranges = (texts: readonly string[]): Range[] => texts.map(parseRange).filter((range) => range !== undefined);
  const [shared, proxies] = [ranges(sharedRanges), ranges(trustedProxies)];
  const rangeOf = (address: Address, list: Range[]): Range | undefined =>
    list.find((range) => range[0].kind() === address.kind() && address.match(range));

  function find(peer: string, forwardedFor: string): Caller {
    let address = parseAddress(peer);
    if (!address) return UNKNOWN_CALLER;
    const hops = forwardedFor.split(",").slice(-MOST_HOPS);
    while (hops.length > 0 && rangeOf(address, proxies)) {
      const forwarded = parseAddress(hops.pop()?.trim() ?? "");
      if (!forwarded) break;
      address = forwarded;
    }
    const range = rangeOf(address, shared);
    if (range) return { key: range.join("/"), isShared: true };
    // One IPv6 subscriber holds a whole /64.
    return { key: "parts" in address ? address.parts.slice(0, 4).join(":") : address.toString(), isShared: false };
  }

  // Requests come in runs from one sender, and parsing an address is slow.
  let last = { peer: "", forwardedFor: "", caller: UNKNOWN_CALLER };
  return (peer = "", headers) => {
    const forwardedFor = (proxies.length > 0 && headers.get("x-forwarded-for")) || "";
    if (peer !== last.peer || forwardedFor !== last.forwardedFor)
      last = { peer, forwardedFor, caller: find(peer, forwardedFor) };
    return last.caller;
  };
}

/** Some proxies add the port. */
function parseAddress(text: string): Address | undefined {
  const bare = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(text);
  const address = bare?.[1] ?? bare?.[2] ?? text;
  return /[.:]/.test(address) && address.length < 100 && ipaddr.isValid(address) ? ipaddr.process(address) : undefined;
}
