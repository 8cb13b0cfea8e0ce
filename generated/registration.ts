// Generated from spec/mcp.yaml by `npm run generate`. Do not edit.

import type { ZodType } from "zod";
import type { Described, PromptDefinition, ResourceDefinition, ToolDefinition } from "./definitions.ts";
import * as described from "./definitions.ts";
import type { Handlers, PromptHandler, ResourceHandler, ToolHandler } from "./handlers.ts";
import * as schemas from "./schemas.ts";

export type { Argument } from "./definitions.ts";

export interface RegisteredTool<Context> extends Described<ToolDefinition> {
  /** The path of the endpoint that serves it. */
  readonly endpoint: string;
  /** The list in its output that the server pages. */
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
        ...described.searchWireTool,
        input: schemas.SearchWireInput,
        output: schemas.SearchWireOutput,
        endpoint: "/mcp",
        paged: "stories",
        handler: handlers.tools.searchWire,
      },
      {
        ...described.getStoryTool,
        input: schemas.GetStoryInput,
        output: schemas.GetStoryOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getStory,
      },
      {
        ...described.getCategoryTool,
        input: schemas.GetCategoryInput,
        output: schemas.GetCategoryOutput,
        endpoint: "/mcp",
        paged: "stories",
        handler: handlers.tools.getCategory,
      },
      {
        ...described.getTopicCoverageTool,
        input: schemas.GetTopicCoverageInput,
        output: schemas.GetTopicCoverageOutput,
        endpoint: "/mcp",
        paged: "stories",
        handler: handlers.tools.getTopicCoverage,
      },
      {
        ...described.getConsensusTool,
        input: schemas.GetConsensusInput,
        output: schemas.GetConsensusOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getConsensus,
      },
      {
        ...described.getCitationTool,
        input: schemas.GetCitationInput,
        output: schemas.GetCitationOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getCitation,
      },
      {
        ...described.getEditorTakeTool,
        input: schemas.GetEditorTakeInput,
        output: schemas.GetEditorTakeOutput,
        endpoint: "/mcp",
        handler: handlers.tools.getEditorTake,
      },
      {
        ...described.listSourcesTool,
        input: schemas.ListSourcesInput,
        output: schemas.ListSourcesOutput,
        endpoint: "/mcp",
        handler: handlers.tools.listSources,
      },
      {
        ...described.verifySourceIntegrityTool,
        input: schemas.VerifySourceIntegrityInput,
        output: schemas.VerifySourceIntegrityOutput,
        endpoint: "/mcp",
        handler: handlers.tools.verifySourceIntegrity,
      },
      {
        ...described.getTopEventsTool,
        input: schemas.GetTopEventsInput,
        output: schemas.GetTopEventsOutput,
        endpoint: "/mcp",
        paged: "events",
        handler: handlers.tools.getTopEvents,
      },
      {
        ...described.verifyCitationTool,
        input: schemas.VerifyCitationInput,
        output: schemas.VerifyCitationOutput,
        endpoint: "/mcp",
        handler: handlers.tools.verifyCitation,
      },
      {
        ...described.searchTool,
        input: schemas.SearchInput,
        output: schemas.SearchOutput,
        endpoint: "/research/mcp",
        handler: handlers.tools.search,
      },
      {
        ...described.fetchTool,
        input: schemas.FetchInput,
        output: schemas.FetchOutput,
        endpoint: "/research/mcp",
        handler: handlers.tools.fetch,
      },
    ],
    resources: [
      {
        ...described.todayResource,
        input: schemas.NoInput,
        handler: handlers.resources.today,
      },
      {
        ...described.todayCategoryResource,
        input: schemas.TodayCategoryResourceInput,
        handler: handlers.resources.todayCategory,
      },
      {
        ...described.storyResource,
        input: schemas.StoryResourceInput,
        handler: handlers.resources.story,
      },
      {
        ...described.topicResource,
        input: schemas.TopicResourceInput,
        handler: handlers.resources.topic,
      },
      {
        ...described.archiveResource,
        input: schemas.ArchiveResourceInput,
        handler: handlers.resources.archive,
      },
      {
        ...described.sourcesResource,
        input: schemas.NoInput,
        handler: handlers.resources.sources,
      },
      {
        ...described.editorTakeResource,
        input: schemas.NoInput,
        handler: handlers.resources.editorTake,
      },
      {
        ...described.llmsTxtResource,
        input: schemas.NoInput,
        handler: handlers.resources.llmsTxt,
      },
      {
        ...described.provenanceResource,
        input: schemas.NoInput,
        handler: handlers.resources.provenance,
      },
    ],
    prompts: [
      {
        ...described.dailyBriefingPrompt,
        input: schemas.DailyBriefingPromptInput,
        handler: handlers.prompts.dailyBriefing,
      },
      {
        ...described.citeChatbotnewsPrompt,
        input: schemas.CiteChatbotnewsPromptInput,
        handler: handlers.prompts.citeChatbotnews,
      },
      {
        ...described.compareCoveragePrompt,
        input: schemas.CompareCoveragePromptInput,
        handler: handlers.prompts.compareCoverage,
      },
      {
        ...described.topicDeepDivePrompt,
        input: schemas.TopicDeepDivePromptInput,
        handler: handlers.prompts.topicDeepDive,
      },
    ],
  };
}
