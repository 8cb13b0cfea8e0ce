// Generated from spec/mcp.yaml by `npm run generate`. Do not edit.

import * as z from "zod";

export const Category = z.enum(["launches", "funding", "agents", "industry", "analysis"]);
export type Category = z.output<typeof Category>;

export const Focus = z.enum(["all", "launches", "funding", "agents", "industry", "analysis"]);
export type Focus = z.output<typeof Focus>;

export const Topic = z.enum([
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
]);
export type Topic = z.output<typeof Topic>;

export const CitationFormat = z.enum(["layered", "inline", "reference", "academic", "markdown", "bibtex"]);
export type CitationFormat = z.output<typeof CitationFormat>;

export const BibliographyStyle = z.enum(["apa", "mla", "chicago", "ris", "csl-json", "bibtex"]);
export type BibliographyStyle = z.output<typeof BibliographyStyle>;

export const Detail = z.enum(["full", "compact"]);
export type Detail = z.output<typeof Detail>;

export const StorySort = z.enum(["relevance", "newest", "oldest"]);
export type StorySort = z.output<typeof StorySort>;

export const EventSort = z.enum(["coverage", "newest", "amount"]);
export type EventSort = z.output<typeof EventSort>;

export const Origin = z.enum(["upstream", "feeds", "file", "sample"]);
export type Origin = z.output<typeof Origin>;

export const FeedType = z.enum(["rss", "atom", "google-news"]);
export type FeedType = z.output<typeof FeedType>;

export const Coverage = z.enum(["read", "failing", "not_read", "unknown"]);
export type Coverage = z.output<typeof Coverage>;

export const Verdict = z.enum(["matches", "other_publication", "not_found", "off_roster"]);
export type Verdict = z.output<typeof Verdict>;

export const ProblemKind = z.enum(["figure", "name", "negation", "certainty", "roles", "detail"]);
export type ProblemKind = z.output<typeof ProblemKind>;

export const Day = z.string().regex(/^[0-9]{4}-[0-9]{2}-[0-9]{2}$/u);
export type Day = z.output<typeof Day>;

export const Instant = z.iso.datetime({ offset: true });
export type Instant = z.output<typeof Instant>;

export const Sha256 = z.string().regex(/^[0-9a-f]{64}$/u);
export type Sha256 = z.output<typeof Sha256>;

export const Tier = z.number().int().gte(1).lte(4);
export type Tier = z.output<typeof Tier>;

export const Count = z.number().int().gte(0);
export type Count = z.output<typeof Count>;

/** A story's chatbotnews_id, as any list of stories gives it. */
export const StoryId = z.string().min(1).max(200);
export type StoryId = z.output<typeof StoryId>;

/** Earliest publication time (UTC): a date or time, today, yesterday, 24h, 7d or this month. */
export const Since = Instant;
export type Since = z.output<typeof Since>;

/** Latest publication time. A date includes that whole day. */
export const Until = Instant;
export type Until = z.output<typeof Until>;

/** Keywords, a "quoted phrase" or a question. OR separates alternatives, -word excludes, * is everything. */
export const Query = z.string().min(1);
export type Query = z.output<typeof Query>;

/** The previous page's next_cursor. Keep the other arguments. */
export const Cursor = z.string().max(400);
export type Cursor = z.output<typeof Cursor>;

/** compact gives only the layered citation, so more stories fit. */
export const DetailChoice = Detail.default("full");
export type DetailChoice = z.output<typeof DetailChoice>;

/** Most stories to return. */
export const ListLimit = z.number().int().gte(1).lte(100).default(20);
export type ListLimit = z.output<typeof ListLimit>;

/** The wire that this result was drawn from. */
export const WireState = z.object({
  date: Day,
  generated_at: Instant,
  /** sample means invented stories, not news. */
  origin: Origin,
  /** Generated over 36 hours ago: not today's news. */
  stale: z.boolean(),
});
export type WireState = z.output<typeof WireState>;

/** Limits of this answer, and any argument that was ignored. */
export const Notices = z.array(z.string());
export type Notices = z.output<typeof Notices>;

export const FromWire = z.object({
  /** The wire that this result was drawn from. */
  wire: WireState,
  /** Limits of this answer, and any argument that was ignored. */
  notices: Notices.optional(),
});
export type FromWire = z.output<typeof FromWire>;

