// wire://topic/{slug}: one topic's roll-up.

import type { TopicResource } from "../../../generated/handlers.ts";
import { GetTopicCoverageInput } from "../../../generated/schemas.ts";
import { loadStories } from "../../storage/index/query/stories.ts";
import type { Context } from "../context.ts";
import { buildTopicCoverage } from "../shared/topic-coverage.ts";

export const topicResource: TopicResource<Context> = {
  async read({ slug }, context) {
    const wire = await context.wire();
    const { coverage, storyKeys } = await buildTopicCoverage(wire, slug, {});
    // A resource cannot be paged, so it holds as many stories as the tool's first page.
    const { limit } = GetTopicCoverageInput.parse({ topic: slug });
    return { ...coverage, total: storyKeys.length, stories: await loadStories(wire.index, storyKeys.slice(0, limit)) };
  },
};
