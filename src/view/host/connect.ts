// Handles what the host sends: the tool's result, cancellation, context changes and calls to the view's tool.

import { selectStory } from "../actions/host.ts";
import { parseListing } from "../listing.ts";
import { type EmptyState, INITIAL_STATE, type Store } from "../state.ts";
import { buildModelContext } from "./model-context.ts";
import { getResultText, type ToolResult } from "./server-tools.ts";
import { applyHostTheme } from "./theme.ts";

function showToolResult(store: Store, result: ToolResult): void {
  const { selected } = store.state();
  const listing = result.isError ? undefined : parseListing(result.structuredContent);
  const emptyState: EmptyState = result.isError
    ? { reason: "failed", detail: getResultText(result) }
    : { reason: "unreadable" };
  // A new `pageOffsets` array tells a pending showMore that its listing has been replaced.
  store.update({ ...INITIAL_STATE, pageOffsets: [], listing, emptyState });
  if (selected) void selectStory(store, undefined);
}

/** Connects to the host. Listeners are added first, because the result may arrive as soon as the handshake ends. */
export async function connectToHost(store: Store): Promise<void> {
  const { app, state, update } = store;
  const applyHostContext = (): void => {
    applyHostTheme(app.getHostContext() ?? {});
    update({ status: state().status });
  };
  app.addEventListener("hostcontextchanged", applyHostContext);
  app.addEventListener("toolresult", (result) => showToolResult(store, result));
  app.addEventListener("toolcancelled", ({ reason }) =>
    update({ emptyState: { reason: "cancelled", detail: reason } }),
  );
  app.onteardown = async () => ({});

  // No capability says whether a host calls a view's tools. Registering is harmless: other hosts never list them.
  app.registerTool(
    "get_selected_story",
    {
      title: "Get the selected story",
      description: "The story that the user has selected in the news view, or else has open, with its citation.",
      annotations: { readOnlyHint: true },
    },
    () => ({ ...buildModelContext(state().selected ?? state().open?.card) }),
  );

  try {
    await app.connect();
    applyHostContext();
  } catch {
    update({ emptyState: { reason: "failed", detail: "This page could not reach the app that shows it." } });
  }
}
