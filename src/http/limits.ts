/** What one request, and all open streams, may take. docs/http.md states these. */
export const HTTP_LIMITS = {
  /** Holds the longest argument, a draft of 30,000 characters, even if a client writes each as \uXXXX. */
  bodyBytes: 192 * 1024,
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
