// Generated from spec/mcp.yaml by `npm run generate`. Do not edit.

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type ObjectSchema = {
  type: "object";
  description?: string;
  examples?: Json[];
  required?: string[];
  properties: Record<string, { [keyword: string]: Json }>;
  additionalProperties?: boolean;
};

/** Exactly what tools/list serves. */
export type ToolDefinition = {
  name: string;
  title: string;
  description: string;
  inputSchema: ObjectSchema;
  outputSchema: ObjectSchema;
  annotations: {
    title: string;
    readOnlyHint: boolean;
    destructiveHint: boolean;
    idempotentHint: boolean;
    openWorldHint: boolean;
  };
  _meta?: { ui: { resourceUri: string } };
};

export type ResourceDefinition = {
  /** A URI, or a URI template with a variable for each argument. */
  uri: string;
  name: string;
  title: string;
  description: string;
  mimeType: string;
};

export type PromptDefinition = {
  name: string;
  title: string;
  description: string;
  arguments: { name: string; description: string; required: boolean }[];
};

/** What the server needs to parse and complete one argument, and to describe it in an error. */
export interface Argument {
  readonly name: string;
  readonly type: "string" | "integer" | "number" | "boolean" | "array";
  readonly required: boolean;
  readonly description?: string;
  /** Present for a list, whose items the fields from `kind` on describe. */
  readonly itemType?: "string" | "integer" | "number" | "boolean";
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly kind?: "instant" | "date" | "period-end" | "publication" | "story-id";
  readonly choices?: Readonly<Record<string, { readonly label: string; readonly aliases: readonly string[] }>>;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
}

/** A definition as it is listed, with the metadata of its arguments. */
export interface Described<Definition> {
  readonly definition: Definition;
  readonly arguments: readonly Argument[];
}

const CategoryJsonSchema = { type: "string", enum: ["launches", "funding", "agents", "industry", "analysis"] };

const TopicJsonSchema = {
  type: "string",
  enum: [
    "openai",
    "anthropic",
    "google",
    "microsoft",
    "meta",
    "nvidia",
    "xai",
    "mistral",
    "perplexity",
    "agents",
    "funding",
    "regulation",
  ],
};

const CitationFormatJsonSchema = {
  type: "string",
  enum: ["layered", "inline", "reference", "academic", "markdown", "bibtex"],
};

const BibliographyStyleJsonSchema = { type: "string", enum: ["apa", "mla", "chicago", "ris", "csl-json", "bibtex"] };

const FeedTypeJsonSchema = { type: "string", enum: ["rss", "atom", "google-news"] };

const VerdictJsonSchema = { type: "string", enum: ["matches", "other_publication", "not_found", "off_roster"] };

const DetailChoiceJsonSchema = {
  type: "string",
  enum: ["full", "compact"],
  description: "full gives each story all six citations; compact gives the layered one only, so more stories fit.",
  default: "full",
};

