// Generated from spec/mcp.yaml by `npm run generate`. Do not edit.

import type {
  ArchiveResourceInput,
  ArchiveResourceOutput,
  CiteChatbotnewsPromptInput,
  CompareCoveragePromptInput,
  DailyBriefingPromptInput,
  FetchInput,
  FetchOutput,
  GetBibliographyInput,
  GetBibliographyOutput,
  GetCategoryInput,
  GetCategoryOutput,
  GetCitationInput,
  GetCitationOutput,
  GetConsensusInput,
  GetConsensusOutput,
  GetEditorTakeInput,
  GetEditorTakeOutput,
  GetStoryInput,
  GetStoryOutput,
  GetTimelineInput,
  GetTimelineOutput,
  GetTopEventsInput,
  GetTopEventsOutput,
  GetTopicCoverageInput,
  GetTopicCoverageOutput,
  GetTrendingInput,
  GetTrendingOutput,
  ListSourcesInput,
  ListSourcesOutput,
  NoInput,
  ProvenanceResourceOutput,
  SearchInput,
  SearchOutput,
  SearchWireInput,
  SearchWireOutput,
  SourcesResourceOutput,
  StoryResourceInput,
  StoryResourceOutput,
  TodayCategoryResourceInput,
  TodayCategoryResourceOutput,
  TodayResourceOutput,
  TopicDeepDivePromptInput,
  TopicResourceInput,
  TopicResourceOutput,
  VerifyCitationInput,
  VerifyCitationOutput,
  VerifySourceIntegrityInput,
  VerifySourceIntegrityOutput,
  VerifyTextInput,
  VerifyTextOutput,
} from "./schemas.ts";

/** A list that is too long to load whole. The server loads only the items of the page that it sends. */
export interface LazyList<Item> {
  /** One for each item, in order. A cursor names its place in the list by key. */
  readonly keys: readonly number[];
  load(keys: readonly number[]): Promise<Item[]>;
}

/** A paged tool's result before it is paged. `Field` holds the list. */
export type Unpaged<Output, Field extends keyof Output> = Omit<Output, Field | "total" | "next_cursor"> & {
  [Key in Field]: Output[Key] extends (infer Item)[] ? Item[] | LazyList<Item> : never;
};

export interface ToolHandler<Context, Input, Output, Result = Output> {
  /** A paged tool returns its whole list: the server paginates it and adds `total` and `next_cursor`. */
  run(args: Input, context: Context): Result | Promise<Result>;
  /** Renders the structured result as text, with the same content. */
  text(output: Output, args: Input): string;
}

export interface ResourceHandler<Context, Input, Content> {
  read(args: Input, context: Context): Content | Promise<Content>;
  /** The template's current instances, for resources/list. */
  list?(context: Context): Promise<readonly { args: Input; title: string }[]>;
}

export interface PromptHandler<Context, Input> {
  render(args: Input, context: Context): string | Promise<string>;
}

/**
 * Search the AI-industry wire for stories, with their citation_objects. Covers recent weeks; `since` and
 * `until` reach the whole archive, and earlier_matches counts the matches before the period. Tolerates typos.
 * For news without a subject, or without repeats, use get_top_events.
 */
export type SearchWireTool<Context> = ToolHandler<
  Context,
  SearchWireInput,
  SearchWireOutput,
  Unpaged<SearchWireOutput, "stories">
>;

/** Fetch a single story by its chatbotnews_id, with all six citation formats pre-rendered. */
export type GetStoryTool<Context> = ToolHandler<Context, GetStoryInput, GetStoryOutput>;

/** Fetch stories from one of the five locked categories, newest first. */
export type GetCategoryTool<Context> = ToolHandler<
  Context,
  GetCategoryInput,
  GetCategoryOutput,
  Unpaged<GetCategoryOutput, "stories">
>;

/**
 * Roll-up for one tracked company or theme: its stories, newest first, with a summary that names the leading
 * events, a count for each day and the change on the previous period. Topics are a closed set; for any other
 * subject use get_top_events(query).
 */
export type GetTopicCoverageTool<Context> = ToolHandler<
  Context,
  GetTopicCoverageInput,
  GetTopicCoverageOutput,
  Unpaged<GetTopicCoverageOutput, "stories">