/** The dates that were searched. */
export const Period = z.object({
  from: Day,
  to: Day,
});
export type Period = z.output<typeof Period>;

export const Page = FromWire.extend({
  /** The dates that were searched. */
  period: Period,
  /** Matches on all pages. */
  total: Count,
  /** Present when there is more. */
  next_cursor: z.string().optional(),
  /** All the arguments of the call for the next page. */
  next_arguments: z.looseObject({}).optional(),
});
export type Page = z.output<typeof Page>;

export const ListedCitations = z.object({
  /** The recommended citation. */
  layered_ready: z.string(),
  inline_ready: z.string().optional(),
  reference_ready: z.string().optional(),
  academic_story: z.string().optional(),
  markdown_link: z.string().optional(),
  bibtex: z.string().optional(),
});
export type ListedCitations = z.output<typeof ListedCitations>;

export const Citations = ListedCitations.extend({
  inline_ready: z.string(),
  reference_ready: z.string(),
  academic_story: z.string(),
  markdown_link: z.string(),
  bibtex: z.string(),
});
export type Citations = z.output<typeof Citations>;

export const Attribution = z.object({
  headline: z.string(),
  /** The roster's spelling. */
  original_publisher: z.string(),
  original_publisher_tier: Tier,
  original_url: z.string(),
  published_at: Instant,
});
export type Attribution = z.output<typeof Attribution>;

export const StoryFacts = Attribution.extend({
  chatbotnews_id: z.string(),
  category: Category,
  topics: z.array(Topic),
  permalink: z.string(),
  summary_short: z.string(),
  summary_medium: z.string(),
});
export type StoryFacts = z.output<typeof StoryFacts>;

export const Story = StoryFacts.extend({
  citation_objects: Citations,
});
export type Story = z.output<typeof Story>;

export const ListedStory = StoryFacts.extend({
  /** Publications on this story's event, its own included. */
  cross_source_count: Count.optional(),
  citation_objects: ListedCitations,
});
export type ListedStory = z.output<typeof ListedStory>;

export const StoryPage = Page.extend({
  stories: z.array(ListedStory),
});
export type StoryPage = z.output<typeof StoryPage>;

/** One publication's story on an event, in brief. */
export const Report = Attribution.extend({
  story_id: z.string(),
  /** The layered citation. */
  citation: z.string(),
});
export type Report = z.output<typeof Report>;

export const Breadth = z.object({
  /** 1 - 1/cross_source_count. Breadth of coverage, not truth. */
  consensus_score: z.number().gte(0).lte(1),
  /** Distinct publications on the event. */
  cross_source_count: Count,
});
export type Breadth = z.output<typeof Breadth>;

export const TopEvent = Breadth.extend({
  lead_story: ListedStory,
  /** Who published first among the stories on the wire. */
  first_publisher: z.string(),
  first_published_at: Instant,
  /** First reported within the period. */
  is_new: z.boolean(),
  /** The deal's own size in US dollars, never a valuation. Null when unsure. */
  amount_usd: z.number().nullable(),
  /** Oldest first. */
  other_reports: z.array(Report),
});
export type TopEvent = z.output<typeof TopEvent>;

/** What the claim asserts and the story does not back. */
export const Problems = z.array(
  z.object({
    kind: ProblemKind,
    claim_text: z.string(),
    /** Null when the headline and summary have no counterpart. */
    story_text: z.string().nullable(),
  }),
);
export type Problems = z.output<typeof Problems>;

/** The period since `since` (else the wire's last seven days) against the equal period before it. */
export const Trend = z.object({
  from: Instant,
  to: Instant,
  count: Count,
  /** Null when the history does not reach back that far. */
  previous_count: z.number().int().nullable(),
  /** count - previous_count. */
  change: z.number().int().nullable(),
});
export type Trend = z.output<typeof Trend>;

export const StoryOnWire = Story.extend({
  /** Limits of this answer, and any argument that was ignored. */
  notices: Notices.optional(),
  /** The wire that this result was drawn from. */
  wire: WireState,
});
export type StoryOnWire = z.output<typeof StoryOnWire>;