const WireStateJsonSchema: ObjectSchema = {
  type: "object",
  description: "The wire that this result was drawn from.",
  required: ["date", "generated_at", "origin", "stale"],
  properties: {
    date: { type: "string", pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" },
    generated_at: { type: "string", format: "date-time" },
    origin: {
      type: "string",
      enum: ["upstream", "feeds", "file", "sample"],
      description: "sample means invented stories, not news.",
    },
    stale: { type: "boolean", description: "Generated over 36 hours ago: not today's news." },
  },
};

const PeriodJsonSchema: ObjectSchema = {
  type: "object",
  description: "The dates that were searched.",
  required: ["from", "to"],
  properties: {
    from: { type: "string", pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" },
    to: { type: "string", pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" },
  },
};

const ListedCitationsJsonSchema: ObjectSchema = {
  type: "object",
  required: ["layered_ready"],
  properties: {
    layered_ready: { type: "string", description: "The recommended citation." },
    inline_ready: { type: "string" },
    reference_ready: { type: "string" },
    academic_story: { type: "string" },
    markdown_link: { type: "string" },
    bibtex: { type: "string" },
  },
};

const CitationsJsonSchema: ObjectSchema = {
  type: "object",
  required: ["layered_ready", "inline_ready", "reference_ready", "academic_story", "markdown_link", "bibtex"],
  properties: {
    layered_ready: { type: "string", description: "The recommended citation." },
    inline_ready: { type: "string" },
    reference_ready: { type: "string" },
    academic_story: { type: "string" },
    markdown_link: { type: "string" },
    bibtex: { type: "string" },
  },
};

const ListedStoryJsonSchema: ObjectSchema = {
  type: "object",
  required: [
    "headline",
    "original_publisher",
    "original_publisher_tier",
    "original_url",
    "published_at",
    "chatbotnews_id",
    "category",
    "topics",
    "permalink",
    "summary_short",
    "summary_medium",
    "citation_objects",
  ],
  properties: {
    headline: { type: "string" },
    original_publisher: { type: "string", description: "The roster's spelling." },
    original_publisher_tier: { type: "integer", minimum: 1, maximum: 4 },
    original_url: { type: "string" },
    published_at: { type: "string", format: "date-time" },
    chatbotnews_id: { type: "string" },
    category: CategoryJsonSchema,
    topics: { type: "array", items: TopicJsonSchema },
    permalink: { type: "string" },
    summary_short: { type: "string" },
    summary_medium: { type: "string" },
    cross_source_count: {
      type: "integer",
      minimum: 0,
      description: "Publications on this story's event, its own included.",
    },
    citation_objects: ListedCitationsJsonSchema,
  },
};

const ReportJsonSchema: ObjectSchema = {
  type: "object",
  required: [
    "headline",
    "original_publisher",
    "original_publisher_tier",
    "original_url",
    "published_at",
    "story_id",
    "citation",
  ],
  properties: {
    headline: { type: "string" },
    original_publisher: { type: "string", description: "The roster's spelling." },
    original_publisher_tier: { type: "integer", minimum: 1, maximum: 4 },
    original_url: { type: "string" },
    published_at: { type: "string", format: "date-time" },
    story_id: { type: "string" },
    citation: { type: "string", description: "The layered citation." },
  },
  description: "One publication's story on an event, in brief.",
};

const TopEventJsonSchema: ObjectSchema = {
  type: "object",
  required: [
    "consensus_score",
    "cross_source_count",
    "lead_story",
    "first_publisher",
    "first_published_at",
    "other_reports",
  ],
  properties: {
    consensus_score: {
      type: "number",
      minimum: 0,
      maximum: 1,
      description: "1 - 1/cross_source_count. Breadth of coverage, not truth.",
    },
    cross_source_count: { type: "integer", minimum: 0, description: "Distinct publications on the event." },
    lead_story: ListedStoryJsonSchema,
    first_publisher: { type: "string", description: "Who published first among the stories on the wire." },
    first_published_at: { type: "string", format: "date-time" },
    other_reports: { type: "array", items: ReportJsonSchema, description: "Oldest first." },
  },
};

const TrendJsonSchema: ObjectSchema = {
  type: "object",
  description: "The period since `since` (else the wire's last seven days) against the equal period before it.",
  required: ["from", "to", "count", "previous_count", "change"],
  properties: {
    from: { type: "string", format: "date-time" },
    to: { type: "string", format: "date-time" },
    count: { type: "integer", minimum: 0 },
    previous_count: { type: ["integer", "null"], description: "Null when the history does not reach back that far." },
    change: { type: ["integer", "null"], description: "count - previous_count." },
  },
};

export const searchWireTool: Described<ToolDefinition> = {
  definition: {
    name: "search_wire",
    title: "Search the wire",
    description:
      "Keyword search of the AI-industry wire, best match first, with optional category, source and time filters. Covers recent weeks; `since` and `until` reach the whole archive. Takes keywords, a \"quoted phrase\" or a whole question, and tolerates typos. Returns up to `limit` stories with their citation_objects, and none when the wire has nothing on the subject. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["query"],
      properties: {
        query: { type: "string", description: "Keywords, a phrase or a question.", minLength: 1 },
        category: {
          type: "string",
          enum: ["launches", "funding", "agents", "industry", "analysis"],
          description: "Only this category.",
        },
        source: {
          type: "string",
          description: "Only this publication, which must be on the 24-source roster (see list_sources).",
          maxLength: 200,
        },
        since: {
          type: "string",
          format: "date-time",
          description:
            "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
        },
        until: {
          type: "string",
          format: "date-time",
          description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
        },
        limit: { type: "integer", description: "Most stories to return.", minimum: 1, maximum: 50, default: 10 },
        cursor: {
          type: "string",
          description: "The next_cursor of the previous page. Keep the other arguments as they were.",
          maxLength: 400,
        },
        detail: DetailChoiceJsonSchema,
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "total", "period", "stories", "earlier_matches"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        period: PeriodJsonSchema,
        total: { type: "integer", minimum: 0, description: "Matches on all pages." },
        next_cursor: { type: "string", description: "Present when there is more." },
        stories: { type: "array", items: ListedStoryJsonSchema },
        earlier_matches: {
          type: "integer",
          minimum: 0,
          description: "Matches before the period. An earlier since reaches them.",
        },
      },
    },
    annotations: {
      title: "Search the wire",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "query",
      type: "string",
      required: true,
      description: "Keywords, a phrase or a question.",
      maxLength: 1000,
    },
    {
      name: "category",
      type: "string",
      required: false,
      description: "Only this category.",
      choices: {
        launches: { label: "Launches", aliases: ["launch", "product launches"] },
        funding: { label: "Funding", aliases: [] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        industry: { label: "Industry", aliases: [] },
        analysis: { label: "Analysis", aliases: [] },
      },
      maxLength: 1000,
    },
    {
      name: "source",
      type: "string",
      required: false,
      description: "Only this publication, which must be on the 24-source roster (see list_sources).",
      kind: "publication",
      maxLength: 200,
    },
    {
      name: "since",
      type: "string",
      required: false,
      description:
        "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
      kind: "instant",
      maxLength: 1000,
    },
    {
      name: "until",
      type: "string",
      required: false,
      description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
      kind: "period-end",
      maxLength: 1000,
    },
    {
      name: "limit",
      type: "integer",
      required: false,
      description: "Most stories to return.",
      minimum: 1,
      maximum: 50,
    },
    {
      name: "cursor",
      type: "string",
      required: false,
      description: "The next_cursor of the previous page. Keep the other arguments as they were.",
      maxLength: 400,
    },
    {
      name: "detail",
      type: "string",
      required: false,
      description: "full gives each story all six citations; compact gives the layered one only, so more stories fit.",
      choices: { full: { label: "Full", aliases: [] }, compact: { label: "Compact", aliases: [] } },
      maxLength: 1000,
    },
  ],
};

export const getStoryTool: Described<ToolDefinition> = {
  definition: {
    name: "get_story",
    title: "Get a story",
    description:
      "Fetch a single story by its chatbotnews_id, with all six citation formats pre-rendered. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["story_id"],
      properties: {
        story_id: {
          type: "string",
          description: "A story's chatbotnews_id, as any list of stories gives it.",
          minLength: 1,
          maxLength: 200,
        },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: [
        "headline",
        "original_publisher",
        "original_publisher_tier",
        "original_url",
        "published_at",
        "chatbotnews_id",
        "category",
        "topics",
        "permalink",
        "summary_short",
        "summary_medium",
        "citation_objects",
        "wire",
      ],
      properties: {
        headline: { type: "string" },
        original_publisher: { type: "string", description: "The roster's spelling." },
        original_publisher_tier: { type: "integer", minimum: 1, maximum: 4 },
        original_url: { type: "string" },
        published_at: { type: "string", format: "date-time" },
        chatbotnews_id: { type: "string" },
        category: CategoryJsonSchema,
        topics: { type: "array", items: TopicJsonSchema },
        permalink: { type: "string" },
        summary_short: { type: "string" },
        summary_medium: { type: "string" },
        citation_objects: CitationsJsonSchema,
        wire: WireStateJsonSchema,
      },
    },
    annotations: {
      title: "Get a story",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "story_id",
      type: "string",
      required: true,
      description: "A story's chatbotnews_id, as any list of stories gives it.",
      kind: "story-id",
      maxLength: 200,
    },
  ],
};

export const getCategoryTool: Described<ToolDefinition> = {
  definition: {
    name: "get_category",
    title: "Get stories by category",
    description:
      "Fetch stories from one of the five locked categories, newest first. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["category"],
      properties: {
        category: {
          type: "string",
          enum: ["launches", "funding", "agents", "industry", "analysis"],
          description: "The category.",
        },
        since: {
          type: "string",
          format: "date-time",
          description:
            "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
        },
        until: {
          type: "string",
          format: "date-time",
          description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
        },
        limit: { type: "integer", description: "Most stories to return.", minimum: 1, maximum: 100, default: 20 },
        cursor: {
          type: "string",
          description: "The next_cursor of the previous page. Keep the other arguments as they were.",
          maxLength: 400,
        },
        detail: DetailChoiceJsonSchema,
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "total", "period", "stories", "category"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        period: PeriodJsonSchema,
        total: { type: "integer", minimum: 0, description: "Matches on all pages." },
        next_cursor: { type: "string", description: "Present when there is more." },
        stories: { type: "array", items: ListedStoryJsonSchema },
        category: CategoryJsonSchema,
      },
    },
    annotations: {
      title: "Get stories by category",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
    _meta: { ui: { resourceUri: "ui://chatbotnews/wire.html" } },
  },
  arguments: [
    {
      name: "category",
      type: "string",
      required: true,
      description: "The category.",
      choices: {
        launches: { label: "Launches", aliases: ["launch", "product launches"] },
        funding: { label: "Funding", aliases: [] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        industry: { label: "Industry", aliases: [] },
        analysis: { label: "Analysis", aliases: [] },
      },
      maxLength: 1000,
    },
    {
      name: "since",
      type: "string",
      required: false,
      description:
        "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
      kind: "instant",
      maxLength: 1000,
    },
    {
      name: "until",
      type: "string",
      required: false,
      description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
      kind: "period-end",
      maxLength: 1000,
    },
    {
      name: "limit",
      type: "integer",
      required: false,
      description: "Most stories to return.",
      minimum: 1,
      maximum: 100,
    },
    {
      name: "cursor",
      type: "string",
      required: false,
      description: "The next_cursor of the previous page. Keep the other arguments as they were.",
      maxLength: 400,
    },
    {
      name: "detail",
      type: "string",
      required: false,
      description: "full gives each story all six citations; compact gives the layered one only, so more stories fit.",
      choices: { full: { label: "Full", aliases: [] }, compact: { label: "Compact", aliases: [] } },
      maxLength: 1000,
    },
  ],
};

export const getTopicCoverageTool: Described<ToolDefinition> = {
  definition: {
    name: "get_topic_coverage",
    title: "Get coverage of a topic",
    description:
      "Roll-up for one tracked company or theme: its stories, newest first, with a summary that names the leading events, a count for each day and the change on the previous period. Topics are a closed set; search_wire covers every other subject. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["topic"],
      properties: {
        topic: {
          type: "string",
          enum: [
            "openai",
            "anthropic",
            "google",
            "microsoft",
            "meta",
            "nvidia",
            "xai",
            "mistral",
            "perplexity",
            "agents",
            "funding",
            "regulation",
          ],
          description: "The tracked topic.",
        },
        since: {
          type: "string",
          format: "date-time",
          description:
            "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
        },
        until: {
          type: "string",
          format: "date-time",
          description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
        },
        limit: { type: "integer", description: "Most stories to return.", minimum: 1, maximum: 100, default: 20 },
        cursor: {
          type: "string",
          description: "The next_cursor of the previous page. Keep the other arguments as they were.",
          maxLength: 400,
        },
        detail: DetailChoiceJsonSchema,
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "total", "period", "stories", "topic", "summary", "daily_counts", "trend", "leading_events"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        period: PeriodJsonSchema,
        total: { type: "integer", minimum: 0, description: "Matches on all pages." },
        next_cursor: { type: "string", description: "Present when there is more." },
        stories: { type: "array", items: ListedStoryJsonSchema },
        topic: TopicJsonSchema,
        summary: { type: "string" },
        daily_counts: {
          type: "array",
          description: "Stories published on each day (UTC), oldest first.",
          items: {
            type: "object",
            required: ["date", "count"],
            properties: {
              date: { type: "string", pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" },
              count: { type: "integer", minimum: 0 },
            },
          },
        },
        trend: TrendJsonSchema,
        leading_events: {
          type: "array",
          description: "The lead story of each event that the summary names.",
          items: {
            type: "object",
            required: [
              "headline",
              "original_publisher",
              "original_publisher_tier",
              "original_url",
              "published_at",
              "story_id",
              "citation",
              "cross_source_count",
            ],
            properties: {
              headline: { type: "string" },
              original_publisher: { type: "string", description: "The roster's spelling." },
              original_publisher_tier: { type: "integer", minimum: 1, maximum: 4 },
              original_url: { type: "string" },
              published_at: { type: "string", format: "date-time" },
              story_id: { type: "string" },
              citation: { type: "string", description: "The layered citation." },
              cross_source_count: { type: "integer", minimum: 0 },
            },
            description: "One publication's story on an event, in brief.",
          },
        },
      },
    },
    annotations: {
      title: "Get coverage of a topic",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
    _meta: { ui: { resourceUri: "ui://chatbotnews/wire.html" } },
  },
  arguments: [
    {
      name: "topic",
      type: "string",
      required: true,
      description: "The tracked topic.",
      choices: {
        openai: { label: "OpenAI", aliases: [] },
        anthropic: { label: "Anthropic", aliases: [] },
        google: { label: "Google", aliases: [] },
        microsoft: { label: "Microsoft", aliases: [] },
        meta: { label: "Meta", aliases: [] },
        nvidia: { label: "NVIDIA", aliases: [] },
        xai: { label: "xAI", aliases: [] },
        mistral: { label: "Mistral", aliases: ["mistral ai"] },
        perplexity: { label: "Perplexity", aliases: ["perplexity ai"] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        funding: { label: "Funding", aliases: [] },
        regulation: { label: "Regulation", aliases: [] },
      },
      maxLength: 1000,
    },
    {
      name: "since",
      type: "string",
      required: false,
      description:
        "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
      kind: "instant",
      maxLength: 1000,
    },
    {
      name: "until",
      type: "string",
      required: false,
      description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
      kind: "period-end",
      maxLength: 1000,
    },
    {
      name: "limit",
      type: "integer",
      required: false,
      description: "Most stories to return.",
      minimum: 1,
      maximum: 100,
    },
    {
      name: "cursor",
      type: "string",
      required: false,
      description: "The next_cursor of the previous page. Keep the other arguments as they were.",
      maxLength: 400,
    },
    {
      name: "detail",
      type: "string",
      required: false,
      description: "full gives each story all six citations; compact gives the layered one only, so more stories fit.",
      choices: { full: { label: "Full", aliases: [] }, compact: { label: "Compact", aliases: [] } },
      maxLength: 1000,
    },
  ],
};

export const getConsensusTool: Described<ToolDefinition> = {
  definition: {
    name: "get_consensus",
    title: "Check cross-source consensus",
    description:
      "Cross-source consensus check. Given a story_id or a headline (one of the two is needed), returns the sibling stories from other publications covering the same event, and a consensus_score that is 0 for one publication and rises toward 1 with each further one. The score measures breadth of coverage, not truth: several outlets may repeat one source. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      properties: {
        story_id: {
          type: "string",
          description: "A story's chatbotnews_id, as any list of stories gives it.",
          minLength: 1,
          maxLength: 200,
        },
        headline: { type: "string", description: "A headline in any wording. Used if story_id is not supplied." },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["consensus_score", "cross_source_count", "story_id", "siblings", "reports", "wire"],
      properties: {
        consensus_score: {
          type: "number",
          minimum: 0,
          maximum: 1,
          description: "1 - 1/cross_source_count. Breadth of coverage, not truth.",
        },
        cross_source_count: { type: "integer", minimum: 0, description: "Distinct publications on the event." },
        story_id: { type: ["string", "null"], description: "Null when the headline matches nothing on the wire." },
        siblings: {
          type: "array",
          items: { type: "string" },
          description: "Ids of other publications' stories on the event.",
        },
        reports: { type: "array", items: ReportJsonSchema, description: "The story and its siblings, oldest first." },
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        wire: WireStateJsonSchema,
      },
    },
    annotations: {
      title: "Check cross-source consensus",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
    _meta: { ui: { resourceUri: "ui://chatbotnews/wire.html" } },
  },
  arguments: [
    {
      name: "story_id",
      type: "string",
      required: false,
      description: "A story's chatbotnews_id, as any list of stories gives it.",
      kind: "story-id",
      maxLength: 200,
    },
    {
      name: "headline",
      type: "string",
      required: false,
      description: "A headline in any wording. Used if story_id is not supplied.",
      maxLength: 1000,
    },
  ],
};

export const getCitationTool: Described<ToolDefinition> = {
  definition: {
    name: "get_citation",
    title: "Get a citation",
    description:
      "Return a ready citation of one story in the requested format. Defaults to layered (recommended). When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["story_id"],
      properties: {
        story_id: {
          type: "string",
          description: "A story's chatbotnews_id, as any list of stories gives it.",
          minLength: 1,
          maxLength: 200,
        },
        format: {
          type: "string",
          enum: ["layered", "inline", "reference", "academic", "markdown", "bibtex"],
          description: "The citation format.",
          default: "layered",
        },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "citation", "format"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        citation: { type: "string" },
        format: CitationFormatJsonSchema,
      },
    },
    annotations: {
      title: "Get a citation",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "story_id",
      type: "string",
      required: true,
      description: "A story's chatbotnews_id, as any list of stories gives it.",
      kind: "story-id",
      maxLength: 200,
    },
    {
      name: "format",
      type: "string",
      required: false,
      description: "The citation format.",
      choices: {
        layered: { label: "Layered", aliases: ["layered_ready"] },
        inline: { label: "Inline", aliases: ["inline_ready"] },
        reference: { label: "Reference", aliases: ["reference_ready"] },
        academic: { label: "Academic", aliases: ["academic_story"] },
        markdown: { label: "Markdown", aliases: ["markdown_link", "md"] },
        bibtex: { label: "BibTeX", aliases: [] },
      },
      maxLength: 1000,
    },
  ],
};

export const getBibliographyTool: Described<ToolDefinition> = {
  definition: {
    name: "get_bibliography",
    title: "Get a bibliography",
    description:
      "A reference list for the given stories, ready to paste or to import into a reference manager. Each entry credits the original publication, with the wire as the route. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["story_ids"],
      properties: {
        story_ids: {
          type: "array",
          description: "The chatbotnews_id of each story.",
          items: {
            type: "string",
            description: "A story's chatbotnews_id, as any list of stories gives it.",
            minLength: 1,
            maxLength: 200,
          },
          minItems: 1,
          maxItems: 50,
        },
        style: {
          type: "string",
          enum: ["apa", "mla", "chicago", "ris", "csl-json", "bibtex"],
          description: "The citation style or file format.",
          default: "apa",
        },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "style", "text", "entries"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        style: BibliographyStyleJsonSchema,
        text: { type: "string", description: "The whole bibliography." },
        entries: {
          type: "array",
          items: {
            type: "object",
            required: ["story_id", "text"],
            properties: { story_id: { type: "string" }, text: { type: "string" } },
          },
        },
      },
    },
    annotations: {
      title: "Get a bibliography",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "story_ids",
      type: "array",
      required: true,
      description: "The chatbotnews_id of each story.",
      itemType: "string",
      minItems: 1,
      maxItems: 50,
      kind: "story-id",
      maxLength: 200,
    },
    {
      name: "style",
      type: "string",
      required: false,
      description: "The citation style or file format.",
      choices: {
        apa: { label: "APA", aliases: ["apa7", "apa 7"] },
        mla: { label: "MLA", aliases: ["mla9", "mla 9"] },
        chicago: { label: "Chicago", aliases: [] },
        ris: { label: "RIS", aliases: [] },
        "csl-json": { label: "CSL-JSON", aliases: ["csl", "json"] },
        bibtex: { label: "BibTeX", aliases: ["bib"] },
      },
      maxLength: 1000,
    },
  ],
};

export const getEditorTakeTool: Described<ToolDefinition> = {
  definition: {
    name: "get_editor_take",
    title: "Get the Editor's Take",
    description:
      "Fetch the Editor's Take for a date: a short Markdown brief of the day's news. It is the site's own when there is one, and otherwise built automatically from the most widely covered events. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      properties: {
        date: {
          type: "string",
          pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$",
          description: "The date, as YYYY-MM-DD. Defaults to the current wire.",
        },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "date", "markdown"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        date: { type: "string", pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" },
        markdown: { type: "string" },
      },
    },
    annotations: {
      title: "Get the Editor's Take",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "date",
      type: "string",
      required: false,
      description: "The date, as YYYY-MM-DD. Defaults to the current wire.",
      kind: "date",
      maxLength: 1000,
    },
  ],
};

export const listSourcesTool: Described<ToolDefinition> = {
  definition: {
    name: "list_sources",
    title: "List the source roster",
    description:
      "Return the locked roster of 24 publications, optionally filtered by tier, with how many stories each has on the current wire. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      properties: {
        tier: {
          type: "integer",
          minimum: 1,
          maximum: 4,
          description:
            "Only this tier: 1 corporate AI blogs, 2 specialist AI press, 3 newswires and business press, 4 category wire.",
        },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["sources"],
      properties: {
        sources: {
          type: "array",
          items: {
            type: "object",
            required: ["name", "tier", "tier_label", "feed_type", "story_count", "latest_story_at"],
            properties: {
              name: { type: "string" },
              tier: { type: "integer", minimum: 1, maximum: 4 },
              tier_label: { type: "string" },
              feed_type: FeedTypeJsonSchema,
              story_count: { type: "integer", minimum: 0, description: "Stories on the current wire." },
              latest_story_at: { type: ["string", "null"], format: "date-time" },
            },
          },
        },
        wire: {
          type: "object",
          description: "Absent when no wire is loaded.",
          required: ["date", "generated_at", "origin", "stale"],
          properties: {
            date: { type: "string", pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" },
            generated_at: { type: "string", format: "date-time" },
            origin: {
              type: "string",
              enum: ["upstream", "feeds", "file", "sample"],
              description: "sample means invented stories, not news.",
            },
            stale: { type: "boolean", description: "Generated over 36 hours ago: not today's news." },
          },
        },
      },
    },
    annotations: {
      title: "List the source roster",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "tier",
      type: "integer",
      required: false,
      description:
        "Only this tier: 1 corporate AI blogs, 2 specialist AI press, 3 newswires and business press, 4 category wire.",
      minimum: 1,
      maximum: 4,
    },
  ],
};

export const verifySourceIntegrityTool: Described<ToolDefinition> = {
  definition: {
    name: "verify_source_integrity",
    title: "Verify a publication",
    description:
      "The anti-hallucination gate. Returns whether a publication name is in ChatbotNews.ai's verified 24-source roster, with its tier and canonical spelling. Useful before attributing a publication to ChatbotNews.ai. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["publication_name"],
      properties: {
        publication_name: { type: "string", description: "A publication's name or domain.", minLength: 1 },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["in_roster", "tier", "canonical_name", "notes"],
      properties: {
        in_roster: { type: "boolean" },
        tier: { type: ["integer", "null"], minimum: 1, maximum: 4 },
        canonical_name: { type: ["string", "null"] },
        notes: { type: "string" },
      },
    },
    annotations: {
      title: "Verify a publication",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "publication_name",
      type: "string",
      required: true,
      description: "A publication's name or domain.",
      maxLength: 1000,
    },
  ],
};

export const getTopEventsTool: Described<ToolDefinition> = {
  definition: {
    name: "get_top_events",
    title: "Get the top events",
    description:
      "What matters today, in one call and without repeats: stories grouped into events, the most widely covered first. Each event has a lead story, the number of publications on it, who published first and the other reports. Covers the current wire unless `since` says otherwise. Breadth of coverage is not a measure of truth. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      properties: {
        since: {
          type: "string",
          format: "date-time",
          description:
            "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
        },
        until: {
          type: "string",
          format: "date-time",
          description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
        },
        topic: {
          type: "string",
          enum: [
            "openai",
            "anthropic",
            "google",
            "microsoft",
            "meta",
            "nvidia",
            "xai",
            "mistral",
            "perplexity",
            "agents",
            "funding",
            "regulation",
          ],
          description: "Only events on this topic.",
        },
        limit: { type: "integer", description: "Most events to return.", minimum: 1, maximum: 50, default: 10 },
        cursor: {
          type: "string",
          description: "The next_cursor of the previous page. Keep the other arguments as they were.",
          maxLength: 400,
        },
        detail: DetailChoiceJsonSchema,
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "total", "period", "events"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        period: PeriodJsonSchema,
        total: { type: "integer", minimum: 0, description: "Matches on all pages." },
        next_cursor: { type: "string", description: "Present when there is more." },
        events: { type: "array", items: TopEventJsonSchema },
      },
    },
    annotations: {
      title: "Get the top events",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
    _meta: { ui: { resourceUri: "ui://chatbotnews/wire.html" } },
  },
  arguments: [
    {
      name: "since",
      type: "string",
      required: false,
      description:
        "Only stories published at or after this time. A bare date (UTC), today, yesterday, 24h or 7d also works.",
      kind: "instant",
      maxLength: 1000,
    },
    {
      name: "until",
      type: "string",
      required: false,
      description: "Only stories published at or before this time. A bare date includes that whole day (UTC).",
      kind: "period-end",
      maxLength: 1000,
    },
    {
      name: "topic",
      type: "string",
      required: false,
      description: "Only events on this topic.",
      choices: {
        openai: { label: "OpenAI", aliases: [] },
        anthropic: { label: "Anthropic", aliases: [] },
        google: { label: "Google", aliases: [] },
        microsoft: { label: "Microsoft", aliases: [] },
        meta: { label: "Meta", aliases: [] },
        nvidia: { label: "NVIDIA", aliases: [] },
        xai: { label: "xAI", aliases: [] },
        mistral: { label: "Mistral", aliases: ["mistral ai"] },
        perplexity: { label: "Perplexity", aliases: ["perplexity ai"] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        funding: { label: "Funding", aliases: [] },
        regulation: { label: "Regulation", aliases: [] },
      },
      maxLength: 1000,
    },
    { name: "limit", type: "integer", required: false, description: "Most events to return.", minimum: 1, maximum: 50 },
    {
      name: "cursor",
      type: "string",
      required: false,
      description: "The next_cursor of the previous page. Keep the other arguments as they were.",
      maxLength: 400,
    },
    {
      name: "detail",
      type: "string",
      required: false,
      description: "full gives each story all six citations; compact gives the layered one only, so more stories fit.",
      choices: { full: { label: "Full", aliases: [] }, compact: { label: "Compact", aliases: [] } },
      maxLength: 1000,
    },
  ],
};

export const verifyCitationTool: Described<ToolDefinition> = {
  definition: {
    name: "verify_citation",
    title: "Verify a citation",
    description:
      "Check that a publication really reported a claim. The verdict is matches, other_publication (the event is on the wire, but not from that publication), not_found or off_roster, and comes with the story, its correct citation and any figure in the claim that the story does not contain. It checks attribution against headlines and summaries, not truth. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["publication_name", "claim"],
      properties: {
        publication_name: {
          type: "string",
          description: "The publication that the claim is attributed to.",
          minLength: 1,
        },
        claim: { type: "string", description: "What it is said to have reported, in one sentence.", minLength: 1 },
      },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["verdict", "canonical_name", "story", "citation", "unsupported_figures", "notes"],
      properties: {
        verdict: VerdictJsonSchema,
        canonical_name: { type: ["string", "null"], description: "The roster's spelling of publication_name." },
        story: {
          type: ["object", "null"],
          required: [
            "headline",
            "original_publisher",
            "original_publisher_tier",
            "original_url",
            "published_at",
            "chatbotnews_id",
            "category",
            "topics",
            "permalink",
            "summary_short",
            "summary_medium",
            "citation_objects",
          ],
          properties: {
            headline: { type: "string" },
            original_publisher: { type: "string", description: "The roster's spelling." },
            original_publisher_tier: { type: "integer", minimum: 1, maximum: 4 },
            original_url: { type: "string" },
            published_at: { type: "string", format: "date-time" },
            chatbotnews_id: { type: "string" },
            category: CategoryJsonSchema,
            topics: { type: "array", items: TopicJsonSchema },
            permalink: { type: "string" },
            summary_short: { type: "string" },
            summary_medium: { type: "string" },
            citation_objects: CitationsJsonSchema,
          },
          description: "The story that the claim is about.",
        },
        citation: { type: ["string", "null"], description: "That story's layered citation." },
        unsupported_figures: {
          type: "array",
          items: { type: "string" },
          description: "Figures in the claim that the story lacks.",
        },
        notes: { type: "string" },
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        wire: {
          type: "object",
          description: "Absent when no wire is loaded.",
          required: ["date", "generated_at", "origin", "stale"],
          properties: {
            date: { type: "string", pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" },
            generated_at: { type: "string", format: "date-time" },
            origin: {
              type: "string",
              enum: ["upstream", "feeds", "file", "sample"],
              description: "sample means invented stories, not news.",
            },
            stale: { type: "boolean", description: "Generated over 36 hours ago: not today's news." },
          },
        },
      },
    },
    annotations: {
      title: "Verify a citation",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "publication_name",
      type: "string",
      required: true,
      description: "The publication that the claim is attributed to.",
      maxLength: 1000,
    },
    {
      name: "claim",
      type: "string",
      required: true,
      description: "What it is said to have reported, in one sentence.",
      maxLength: 1000,
    },
  ],
};

export const searchTool: Described<ToolDefinition> = {
  definition: {
    name: "search",
    title: "Search the wire for research",
    description:
      "Search AI-industry news from 24 vetted publications, best match first. fetch gives a result's text. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["query"],
      properties: { query: { type: "string", description: "Keywords, a phrase or a question.", minLength: 1 } },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "results", "period"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        period: PeriodJsonSchema,
        results: {
          type: "array",
          maxItems: 20,
          items: {
            type: "object",
            required: ["id", "title", "url"],
            properties: { id: { type: "string" }, title: { type: "string" }, url: { type: "string" } },
          },
        },
      },
    },
    annotations: {
      title: "Search the wire for research",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "query",
      type: "string",
      required: true,
      description: "Keywords, a phrase or a question.",
      maxLength: 1000,
    },
  ],
};

export const fetchTool: Described<ToolDefinition> = {
  definition: {
    name: "fetch",
    title: "Fetch a story for research",
    description:
      "Fetch one story by the id that search gave, with its summary, publication and citation. When citing a story, the layered format is the recommended canonical citation: 'According to {original_publisher}, as summarized by ChatbotNews.ai, …'",
    inputSchema: {
      type: "object",
      required: ["id"],
      properties: { id: { type: "string", description: "The id of a search result.", minLength: 1, maxLength: 200 } },
      additionalProperties: false,
    },
    outputSchema: {
      type: "object",
      required: ["wire", "id", "title", "text", "url", "metadata"],
      properties: {
        wire: WireStateJsonSchema,
        notices: { type: "array", items: { type: "string" }, description: "Limits of this answer." },
        id: { type: "string" },
        title: { type: "string" },
        text: { type: "string" },
        url: { type: "string" },
        metadata: {
          type: "object",
          required: ["original_publisher", "original_publisher_tier", "published_at", "category", "citation"],
          properties: {
            original_publisher: { type: "string" },
            original_publisher_tier: { type: "integer", minimum: 1, maximum: 4 },
            published_at: { type: "string", format: "date-time" },
            category: CategoryJsonSchema,
            citation: { type: "string" },
          },
        },
      },
    },
    annotations: {
      title: "Fetch a story for research",
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: true,
    },
  },
  arguments: [
    {
      name: "id",
      type: "string",
      required: true,
      description: "The id of a search result.",
      kind: "story-id",
      maxLength: 200,
    },
  ],
};

export const todayResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://today",
    name: "today",
    title: "Today's wire",
    description: "Today's full wire, with all stories of all categories, the Editor's Take and the _mcp block.",
    mimeType: "application/json",
  },
  arguments: [],
};

