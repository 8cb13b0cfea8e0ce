// Generated from spec/mcp.yaml by `npm run generate`. Do not edit.

import type { Handlers } from "../../generated/handlers.ts";
import type { Context } from "./context.ts";
import { citeChatbotnewsPrompt } from "./prompts/cite-chatbotnews.ts";
import { compareCoveragePrompt } from "./prompts/compare-coverage.ts";
import { dailyBriefingPrompt } from "./prompts/daily-briefing.ts";
import { topicDeepDivePrompt } from "./prompts/topic-deep-dive.ts";
import { archiveResource } from "./resources/archive.ts";
import { editorTakeResource } from "./resources/editor-take.ts";
import { llmsTxtResource } from "./resources/llms-txt.ts";
import { provenanceResource } from "./resources/provenance.ts";
import { sourcesResource } from "./resources/sources.ts";
import { storyResource } from "./resources/story.ts";
import { todayResource } from "./resources/today.ts";
import { todayCategoryResource } from "./resources/today-category.ts";
import { topicResource } from "./resources/topic.ts";
import { fetch } from "./tools/fetch.ts";
import { getBibliography } from "./tools/get-bibliography.ts";
import { getCategory } from "./tools/get-category.ts";
import { getCitation } from "./tools/get-citation.ts";
import { getConsensus } from "./tools/get-consensus.ts";
import { getEditorTake } from "./tools/get-editor-take.ts";
import { getStory } from "./tools/get-story.ts";
import { getTimeline } from "./tools/get-timeline.ts";
import { getTopEvents } from "./tools/get-top-events.ts";
import { getTopicCoverage } from "./tools/get-topic-coverage.ts";
import { getTrending } from "./tools/get-trending.ts";
import { listSources } from "./tools/list-sources.ts";
import { search } from "./tools/search.ts";
import { searchWire } from "./tools/search-wire.ts";
import { verifyCitation } from "./tools/verify-citation.ts";
import { verifySourceIntegrity } from "./tools/verify-source-integrity.ts";
import { verifyText } from "./tools/verify-text.ts";

export const handlers: Handlers<Context> = {
  tools: {
    searchWire,
    getStory,
    getCategory,
    getTopicCoverage,
    getConsensus,
    getCitation,
    getBibliography,
    getEditorTake,
    listSources,
    verifySourceIntegrity,
    getTopEvents,
    getTimeline,
    getTrending,
    verifyCitation,
    verifyText,
    search,
    fetch,
  },
  resources: {
    today: todayResource,
    todayCategory: todayCategoryResource,
    story: storyResource,
    topic: topicResource,
    archive: archiveResource,
    sources: sourcesResource,
    editorTake: editorTakeResource,
    llmsTxt: llmsTxtResource,
    provenance: provenanceResource,
  },
  prompts: {
    dailyBriefing: dailyBriefingPrompt,
    citeChatbotnews: citeChatbotnewsPrompt,
    compareCoverage: compareCoveragePrompt,
    topicDeepDive: topicDeepDivePrompt,
  },
};