export const TopicCoverage = StoryPage.extend({
  topic: Topic,
  summary: z.string(),
  /** Stories published on each day (UTC), oldest first. */
  daily_counts: z.array(
    z.object({
      date: Day,
      count: Count,
    }),
  ),
  /** The period since `since` (else the wire's last seven days) against the equal period before it. */
  trend: Trend,
  /** The lead story of each event that the summary names. */
  leading_events: z.array(
    Report.extend({
      cross_source_count: Count,
    }),
  ),
});
export type TopicCoverage = z.output<typeof TopicCoverage>;

export const SourceList = z.object({
  sources: z.array(
    z.object({
      name: z.string(),
      tier: Tier,
      tier_label: z.string(),
      feed_type: FeedType,
      /** Stories on the current wire. */
      story_count: Count,
      latest_story_at: z.iso.datetime({ offset: true }).nullable(),
      /** Unless this is read, having no story does not mean that the publication had nothing to say. */
      coverage: Coverage,
      /** How it is read, or why it is not. */
      coverage_detail: z.string(),
      /** Its newest story in the whole archive. */
      last_story_at: z.iso.datetime({ offset: true }).nullable(),
    }),
  ),
  /** Limits of this answer, and any argument that was ignored. */
  notices: Notices.optional(),
  /** Absent when no wire is loaded. */
  wire: WireState.optional(),
});
export type SourceList = z.output<typeof SourceList>;

/** §3.3: a whole wire, as /api/today.json gives it. The upstream document's other fields are kept. */
export const WireDocument = z.looseObject({
  /** What this server adds. It is not hashed. */
  _mcp: z.object({
    spec_version: z.string(),
    wire_sha256: Sha256,
    source_roster_count: Count,
    source_roster_locked: z.boolean(),
    source_roster_fingerprint: Sha256,
    preferred_citation_format: CitationFormat,
    license: z.string(),
    /** Stories of the source that are not served. */
    withheld: Count,
    /** The number withheld for each reason. */
    withheld_reasons: z.looseObject({}),
    origin: Origin,
    stale: z.boolean(),
    /** The wire that this result was drawn from. */
    wire: WireState,
    /** Present when the wire is stale or a sample. */
    warning: z.string().optional(),
  }),
  wire_date: Day,
  generated_at: Instant,
  /** Markdown. */
  editor_take: z.string(),
  stories: z.array(Story),
});
export type WireDocument = z.output<typeof WireDocument>;

/** The input of a resource or prompt that takes no arguments. */
export const NoInput = z.strictObject({});
export type NoInput = z.output<typeof NoInput>;

/** The arguments of the tool search_wire. */
export const SearchWireInput = z.strictObject({
  /** Keywords, a "quoted phrase" or a question. OR separates alternatives, -word excludes, * is everything. */
  query: Query,
  /** Only this category. */
  category: Category.optional(),
  /**
   * Only this publication. On the roster: Google AI Blog, OpenAI Blog, Anthropic Blog, NVIDIA Blog, Microsoft AI
   * Blog, Meta AI Blog, AWS AI Blog, TechCrunch, VentureBeat, The Verge, Wired, ZDNet, Ars Technica, Reuters,
   * Bloomberg, Financial Times, MIT Technology Review, The Register, Axios, Fortune, Engadget, The Information,
   * Semafor, Google News.
   */
  source: z.string().max(200).optional(),
  /** Earliest publication time (UTC): a date or time, today, yesterday, 24h, 7d or this month. */
  since: Since.optional(),
  /** Latest publication time. A date includes that whole day. */
  until: Until.optional(),
  /** The order. */
  sort: StorySort.default("relevance"),
  /** Most stories to return. */
  limit: z.number().int().gte(1).lte(50).default(10),
  /** The previous page's next_cursor. Keep the other arguments. */
  cursor: Cursor.optional(),
  /** compact gives only the layered citation, so more stories fit. */
  detail: DetailChoice,
});
export type SearchWireInput = z.output<typeof SearchWireInput>;

/** The structured result of search_wire. */
export const SearchWireOutput = StoryPage.extend({
  /** Matches before the period. An earlier since reaches them. */
  earlier_matches: Count,
});
export type SearchWireOutput = z.output<typeof SearchWireOutput>;

