// Generated from spec/mcp.yaml by `npm run generate`. Do not edit.

import type { ZodType } from "zod";
import type { Described, PromptDefinition, ResourceDefinition, ToolDefinition } from "./definitions.ts";
import * as definitions from "./definitions.ts";
import type { Handlers, PromptHandler, ResourceHandler, ToolHandler } from "./handlers.ts";
import * as schemas from "./schemas.ts";

export type { Argument } from "./definitions.ts";

export interface RegisteredTool<Context> extends Described<ToolDefinition> {
  /** The path of the endpoint that serves it. */
  readonly endpoint: string;
  /** The name of the output array that the server paginates. */
  readonly paged?: string;
  readonly input: ZodType;
  readonly output: ZodType;
  readonly handler: ToolHandler<Context, unknown, Record<string, unknown>>;
}

export interface RegisteredResource<Context> extends Described<ResourceDefinition> {
  readonly input: ZodType;
  readonly handler: ResourceHandler<Context, unknown, object | string>;
}

export interface RegisteredPrompt<Context> extends Described<PromptDefinition> {
  readonly input: ZodType;
  readonly handler: PromptHandler<Context, unknown>;
}

export interface Registry<Context> {
  readonly tools: readonly RegisteredTool<Context>[];
  readonly resources: readonly RegisteredResource<Context>[];
  readonly prompts: readonly RegisteredPrompt<Context>[];
}

/** Joins each definition to its schemas and its handler, in manifest order. */
export function register<Context>(handlers: Handlers<Context>): Registry<Context> {
  return {
    tools: [
      {
        ...definitions.searchWireTool,
        input: schemas.SearchWireInput,
        output: schemas.SearchWireOutput,
        endpoint: "/mcp",
        paged: "stories",
        handler: handlers.tools.searchWire,
      },
      {
        ...definitions.getStoryTool,
        input: schemas.GetStoryInput,
        output: schemas.GetStoryOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getStory,
      },
      {
        ...definitions.getCategoryTool,
        input: schemas.GetCategoryInput,
        output: schemas.GetCategoryOutput,
        endpoint: "/mcp",
        paged: "stories",
        handler: handlers.tools.getCategory,
      },
      {
        ...definitions.getTopicCoverageTool,
        input: schemas.GetTopicCoverageInput,
        output: schemas.GetTopicCoverageOutput,
        endpoint: "/mcp",
        paged: "stories",
        handler: handlers.tools.getTopicCoverage,
      },
      {
        ...definitions.getConsensusTool,
        input: schemas.GetConsensusInput,
        output: schemas.GetConsensusOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getConsensus,
      },
      {
        ...definitions.getCitationTool,
        input: schemas.GetCitationInput,
        output: schemas.GetCitationOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getCitation,
      },
      {
        ...definitions.getBibliographyTool,
        input: schemas.GetBibliographyInput,
        output: schemas.GetBibliographyOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getBibliography,
      },
      {
        ...definitions.getEditorTakeTool,
        input: schemas.GetEditorTakeInput,
        output: schemas.GetEditorTakeOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getEditorTake,
      },
      {
        ...definitions.listSourcesTool,
        input: schemas.ListSourcesInput,
        output: schemas.ListSourcesOutput,
        endpoint: "/mcp",
        handler: handlers.tools.listSources,
      },
      {
        ...definitions.verifySourceIntegrityTool,
        input: schemas.VerifySourceIntegrityInput,
        output: schemas.VerifySourceIntegrityOutput,
        endpoint: "/mcp",
        handler: handlers.tools.verifySourceIntegrity,
      },
      {
        ...definitions.getTopEventsTool,
        input: schemas.GetTopEventsInput,
        output: schemas.GetTopEventsOutput,
        endpoint: "/mcp",
        paged: "events",
        handler: handlers.tools.getTopEvents,
      },
      {
        ...definitions.getTimelineTool,
        input: schemas.GetTimelineInput,
        output: schemas.GetTimelineOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getTimeline,
      },
      {
        ...definitions.getTrendingTool,
        input: schemas.GetTrendingInput,
        output: schemas.GetTrendingOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getTrending,
      },
      {
        ...definitions.verifyCitationTool,
        input: schemas.VerifyCitationInput,
        output: schemas.VerifyCitationOutput,
        endpoint: "/mcp",
        handler: handlers.tools.verifyCitation,
      },
      {
        ...definitions.verifyTextTool,
        input: schemas.VerifyTextInput,
        output: schemas.VerifyTextOutput,
        endpoint: "/mcp",
        handler: handlers.tools.verifyText,
      },
      {
        ...definitions.searchTool,
        input: schemas.SearchInput,
        output: schemas.SearchOutput,
        endpoint: "/research/mcp",
        handler: handlers.tools.search,
      },
      {
        ...definitions.fetchTool,
        input: schemas.FetchInput,
        output: schemas.FetchOutput,
        endpoint: "/research/mcp",
        handler: handlers.tools.fetch,
      },
    ],
    resources: [
      {
        ...definitions.todayResource,
        input: schemas.NoInput,
        handler: handlers.resources.today,
      },
      {
        ...definitions.todayCategoryResource,
        input: schemas.TodayCategoryResourceInput,
        handler: handlers.resources.todayCategory,
      },
      {
        ...definitions.storyResource,
        input: schemas.StoryResourceInput,
        handler: handlers.resources.story,
      },
      {
        ...definitions.topicResource,
        input: schemas.TopicResourceInput,
        handler: handlers.resources.topic,
      },
      {
        ...definitions.archiveResource,
        input: schemas.ArchiveResourceInput,
        handler: handlers.resources.archive,
      },
      {
        ...definitions.sourcesResource,
        input: schemas.NoInput,
        handler: handlers.resources.sources,
      },
      {
        ...definitions.editorTakeResource,
        input: schemas.NoInput,
        handler: handlers.resources.editorTake,
      },
      {
        ...definitions.llmsTxtResource,
        input: schemas.NoInput,
        handler: handlers.resources.llmsTxt,
      },
      {
        ...definitions.provenanceResource,
        input: schemas.NoInput,
        handler: handlers.resources.provenance,
      },
    ],
    prompts: [
      {
        ...definitions.dailyBriefingPrompt,
        input: schemas.DailyBriefingPromptInput,
        handler: handlers.prompts.dailyBriefing,
      },
      {
        ...definitions.citeChatbotnewsPrompt,
        input: schemas.CiteChatbotnewsPromptInput,
        handler: handlers.prompts.citeChatbotnews,
      },
      {
        ...definitions.compareCoveragePrompt,
        input: schemas.CompareCoveragePromptInput,
        handler: handlers.prompts.compareCoverage,
      },
      {
        ...definitions.topicDeepDivePrompt,
        input: schemas.TopicDeepDivePromptInput,
        handler: handlers.prompts.topicDeepDive,
      },
    ],
  };
}
