import ipaddr from "ipaddr.js";

export type IpAddress = ipaddr.IPv4 | ipaddr.IPv6;
export type CidrRange = [network: IpAddress, prefixLength: number];

/** Parses an IP address. A port after it is ignored, because some proxies add one. */
export function parseIp(text: string): IpAddress | undefined {
  const withPort = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(text);
  const address = withPort?.[1] ?? withPort?.[2] ?? text;
  return /[.:]/.test(address) && address.length < 100 && ipaddr.isValid(address) ? ipaddr.process(address) : undefined;
}

/** Parses a CIDR range. A single address is a /32 or /128. */
export function parseCidr(text: string): CidrRange | undefined {
  if (ipaddr.isValidCIDR(text)) return ipaddr.parseCIDR(text);
  const address = parseIp(text);
  return address && [address, address.kind() === "ipv4" ? 32 : 128];
}