/** The arguments of the tool get_story. */
export const GetStoryInput = z.strictObject({
  /** A story's chatbotnews_id, as any list of stories gives it. */
  story_id: StoryId,
});
export type GetStoryInput = z.output<typeof GetStoryInput>;

/** The structured result of get_story. */
export const GetStoryOutput = StoryOnWire;
export type GetStoryOutput = z.output<typeof GetStoryOutput>;

/** The arguments of the tool get_category. */
export const GetCategoryInput = z.strictObject({
  /** The category. */
  category: Category,
  /** Earliest publication time (UTC): a date or time, today, yesterday, 24h, 7d or this month. */
  since: Since.optional(),
  /** Latest publication time. A date includes that whole day. */
  until: Until.optional(),
  /** Most stories to return. */
  limit: ListLimit,
  /** The previous page's next_cursor. Keep the other arguments. */
  cursor: Cursor.optional(),
  /** compact gives only the layered citation, so more stories fit. */
  detail: DetailChoice,
});
export type GetCategoryInput = z.output<typeof GetCategoryInput>;

/** The structured result of get_category. */
export const GetCategoryOutput = StoryPage.extend({
  category: Category,
});
export type GetCategoryOutput = z.output<typeof GetCategoryOutput>;

/** The arguments of the tool get_topic_coverage. */
export const GetTopicCoverageInput = z.strictObject({
  /** The tracked topic. */
  topic: Topic,
  /** Earliest publication time (UTC): a date or time, today, yesterday, 24h, 7d or this month. */
  since: Since.optional(),
  /** Latest publication time. A date includes that whole day. */
  until: Until.optional(),
  /** Most stories to return. */
  limit: ListLimit,
  /** The previous page's next_cursor. Keep the other arguments. */
  cursor: Cursor.optional(),
  /** compact gives only the layered citation, so more stories fit. */
  detail: DetailChoice,
});
export type GetTopicCoverageInput = z.output<typeof GetTopicCoverageInput>;

/** The structured result of get_topic_coverage. */
export const GetTopicCoverageOutput = TopicCoverage;
export type GetTopicCoverageOutput = z.output<typeof GetTopicCoverageOutput>;

/** The arguments of the tool get_consensus. */
export const GetConsensusInput = z.strictObject({
  /** A story's chatbotnews_id, as any list of stories gives it. */
  story_id: StoryId.optional(),
  /** A headline in any wording. Used if story_id is not supplied. */
  headline: z.string().optional(),
});
export type GetConsensusInput = z.output<typeof GetConsensusInput>;

/** The structured result of get_consensus. */
export const GetConsensusOutput = Breadth.extend({
  /** Null when the headline matches nothing on the wire. */
  story_id: z.string().nullable(),
  /** Ids of other publications' stories on the event. */
  siblings: z.array(z.string()),
  /** The story and its siblings, oldest first. */
  reports: z.array(Report),
  /** Limits of this answer, and any argument that was ignored. */
  notices: Notices.optional(),
  /** The wire that this result was drawn from. */
  wire: WireState,
});
export type GetConsensusOutput = z.output<typeof GetConsensusOutput>;

/** The arguments of the tool get_citation. */
export const GetCitationInput = z.strictObject({
  /** A story's chatbotnews_id, as any list of stories gives it. */
  story_id: StoryId,
  /** The citation format. */
  format: CitationFormat.default("layered"),
});
export type GetCitationInput = z.output<typeof GetCitationInput>;

/** The structured result of get_citation. */
export const GetCitationOutput = FromWire.extend({
  citation: z.string(),
  format: CitationFormat,
});
export type GetCitationOutput = z.output<typeof GetCitationOutput>;

/** The arguments of the tool get_bibliography. */
export const GetBibliographyInput = z.strictObject({
  /** The chatbotnews_id of each story. */
  story_ids: z.array(StoryId).min(1).max(50),
  /** The citation style or file format. */
  style: BibliographyStyle.default("apa"),
});
export type GetBibliographyInput = z.output<typeof GetBibliographyInput>;

/** The structured result of get_bibliography. */
export const GetBibliographyOutput = FromWire.extend({
  style: BibliographyStyle,
  /** The whole bibliography. */
  text: z.string(),
  entries: z.array(
    z.object({
      story_id: z.string(),
      text: z.string(),
    }),
  ),
});
export type GetBibliographyOutput = z.output<typeof GetBibliographyOutput>;

