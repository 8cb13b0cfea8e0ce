/** The files of spec/ as they are written. Their JSON Schemas are the authority on these shapes. */

export type BaseType = "object" | "array" | "string" | "integer" | "number" | "boolean";

export interface Schema {
  $ref?: string;
  type?: BaseType | [BaseType, "null"];
  description?: string;
  default?: unknown;
  examples?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: boolean;
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  enum?: unknown[];
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  "x-kind"?: "date" | "period-end" | "publication" | "story-id";
  /** Set by resolving: the enum or type that this schema's `$ref` named. */
  "x-base"?: string;
  /** Set by resolving: the named enum that gives this schema's values their labels. */
  "x-enum"?: string;
}

export const HINTS = ["readOnlyHint", "destructiveHint", "idempotentHint", "openWorldHint"] as const;
export type Hints = Record<(typeof HINTS)[number], boolean>;

export interface EnumValue {
  label: string;
  aliases?: string[];
  field?: string;
}

export interface Enum {
  extends?: string;
  values: Record<string, EnumValue>;
}

export interface Entry {
  name: string;
  title: string;
  description: string;
  input?: Schema;
  examples?: Record<string, unknown>[];
}

export interface Tool extends Entry {
  endpoint?: string;
  paged?: string;
  view?: string;
  annotations?: Partial<Hints>;
  input: Schema;
  output: Schema;
}

export interface Resource extends Entry {
  uri: string;
  mime_type: string;
}

export interface View extends Entry {
  uri: string;
  entry: string;
}

export interface Server {
  name: string;
  title: string;
  version: string;
  spec_version: string;
  summary: string;
  description: string;
  instructions: string;
  publisher: string;
  site: string;
  guide: string;
  upstream: string;
  url: string;
  registry_name: string;
  license: string;
  provenance_anchor: string;
}

export interface Endpoint {
  name: string;
  path: string;
}

export interface Manifest {
  server: Server;
  citation_sentence: string;
  annotations: Hints;
  limits: Record<
    "argument_chars" | "structured_chars" | "result_chars" | "resources_per_page" | "cache_seconds",
    number
  >;
  endpoints: [Endpoint, ...Endpoint[]];
  enums: Record<string, Enum>;
  types: Record<string, Schema>;
  tools: Tool[];
  resources: Resource[];
  prompts: Entry[];
  views: View[];
  llms_txt: Record<string, string>;
  listing: {
    category: string;
    contact: string;
    hint_reasons: Record<keyof Hints, string>;
    positive_prompts: { prompt: string; tool: string; expect: string }[];
    negative_prompts: { prompt: string; expect: string }[];
  };
}

export interface Publication {
  name: string;
  tier: number;
  aliases?: string[];
  domains: string[];
  feed_type: string;
  feeds: { url?: string; query?: string; site_wide?: boolean }[];
}

export interface Roster {
  size: number;
  fingerprint: string;
  tiers: { tier: number; label: string }[];
  publications: Publication[];
}

/** The parts that name things from the other two files. The rest is passed through. */
export interface Vocabulary {
  companies: Record<string, { publishers?: string[] }>;
  topics: Record<string, { company?: string }>;
  categories: Record<string, { publishers?: Record<string, number>; topics?: Record<string, number> }>;
}

export interface Spec {
  manifest: Manifest;
  roster: Roster;
  vocabulary: Vocabulary;
}