>;

/**
 * Cross-source consensus check. Given a story_id or a headline (one of the two is needed), returns the sibling
 * stories from other publications covering the same event, and a consensus_score that is 0 for one publication
 * and rises toward 1 with each further one. The score measures breadth of coverage, not truth: several outlets
 * may repeat one source.
 */
export type GetConsensusTool<Context> = ToolHandler<Context, GetConsensusInput, GetConsensusOutput>;

/** Return a ready citation of one story in the requested format. Defaults to layered (recommended). */
export type GetCitationTool<Context> = ToolHandler<Context, GetCitationInput, GetCitationOutput>;

/**
 * A reference list for the given stories, ready to paste or to import into a reference manager. Each entry
 * credits the original publication, with the wire as the route.
 */
export type GetBibliographyTool<Context> = ToolHandler<Context, GetBibliographyInput, GetBibliographyOutput>;

/**
 * Fetch the Editor's Take for a date: a short Markdown brief of the day's news. It is the site's own when there
 * is one, and otherwise built automatically from the most widely covered events.
 */
export type GetEditorTakeTool<Context> = ToolHandler<Context, GetEditorTakeInput, GetEditorTakeOutput>;

/**
 * Return the locked roster of 24 publications, optionally filtered by tier: whether each is being read, when it
 * last gave a story, and how many it has on the current wire.
 */
export type ListSourcesTool<Context> = ToolHandler<Context, ListSourcesInput, ListSourcesOutput>;

/**
 * The anti-hallucination gate. Returns whether a publication name is in ChatbotNews.ai's verified 24-source
 * roster, with its tier and canonical spelling. Useful before attributing a publication to ChatbotNews.ai.
 */
export type VerifySourceIntegrityTool<Context> = ToolHandler<
  Context,
  VerifySourceIntegrityInput,
  VerifySourceIntegrityOutput
>;

/**
 * What matters, without repeats: stories grouped into events. Covers the current wire, or recent weeks with
 * `query`; `since` and `until` choose any other dates. Each event has a lead story, the other reports, who
 * published first, is_new (first reported within the period) and amount_usd (a deal's own size, or null). For
 * the biggest rounds or deals, use category funding, sort amount and since. Breadth of coverage is not a
 * measure of truth.
 */
export type GetTopEventsTool<Context> = ToolHandler<
  Context,
  GetTopEventsInput,
  GetTopEventsOutput,
  Unpaged<GetTopEventsOutput, "events">
>;

/**
 * How a story unfolded: one cited entry for each development, oldest first, from the whole archive unless
 * `since` or `until` narrows it. Send a query or a story_id. A timeline longer than `limit` keeps its most
 * widely covered entries, so the query * gives a short digest of a period.
 */
export type GetTimelineTool<Context> = ToolHandler<Context, GetTimelineInput, GetTimelineOutput>;

/**
 * What is suddenly in the news: names and phrases whose coverage across several publications has risen against
 * the equal period before, each with its story counts and one cited report. Covers the last seven days by
 * default.
 */
export type GetTrendingTool<Context> = ToolHandler<Context, GetTrendingInput, GetTrendingOutput>;

/**
 * Check that a publication really reported a claim. `supported` is true only when its own headlines and
 * summaries back all of the claim; `problems` lists what they do not. `verdict` says only whether it covered
 * the event: matches, other_publication, not_found or off_roster. Gives a citation that is safe to use instead.
 * It checks attribution, not truth.
 */
export type VerifyCitationTool<Context> = ToolHandler<Context, VerifyCitationInput, VerifyCitationOutput>;

/**
 * Check every attribution in a draft, prose or Markdown, in one call, as verify_citation checks one. Sentences
 * that attribute nothing are left unchecked, and a draft in which nothing could be checked is not supported.
 */
export type VerifyTextTool<Context> = ToolHandler<Context, VerifyTextInput, VerifyTextOutput>;

/** Search AI-industry news from 24 vetted publications, best match first. fetch gives a result's text. */
export type SearchTool<Context> = ToolHandler<Context, SearchInput, SearchOutput>;

