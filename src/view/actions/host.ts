import { canOpen, isFullscreen } from "../abilities.ts";
import { applyAppearance } from "../appearance.ts";
import type { Card } from "../listing.ts";
import { questionAbout, selectionOf } from "../model-text.ts";
import type { Session } from "../state.ts";

/** A host declines either with an error result or by failing the request. */
async function granted(request: Promise<object>): Promise<boolean> {
  try {
    const result = await request;
    return !("isError" in result && result.isError);
  } catch {
    return false;
  }
}

export async function openOriginal({ app, update }: Session, { url }: Card): Promise<void> {
  if (canOpen(app, url) && !(await granted(app.openLink({ url })))) {
    update({ status: `The link was not opened: ${url}` });
  }
}

/** Selects a story, or none, and tells the model. */
export async function select({ app, update }: Session, card: Card | undefined): Promise<void> {
  const { content, structuredContent } = selectionOf(card);
  const takesData = app.getHostCapabilities()?.updateModelContext?.structuredContent !== undefined;
  if (await granted(app.updateModelContext(takesData ? { content, structuredContent } : { content }))) {
    update({ selected: card, status: card ? "Selected. The assistant sees this story with your next message." : "" });
  } else {
    update({ status: "The selection did not reach the assistant." });
  }
}

export async function ask({ app, update }: Session, card: Card): Promise<void> {
  const sent = await granted(app.sendMessage({ role: "user", content: [{ type: "text", text: questionAbout(card) }] }));
  update({ status: sent ? "Asked in the conversation." : "The question was not sent." });
}

export async function toggleFullscreen({ app, update }: Session): Promise<void> {
  try {
    const { mode } = await app.requestDisplayMode({ mode: isFullscreen(app) ? "inline" : "fullscreen" });
    // The answer is the mode now in force, and a host need not announce it a second time.
    applyAppearance(Object.assign(app.getHostContext() ?? {}, { displayMode: mode }));
    update({});
  } catch {
    update({ status: "The display could not be changed." });
  }
}
