import type { TopicResource } from "../../../generated/handlers.ts";
import { GetTopicCoverageInput } from "../../../generated/schemas.ts";
import type { Context } from "../context.ts";
import { buildTopicCoverage } from "../shared/topic-coverage.ts";

export const topicResource: TopicResource<Context> = {
  async read({ slug }, context) {
    const { coverage } = await buildTopicCoverage(await context.wire(), slug);
    // A resource cannot be paged, so it holds as many stories as the tool's first page.
    const { limit } = GetTopicCoverageInput.parse({ topic: slug });
    return { ...coverage, total: coverage.stories.length, stories: coverage.stories.slice(0, limit) };
  },
};
