import ipaddr from "ipaddr.js";

export type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Range = [network: Address, prefixLength: number];

/** Parses an IP address. A port after it is ignored, because some proxies add one. */
export function parseAddress(text: string): Address | undefined {
  const withPort = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(text);
  const address = withPort?.[1] ?? withPort?.[2] ?? text;
  return /[.:]/.test(address) && address.length < 100 && ipaddr.isValid(address) ? ipaddr.process(address) : undefined;
}

/** Parses a CIDR range. A single address is a /32 or /128. */
export function parseRange(text: string): Range | undefined {
  if (ipaddr.isValidCIDR(text)) return ipaddr.parseCIDR(text);
  const address = parseAddress(text);
  return address && [address, address.kind() === "ipv4" ? 32 : 128];
}
