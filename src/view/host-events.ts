import { select } from "./actions/host.ts";
import { type ToolResult, textOf } from "./actions/server.ts";
import { applyAppearance } from "./appearance.ts";
import { readListing } from "./listing.ts";
import { selectionOf } from "./model-text.ts";
import { type Absence, INITIAL_STATE, type Session } from "./state.ts";

function showResult(session: Session, result: ToolResult): void {
  const { input, selected } = session.state();
  const listing = result.isError ? undefined : readListing(result.structuredContent);
  const absence: Absence = result.isError ? { reason: "failed", detail: textOf(result) } : { reason: "unreadable" };
  session.update({ ...INITIAL_STATE, trail: [], input, listing, absence });
  if (selected) void select(session, undefined);
}

/** Listens before connecting, because the host may send the result as soon as the handshake ends. */
export async function connect(session: Session): Promise<void> {
  const { app, state, update } = session;
  const followHost = (): void => {
    applyAppearance(app.getHostContext() ?? {});
    update({ status: state().status });
  };
  app.addEventListener("hostcontextchanged", followHost);
  app.addEventListener("toolinput", (input) => update({ input: input.arguments ?? {} }));
  app.addEventListener("toolresult", (result) => showResult(session, result));
  app.addEventListener("toolcancelled", ({ reason }) => update({ absence: { reason: "cancelled", detail: reason } }));
  app.onteardown = async () => ({});

  // No capability says whether a host calls a view's tools. One that does not never asks for the list.
  app.registerTool(
    "get_selected_story",
    {
      title: "Get the selected story",
      description: "The story that the user has selected in the news view, or else has open, with its citation.",
      annotations: { readOnlyHint: true },
    },
    () => ({ ...selectionOf(state().selected ?? state().open?.card) }),
  );

  try {
    await app.connect();
    followHost();
  } catch {
    update({ absence: { reason: "failed", detail: "This page could not reach the app that shows it." } });
  }
}