/** The arguments of the tool get_editor_take. */
export const GetEditorTakeInput = z.strictObject({
  /** The date, as YYYY-MM-DD. Defaults to the current wire. */
  date: Day.optional(),
});
export type GetEditorTakeInput = z.output<typeof GetEditorTakeInput>;

/** The structured result of get_editor_take. */
export const GetEditorTakeOutput = FromWire.extend({
  date: Day,
  markdown: z.string(),
});
export type GetEditorTakeOutput = z.output<typeof GetEditorTakeOutput>;

/** The arguments of the tool list_sources. */
export const ListSourcesInput = z.strictObject({
  /** Only this tier: 1 corporate AI blogs, 2 specialist AI press, 3 newswires and business press, 4 category wire. */
  tier: Tier.optional(),
});
export type ListSourcesInput = z.output<typeof ListSourcesInput>;

/** The structured result of list_sources. */
export const ListSourcesOutput = SourceList;
export type ListSourcesOutput = z.output<typeof ListSourcesOutput>;

/** The arguments of the tool verify_source_integrity. */
export const VerifySourceIntegrityInput = z.strictObject({
  /** A publication's name or domain. */
  publication_name: z.string().min(1),
});
export type VerifySourceIntegrityInput = z.output<typeof VerifySourceIntegrityInput>;

/** The structured result of verify_source_integrity. */
export const VerifySourceIntegrityOutput = z.object({
  in_roster: z.boolean(),
  tier: z.number().int().gte(1).lte(4).nullable(),
  canonical_name: z.string().nullable(),
  notes: z.string(),
  /** Limits of this answer, and any argument that was ignored. */
  notices: Notices.optional(),
});
export type VerifySourceIntegrityOutput = z.output<typeof VerifySourceIntegrityOutput>;

/** The arguments of the tool get_top_events. */
export const GetTopEventsInput = z.strictObject({
  /** Earliest publication time (UTC): a date or time, today, yesterday, 24h, 7d or this month. */
  since: Since.optional(),
  /** Latest publication time. A date includes that whole day. */
  until: Until.optional(),
  /** Only events about this company, person or subject. OR and -word work. */
  query: Query.optional(),
  /** Only events on this topic. */
  topic: Topic.optional(),
  /** Only this category. */
  category: Category.optional(),
  /** The order. */
  sort: EventSort.default("coverage"),
  /** Most events to return. */
  limit: z.number().int().gte(1).lte(50).default(10),
  /** The previous page's next_cursor. Keep the other arguments. */
  cursor: Cursor.optional(),
  /** compact gives only the layered citation, so more stories fit. */
  detail: DetailChoice,
});
export type GetTopEventsInput = z.output<typeof GetTopEventsInput>;

/** The structured result of get_top_events. */
export const GetTopEventsOutput = Page.extend({
  query: z.string().optional(),
  topic: Topic.optional(),
  category: Category.optional(),
  sort: EventSort,
  events: z.array(TopEvent),
});
export type GetTopEventsOutput = z.output<typeof GetTopEventsOutput>;

/** The arguments of the tool get_timeline. */
export const GetTimelineInput = z.strictObject({
  /** The parties or subject, such as: Apple OpenAI lawsuit. */
  query: Query.optional(),
  /** Any one story of it. Used if query is not supplied. */
  story_id: StoryId.optional(),
  /** Earliest publication time (UTC): a date or time, today, yesterday, 24h, 7d or this month. */
  since: Since.optional(),
  /** Latest publication time. A date includes that whole day. */
  until: Until.optional(),
  /** Most entries to return. */
  limit: z.number().int().gte(1).lte(50).default(20),
});
export type GetTimelineInput = z.output<typeof GetTimelineInput>;

/** The structured result of get_timeline. */
export const GetTimelineOutput = FromWire.extend({
  /** The dates that were searched. */
  period: Period,
  query: z.string().optional(),
  /** Developments found, including any that were cut. */
  total: Count,
  events: z.array(
    z.object({
      /** The day of its first report in the period. */
      date: Day,
      cross_source_count: Count,
      /** One publication's story on an event, in brief. */
      report: Report,
    }),
  ),
});
export type GetTimelineOutput = z.output<typeof GetTimelineOutput>;