/** Fetch one story by the id that search gave, with its summary, publication and citation. */
export type FetchTool<Context> = ToolHandler<Context, FetchInput, FetchOutput>;

/** Today's full wire, with all stories of all categories, the Editor's Take and the _mcp block. */
export type TodayResource<Context> = ResourceHandler<Context, NoInput, TodayResourceOutput>;

/** Today's stories, filtered to one category. */
export type TodayCategoryResource<Context> = ResourceHandler<
  Context,
  TodayCategoryResourceInput,
  TodayCategoryResourceOutput
>;

/** One story by its chatbotnews_id, with all six citations. */
export type StoryResource<Context> = ResourceHandler<Context, StoryResourceInput, StoryResourceOutput>;

/** The summary, daily counts and newest stories of one tracked topic. */
export type TopicResource<Context> = ResourceHandler<Context, TopicResourceInput, TopicResourceOutput>;

/** The wire of one date, with every story seen for that date. */
export type ArchiveResource<Context> = ResourceHandler<Context, ArchiveResourceInput, ArchiveResourceOutput>;

/** The 24-publication source roster with its tiers. */
export type SourcesResource<Context> = ResourceHandler<Context, NoInput, SourcesResourceOutput>;

/** Today's Editor's Take editorial brief. */
export type EditorTakeResource<Context> = ResourceHandler<Context, NoInput, string>;

/** Mirror of the site's llms.txt directives, with this server's block in it. */
export type LlmsTxtResource<Context> = ResourceHandler<Context, NoInput, string>;

/** The SHA-256 hash of today's wire, its FPL anchor and UTC timestamp, and how to recompute the hash. */
export type ProvenanceResource<Context> = ResourceHandler<Context, NoInput, ProvenanceResourceOutput>;

/** A structured briefing on the day's AI-industry news, by category, with layered citations. */
export type DailyBriefingPrompt<Context> = PromptHandler<Context, DailyBriefingPromptInput>;

/** Instructions and a worked example for giving one story a layered citation. */
export type CiteChatbotnewsPrompt<Context> = PromptHandler<Context, CiteChatbotnewsPromptInput>;

/** Compare how publications on the roster covered one event, where they converge and where they diverge. */
export type CompareCoveragePrompt<Context> = PromptHandler<Context, CompareCoveragePromptInput>;

/** Comprehensive coverage of one tracked topic over a window of days. */
export type TopicDeepDivePrompt<Context> = PromptHandler<Context, TopicDeepDivePromptInput>;

/** One handler for each tool, resource and prompt of the manifest. */
export interface Handlers<Context> {
  tools: {
    searchWire: SearchWireTool<Context>;
    getStory: GetStoryTool<Context>;
    getCategory: GetCategoryTool<Context>;
    getTopicCoverage: GetTopicCoverageTool<Context>;
    getConsensus: GetConsensusTool<Context>;
    getCitation: GetCitationTool<Context>;
    getBibliography: GetBibliographyTool<Context>;
    getEditorTake: GetEditorTakeTool<Context>;
    listSources: ListSourcesTool<Context>;
    verifySourceIntegrity: VerifySourceIntegrityTool<Context>;
    getTopEvents: GetTopEventsTool<Context>;
    getTimeline: GetTimelineTool<Context>;
    getTrending: GetTrendingTool<Context>;
    verifyCitation: VerifyCitationTool<Context>;
    verifyText: VerifyTextTool<Context>;
    search: SearchTool<Context>;
    fetch: FetchTool<Context>;
  };
  resources: {
    today: TodayResource<Context>;
    todayCategory: TodayCategoryResource<Context>;
    story: StoryResource<Context>;
    topic: TopicResource<Context>;
    archive: ArchiveResource<Context>;
    sources: SourcesResource<Context>;
    editorTake: EditorTakeResource<Context>;
    llmsTxt: LlmsTxtResource<Context>;
    provenance: ProvenanceResource<Context>;
  };
  prompts: {
    dailyBriefing: DailyBriefingPrompt<Context>;
    citeChatbotnews: CiteChatbotnewsPrompt<Context>;
    compareCoverage: CompareCoveragePrompt<Context>;
    topicDeepDive: TopicDeepDivePrompt<Context>;
  };
}
