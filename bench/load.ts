import { connect } from "node:net";
import { type Era, requestOf, type Workload } from "./workloads.ts";

export interface Measured {
  readonly perSecond: number;
  /** In milliseconds. */
  readonly p50: number;
  readonly p99: number;
  readonly longest: number;
  readonly failed: number;
}

export interface Load {
  readonly era: Era;
  readonly seconds: number;
  readonly connections: number;
}

const LAST_CHUNK = "0\r\n\r\n";
let lastId = 0;

/** Keeps each connection busy. It speaks HTTP on bare sockets, so that the client is not what is being measured. */
export async function measure(base: string, next: Workload, { era, seconds, connections }: Load): Promise<Measured> {
  const { hostname, port, host } = new URL(base);
  const times: number[] = [];
  let failed = 0;
  const started = performance.now();

  const oneConnection = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let sentAt = 0;
      /** Bytes of the reply still to come: infinite if it is chunked, and undefined before its head. */
      let left: number | undefined;
      const send = (): void => {
        const { headers, body } = requestOf(next(), era, ++lastId);
        const lines = Object.entries({ host, ...headers, "content-length": Buffer.byteLength(body) }).map((pair) =>
          pair.join(": "),
        );
        [left, sentAt] = [undefined, performance.now()];
        socket.write(`POST /mcp HTTP/1.1\r\n${lines.join("\r\n")}\r\n\r\n${body}`);
      };
      const buffer = Buffer.alloc(2 ** 20);
      const callback = (size: number): boolean => {
        if (left === undefined) {
          const start = buffer.toString("latin1", 0, Math.min(size, 700));
          if (!start.startsWith("HTTP/1.1 200") || start.includes('"error":{')) failed++;
          left =
            start.indexOf("\r\n\r\n") +
            4 +
            Number(/content-length: (\d+)/i.exec(start)?.[1] ?? Number.POSITIVE_INFINITY);
        }
        left -= size;
        if (
          left > 0 &&
          (Number.isFinite(left) || buffer.toString("latin1", size - LAST_CHUNK.length, size) !== LAST_CHUNK)
        )
          return true;
        const now = performance.now();
        times.push(now - sentAt);
        if (now - started < seconds * 1000) send();
        else socket.destroy();
        return true;
      };
      const socket = connect({ host: hostname, port: Number(port), noDelay: true, onread: { buffer, callback } }, send);
      socket
        .on("error", reject)
        .on("end", () => failed++)
        .on("close", () => resolve());
    });

  await Promise.all(Array.from({ length: connections }, oneConnection));
  const perSecond = (1000 * times.length) / (performance.now() - started);
  return { perSecond, p50: quantile(times, 0.5), p99: quantile(times, 0.99), longest: quantile(times, 1), failed };
}

export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
}