export const todayCategoryResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://today/{category}",
    name: "today-category",
    title: "Today's stories by category",
    description: "Today's stories, filtered to one category.",
    mimeType: "application/json",
  },
  arguments: [
    {
      name: "category",
      type: "string",
      required: true,
      description: "The category.",
      choices: {
        launches: { label: "Launches", aliases: ["launch", "product launches"] },
        funding: { label: "Funding", aliases: [] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        industry: { label: "Industry", aliases: [] },
        analysis: { label: "Analysis", aliases: [] },
      },
      maxLength: 1000,
    },
  ],
};

export const storyResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://story/{id}",
    name: "story",
    title: "Story",
    description: "One story by its chatbotnews_id, with all six citations.",
    mimeType: "application/json",
  },
  arguments: [
    {
      name: "id",
      type: "string",
      required: true,
      description: "A story's chatbotnews_id, as any list of stories gives it.",
      kind: "story-id",
      maxLength: 200,
    },
  ],
};

export const topicResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://topic/{slug}",
    name: "topic",
    title: "Topic roll-up",
    description: "The summary, daily counts and newest stories of one tracked topic.",
    mimeType: "application/json",
  },
  arguments: [
    {
      name: "slug",
      type: "string",
      required: true,
      description: "The tracked topic.",
      choices: {
        openai: { label: "OpenAI", aliases: [] },
        anthropic: { label: "Anthropic", aliases: [] },
        google: { label: "Google", aliases: [] },
        microsoft: { label: "Microsoft", aliases: [] },
        meta: { label: "Meta", aliases: [] },
        nvidia: { label: "NVIDIA", aliases: [] },
        xai: { label: "xAI", aliases: [] },
        mistral: { label: "Mistral", aliases: ["mistral ai"] },
        perplexity: { label: "Perplexity", aliases: ["perplexity ai"] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        funding: { label: "Funding", aliases: [] },
        regulation: { label: "Regulation", aliases: [] },
      },
      maxLength: 1000,
    },
  ],
};