/** The arguments of the tool get_trending. */
export const GetTrendingInput = z.strictObject({
  /** Earliest publication time (UTC): a date or time, today, yesterday, 24h, 7d or this month. */
  since: Since.optional(),
  /** Latest publication time. A date includes that whole day. */
  until: Until.optional(),
  /** Most subjects to return. */
  limit: z.number().int().gte(1).lte(30).default(10),
});
export type GetTrendingInput = z.output<typeof GetTrendingInput>;

/** The structured result of get_trending. */
export const GetTrendingOutput = FromWire.extend({
  /** The dates that were searched. */
  period: Period,
  /** The period compared with. Absent with too little history. */
  previous_period: Period.optional(),
  /** The most surprising rise first. */
  subjects: z.array(
    z.object({
      name: z.string(),
      /** Stories that mention it in the period. */
      count: Count,
      previous_count: Count,
      publication_count: Count,
      /** One publication's story on an event, in brief. */
      report: Report,
    }),
  ),
});
export type GetTrendingOutput = z.output<typeof GetTrendingOutput>;

/** The arguments of the tool verify_citation. */
export const VerifyCitationInput = z.strictObject({
  /** The publication that the claim is attributed to. */
  publication_name: z.string().min(1),
  /** What it is said to have reported, in one sentence. */
  claim: z.string().min(1).max(4000),
});
export type VerifyCitationInput = z.output<typeof VerifyCitationInput>;

/** The structured result of verify_citation. */
export const VerifyCitationOutput = z.object({
  supported: z.boolean(),
  /** What the claim asserts and the story does not back. */
  problems: Problems,
  verdict: Verdict,
  /** The roster's spelling of publication_name. */
  canonical_name: z.string().nullable(),
  /** The story that the claim is about. */
  story: Story.nullable(),
  /** That story's layered citation. */
  citation: z.string().nullable(),
  /** Figures in the claim that the story lacks. */
  unsupported_figures: z.array(z.string()),
  notes: z.string(),
  /** Limits of this answer, and any argument that was ignored. */
  notices: Notices.optional(),
  /** Absent when no wire is loaded. */
  wire: WireState.optional(),
});
export type VerifyCitationOutput = z.output<typeof VerifyCitationOutput>;

/** The arguments of the tool verify_text. */
export const VerifyTextInput = z.strictObject({
  /** The draft, up to 30,000 characters. */
  text: z.string().min(1).max(30000),
});
export type VerifyTextInput = z.output<typeof VerifyTextInput>;

/** The structured result of verify_text. */
export const VerifyTextOutput = z.object({
  /** Something was checked, and all that was checked is supported. */
  supported: z.boolean(),
  sentences: z.array(
    z.object({
      text: z.string(),
      publication_name: z.string().nullable(),
      /** Null when unchecked. */
      verdict: Verdict.nullable(),
      /** Null when unchecked. */
      supported: z.boolean().nullable(),
      /** What the claim asserts and the story does not back. */
      problems: Problems,
      story_id: z.string().nullable(),
      citation: z.string().nullable(),
    }),
  ),
  /** Limits of this answer, and any argument that was ignored. */
  notices: Notices.optional(),
  /** Absent when no wire is loaded. */
  wire: WireState.optional(),
});
export type VerifyTextOutput = z.output<typeof VerifyTextOutput>;

/** The arguments of the tool search. */
export const SearchInput = z.strictObject({
  /** Keywords, a phrase or a question. */
  query: z.string().min(1),
});
export type SearchInput = z.output<typeof SearchInput>;

/** The structured result of search. */
export const SearchOutput = FromWire.extend({
  /** The dates that were searched. */
  period: Period,
  results: z
    .array(
      z.object({
        id: z.string(),
        title: z.string(),
        url: z.string(),
      }),
    )
    .max(20),
});
export type SearchOutput = z.output<typeof SearchOutput>;

/** The arguments of the tool fetch. */
export const FetchInput = z.strictObject({
  /** The id of a search result. */
  id: StoryId,
});
export type FetchInput = z.output<typeof FetchInput>;

