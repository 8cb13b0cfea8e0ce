// Actions that ask the host to do something: Read, Select, Ask and Full screen.

import { canOpenLink, isFullscreen } from "../host/capabilities.ts";
import { buildModelContext, buildQuestion } from "../host/model-context.ts";
import { applyHostTheme } from "../host/theme.ts";
import type { Card } from "../listing.ts";
import type { Store } from "../state.ts";

/** A host declines either with an error result or by failing the request. */
async function isAccepted(request: Promise<object>): Promise<boolean> {
  try {
    const result = await request;
    return !("isError" in result && result.isError);
  } catch {
    return false;
  }
}

/** Opens the publisher's article. */
export async function openOriginal({ app, update }: Store, { url }: Card): Promise<void> {
  if (canOpenLink(app, url) && !(await isAccepted(app.openLink({ url })))) {
    update({ status: `The link was not opened: ${url}` });
  }
}

/** Selects a story, or clears the selection, and updates the model's context. */
export async function selectStory({ app, update }: Store, card: Card | undefined): Promise<void> {
  const { content, structuredContent } = buildModelContext(card);
  const acceptsStructuredContent = app.getHostCapabilities()?.updateModelContext?.structuredContent !== undefined;
  const params = acceptsStructuredContent ? { content, structuredContent } : { content };
  if (await isAccepted(app.updateModelContext(params))) {
    update({ selected: card, status: card ? "Selected. The assistant sees this story with your next message." : "" });
  } else {
    update({ status: "The selection did not reach the assistant." });
  }
}

/** Sends a question about the story to the conversation. */
export async function askAboutStory({ app, update }: Store, card: Card): Promise<void> {
  const sent = await isAccepted(
    app.sendMessage({ role: "user", content: [{ type: "text", text: buildQuestion(card) }] }),
  );
  update({ status: sent ? "Asked in the conversation." : "The question was not sent." });
}

/** Switches between the inline and full-screen display modes. */
export async function toggleFullscreen({ app, update }: Store): Promise<void> {
  try {
    const { mode } = await app.requestDisplayMode({ mode: isFullscreen(app) ? "inline" : "fullscreen" });
    // The response has the new mode, and a host need not also send a context change.
    applyHostTheme(Object.assign(app.getHostContext() ?? {}, { displayMode: mode }));
    update({});
  } catch {
    update({ status: "The display could not be changed." });
  }
}