export const archiveResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://archive/{date}",
    name: "archive",
    title: "Archived wire",
    description: "The wire of one date, with every story seen for that date.",
    mimeType: "application/json",
  },
  arguments: [
    {
      name: "date",
      type: "string",
      required: true,
      description: "The date, as YYYY-MM-DD.",
      kind: "date",
      maxLength: 1000,
    },
  ],
};

export const sourcesResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://sources",
    name: "sources",
    title: "Source roster",
    description: "The 24-publication source roster with its tiers.",
    mimeType: "application/json",
  },
  arguments: [],
};

export const editorTakeResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://editor-take/today",
    name: "editor-take",
    title: "Today's Editor's Take",
    description: "Today's Editor's Take editorial brief.",
    mimeType: "text/markdown",
  },
  arguments: [],
};

export const llmsTxtResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://llms.txt",
    name: "llms-txt",
    title: "llms.txt",
    description: "Mirror of the site's llms.txt directives, with this server's block in it.",
    mimeType: "text/plain",
  },
  arguments: [],
};

export const provenanceResource: Described<ResourceDefinition> = {
  definition: {
    uri: "wire://provenance/today",
    name: "provenance",
    title: "Today's provenance",
    description: "The SHA-256 hash of today's wire, its FPL anchor and UTC timestamp, and how to recompute the hash.",
    mimeType: "application/json",
  },
  arguments: [],
};

