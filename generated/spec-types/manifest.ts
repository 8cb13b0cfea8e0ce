// Generated from spec/mcp.schema.json by `npm run generate`. Do not edit.

/**
 * spec/mcp.yaml: the server's tools, resources and prompts.
 */
export interface Manifest {
  server: Server;
  /**
   * Appended to every tool description.
   */
  citation_sentence: string;
  annotations: Hints;
  limits: {
    /**
     * Longest string argument that sets no maxLength.
     */
    argument_chars: number;
    /**
     * A result's structured part stays under this.
     */
    structured_chars: number;
    /**
     * A whole result stays under this.
     */
    result_chars: number;
    /**
     * A tool result or a prompt stays under this many tokens. Defaults to 20000.
     */
    result_tokens?: number;
    resources_per_page: number;
    /**
     * The cache hint on lists and reads.
     */
    cache_seconds: number;
  };
  /**
   * @minItems 1
   */
  endpoints: [Endpoint, ...Endpoint[]];
  enums: {
    [k: string]: Enum;
  };
  types: {
    [k: string]: ManifestSchema;
  };
  tools: Tool[];
  resources: Resource[];
  prompts: Prompt[];
  views: View[];
  llms_txt: {
    [k: string]: string;
  };
  listing: {
    category: string;
    contact: string;
    hint_reasons: {
      readOnlyHint: string;
      destructiveHint: string;
      idempotentHint: string;
      openWorldHint: string;
    };
    /**
     * @minItems 5
     */
    positive_prompts: [
      PositivePrompt,
      PositivePrompt,
      PositivePrompt,
      PositivePrompt,
      PositivePrompt,
      ...PositivePrompt[],
    ];
    /**
     * @minItems 3
     */
    negative_prompts: [NegativePrompt, NegativePrompt, NegativePrompt, ...NegativePrompt[]];
  };
}

export interface Server {
  name: string;
  title: string;
  /**
   * A semantic version (§13): major for a breaking change, minor for an addition.
   */
  version: string;
  /**
   * The specification's version, given in _mcp.
   */
  spec_version: string;
  /**
   * For the MCP registry.
   */
  summary: string;
  description: string;
  /**
   * Sent to clients. At most 2 KB.
   */
  instructions: string;
  publisher: string;
  site: string;
  /**
   * The integration guide that registrations link to.
   */
  guide: string;
  /**
   * The wire that the source `upstream` reads.
   */
  upstream: string;
  /**
   * The public endpoint.
   */
  url: string;
  registry_name: string;
  license: string;
  provenance_anchor: string;
}

/**
 * The default annotations of every tool.
 */
export interface Hints {
  readOnlyHint: boolean;
  destructiveHint: boolean;
  idempotentHint: boolean;
  openWorldHint: boolean;
}

export interface Endpoint {
  name: string;
  path: string;
}

export interface Enum {
  /**
   * An earlier enum whose values follow these.
   */
  extends?: string;
  /**
   * A sentence that ends the error for a value that the enum lacks.
   */
  hint?: string;
  values: {
    [k: string]: EnumValue;
  };
}

export interface EnumValue {
  /**
   * For people; also accepted as input.
   */
  label: string;
  /**
   * Other spellings accepted as input.
   */
  aliases?: string[];
  /**
   * The result field that this value selects.
   */
  field?: string;
}

/**
 * The subset of JSON Schema that MCP clients and zod interpret the same way.
 */
export interface ManifestSchema {
  /**
   * #/enums/NAME or #/types/NAME. Keywords beside it override the type's own; properties and required are merged.
   */
  $ref?: string;
  /**
   * One type, or [TYPE, "null"] in an output.
   */
  type?:
    | ["object" | "array" | "string" | "integer" | "number" | "boolean", "null"]
    | ("object" | "array" | "string" | "integer" | "number" | "boolean");
  description?: string;
  /**
   * The value of an argument that is left out.
   */
  default?: unknown;
  examples?: unknown[];
  properties?: {
    [k: string]: ManifestSchema;
  };
  required?: string[];
  additionalProperties?: boolean;
  items?: ManifestSchema;
  minItems?: number;
  maxItems?: number;
  /**
   * @minItems 1
   */
  enum?: [unknown, ...unknown[]];
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  /**
   * Only date-time.
   */
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  /**
   * How the server parses and completes a string argument. Never sent to clients.
   */
  "x-kind"?: "date" | "period-end" | "publication" | "story-id";
}

export interface Tool {
  name: string;
  /**
   * A short name for people.
   */
  title: string;
  /**
   * What it does, for a model. At most 2 KB as served.
   */
  description: string;
  /**
   * Defaults to the first endpoint.
   */
  endpoint?: string;
  /**
   * The output array that the server paginates. The handler returns all of it.
   */
  paged?: string;
  /**
   * The view that shows the result.
   */
  view?: string;
  annotations?: {
    readOnlyHint?: boolean;
    destructiveHint?: boolean;
    idempotentHint?: boolean;
    openWorldHint?: boolean;
  };
  input: ManifestSchema;
  output: ManifestSchema;
  /**
   * Sets of arguments that the drift check sends. A story id or date is replaced by a live one.
   */
  examples?: {
    [k: string]: unknown;
  }[];
}

export interface Resource {
  name: string;
  /**
   * A URI, or a URI template with a {variable} for each property of input.
   */
  uri: string;
  /**
   * A short name for people.
   */
  title: string;
  /**
   * What it does, for a model. At most 2 KB as served.
   */
  description: string;
  mime_type: string;
  input?: ManifestSchema;
  output?: ManifestSchema;
}

export interface Prompt {
  name: string;
  /**
   * A short name for people.
   */
  title: string;
  /**
   * What it does, for a model. At most 2 KB as served.
   */
  description: string;
  input?: ManifestSchema;
  /**
   * Sets of arguments that the drift check sends. A story id or date is replaced by a live one.
   */
  examples?: {
    [k: string]: unknown;
  }[];
}

export interface View {
  name: string;
  uri: string;
  /**
   * A short name for people.
   */
  title: string;
  /**
   * What it does, for a model. At most 2 KB as served.
   */
  description: string;
  /**
   * The entry script, which the build bundles into the page.
   */
  entry: string;
}

export interface PositivePrompt {
  prompt: string;
  tool: string;
  expect: string;
}

export interface NegativePrompt {
  prompt: string;
  expect: string;
}