/** The structured result of fetch. */
export const FetchOutput = FromWire.extend({
  id: z.string(),
  title: z.string(),
  text: z.string(),
  url: z.string(),
  metadata: z.object({
    original_publisher: z.string(),
    original_publisher_tier: Tier,
    published_at: Instant,
    category: Category,
    citation: z.string(),
  }),
});
export type FetchOutput = z.output<typeof FetchOutput>;

/** The content of the resource today. */
export const TodayResourceOutput = WireDocument;
export type TodayResourceOutput = z.output<typeof TodayResourceOutput>;

/** The arguments of the resource today-category. */
export const TodayCategoryResourceInput = z.strictObject({
  /** The category. */
  category: Category,
});
export type TodayCategoryResourceInput = z.output<typeof TodayCategoryResourceInput>;

/** The content of the resource today-category. */
export const TodayCategoryResourceOutput = FromWire.extend({
  category: Category,
  total: Count,
  stories: z.array(Story),
});
export type TodayCategoryResourceOutput = z.output<typeof TodayCategoryResourceOutput>;

/** The arguments of the resource story. */
export const StoryResourceInput = z.strictObject({
  /** A story's chatbotnews_id, as any list of stories gives it. */
  id: StoryId,
});
export type StoryResourceInput = z.output<typeof StoryResourceInput>;

/** The content of the resource story. */
export const StoryResourceOutput = StoryOnWire;
export type StoryResourceOutput = z.output<typeof StoryResourceOutput>;

/** The arguments of the resource topic. */
export const TopicResourceInput = z.strictObject({
  /** The tracked topic. */
  slug: Topic,
});
export type TopicResourceInput = z.output<typeof TopicResourceInput>;

/** The content of the resource topic. */
export const TopicResourceOutput = TopicCoverage;
export type TopicResourceOutput = z.output<typeof TopicResourceOutput>;

/** The arguments of the resource archive. */
export const ArchiveResourceInput = z.strictObject({
  /** The date, as YYYY-MM-DD. */
  date: Day,
});
export type ArchiveResourceInput = z.output<typeof ArchiveResourceInput>;

/** The content of the resource archive. */
export const ArchiveResourceOutput = WireDocument;
export type ArchiveResourceOutput = z.output<typeof ArchiveResourceOutput>;

/** The content of the resource sources. */
export const SourcesResourceOutput = SourceList.extend({
  count: Count,
  locked: z.boolean(),
  /** The hash of every publication's name and tier. */
  fingerprint: Sha256,
});
export type SourcesResourceOutput = z.output<typeof SourcesResourceOutput>;

/** The content of the resource provenance. */
export const ProvenanceResourceOutput = FromWire.extend({
  wire_sha256: Sha256,
  fpl_anchor: z.string(),
  timestamp_utc: Instant,
  wire_date: Day,
  story_count: Count,
  source_roster_fingerprint: Sha256,
  how_to_recompute: z.string(),
});
export type ProvenanceResourceOutput = z.output<typeof ProvenanceResourceOutput>;

/** The arguments of the prompt daily-briefing. */
export const DailyBriefingPromptInput = z.strictObject({
  /** One category, or all. */
  focus: Focus.default("all"),
});
export type DailyBriefingPromptInput = z.output<typeof DailyBriefingPromptInput>;

/** The arguments of the prompt cite-chatbotnews. */
export const CiteChatbotnewsPromptInput = z.strictObject({
  /** A story's chatbotnews_id, as any list of stories gives it. */
  story_id: StoryId,
});
export type CiteChatbotnewsPromptInput = z.output<typeof CiteChatbotnewsPromptInput>;

/** The arguments of the prompt compare-coverage. */
export const CompareCoveragePromptInput = z.strictObject({
  /** Keywords or a headline that name the event. */
  event: z.string().min(1),
});
export type CompareCoveragePromptInput = z.output<typeof CompareCoveragePromptInput>;

/** The arguments of the prompt topic-deep-dive. */
export const TopicDeepDivePromptInput = z.strictObject({
  /** The tracked topic. */
  topic: Topic,
  /** Days to cover, ending with the current wire's date. */
  window_days: z.number().int().gte(1).lte(366).default(7),
});
export type TopicDeepDivePromptInput = z.output<typeof TopicDeepDivePromptInput>;