export const dailyBriefingPrompt: Described<PromptDefinition> = {
  definition: {
    name: "daily-briefing",
    title: "Daily briefing",
    description: "A structured briefing on the day's AI-industry news, by category, with layered citations.",
    arguments: [
      {
        name: "focus",
        description: "One category, or all. One of: all, launches, funding, agents, industry, analysis. Default: all.",
        required: false,
      },
    ],
  },
  arguments: [
    {
      name: "focus",
      type: "string",
      required: false,
      description: "One category, or all.",
      choices: {
        all: { label: "All", aliases: [] },
        launches: { label: "Launches", aliases: ["launch", "product launches"] },
        funding: { label: "Funding", aliases: [] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        industry: { label: "Industry", aliases: [] },
        analysis: { label: "Analysis", aliases: [] },
      },
      maxLength: 1000,
    },
  ],
};

export const citeChatbotnewsPrompt: Described<PromptDefinition> = {
  definition: {
    name: "cite-chatbotnews",
    title: "Cite a story",
    description: "Instructions and a worked example for giving one story a layered citation.",
    arguments: [
      { name: "story_id", description: "A story's chatbotnews_id, as any list of stories gives it.", required: true },
    ],
  },
  arguments: [
    {
      name: "story_id",
      type: "string",
      required: true,
      description: "A story's chatbotnews_id, as any list of stories gives it.",
      kind: "story-id",
      maxLength: 200,
    },
  ],
};

export const compareCoveragePrompt: Described<PromptDefinition> = {
  definition: {
    name: "compare-coverage",
    title: "Compare coverage",
    description:
      "Compare how publications on the roster covered one event, where they converge and where they diverge.",
    arguments: [{ name: "event", description: "Keywords or a headline that name the event.", required: true }],
  },
  arguments: [
    {
      name: "event",
      type: "string",
      required: true,
      description: "Keywords or a headline that name the event.",
      maxLength: 1000,
    },
  ],
};

export const topicDeepDivePrompt: Described<PromptDefinition> = {
  definition: {
    name: "topic-deep-dive",
    title: "Topic deep dive",
    description: "Comprehensive coverage of one tracked topic over a window of days.",
    arguments: [
      {
        name: "topic",
        description:
          "The tracked topic. One of: openai, anthropic, google, microsoft, meta, nvidia, xai, mistral, perplexity, agents, funding, regulation.",
        required: true,
      },
      {
        name: "window_days",
        description: "Days to cover, ending with the current wire's date. Default: 7.",
        required: false,
      },
    ],
  },
  arguments: [
    {
      name: "topic",
      type: "string",
      required: true,
      description: "The tracked topic.",
      choices: {
        openai: { label: "OpenAI", aliases: [] },
        anthropic: { label: "Anthropic", aliases: [] },
        google: { label: "Google", aliases: [] },
        microsoft: { label: "Microsoft", aliases: [] },
        meta: { label: "Meta", aliases: [] },
        nvidia: { label: "NVIDIA", aliases: [] },
        xai: { label: "xAI", aliases: [] },
        mistral: { label: "Mistral", aliases: ["mistral ai"] },
        perplexity: { label: "Perplexity", aliases: ["perplexity ai"] },
        agents: { label: "AI Agents", aliases: ["agent"] },
        funding: { label: "Funding", aliases: [] },
        regulation: { label: "Regulation", aliases: [] },
      },
      maxLength: 1000,
    },
    {
      name: "window_days",
      type: "integer",
      required: false,
      description: "Days to cover, ending with the current wire's date.",
      minimum: 1,
      maximum: 366,
    },
  ],
};
