import type { Allowances } from "./rate-limit.ts";

/** The settings that the HTTP app reads. docs/configuration.md describes each. */
export interface EdgeSettings extends Allowances {
  readonly allowOrigin: readonly string[];
  readonly allowHost: readonly string[];
  readonly sharedRange: readonly string[];
  readonly trustProxy: readonly string[];
  readonly streams: boolean;
  /** In megabytes. */
  readonly replyCache: number;
  readonly publicUrl?: string | undefined;
  readonly openaiChallenge?: string | undefined;
  readonly registryAuth?: string | undefined;
}
