import type { Context } from "hono";

/** What the host knows about a request's sender. */
export interface Peer {
  /** The address of the socket, or the one that the platform vouches for. Requests without one share a rate limit. */
  readonly address?: string | undefined;
  /** Returns the body if all of it is already buffered and within the size, which saves a stream and a timer. */
  readonly takeArrivedBody?: (maxBytes: number) => string | undefined;
  /** Takes the body of the response that follows, for a host that can write several chunks without joining them. */
  readonly sendChunks?: (chunks: readonly Uint8Array[]) => void;
}

/** Hono's `c.env` is the peer, and `c.var.body` is a POST's parsed JSON. */
export interface HttpEnv {
  Bindings: Peer;
  Variables: { body: unknown };
}

export type HttpContext = Context<HttpEnv>;
