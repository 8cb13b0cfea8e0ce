// wire://today: today's whole wire.

import type { TodayResource } from "../../../generated/handlers.ts";
import { toWireDocument } from "../../domain/published-wire.ts";
import type { Context } from "../context.ts";

export const todayResource: TodayResource<Context> = {
  async read(_args, context) {
    const wire = await context.wire();
    const [today, state] = [await wire.today(), wire.state];
    return toWireDocument(today, state);
  },
};
