/** What one request, and all open streams, may take. docs/http.md states these. */
export const HTTP_LIMITS = {
  bodyBytes: 64 * 1024,
  bodySeconds: 10,
  nesting: 32,
  batch: 20,
  streams: 256,
  streamsPerClient: 8,
  streamSeconds: 600,
  heartbeatSeconds: 15,
  clientsTracked: 50_000,
} as const;

export type HttpLimits = Readonly<Record<keyof typeof HTTP_LIMITS, number>>;
