// Renders the whole view from the state, with as many rows as fit the host's height limit.

import type { McpUiHostContext } from "@modelcontextprotocol/ext-apps";
import { isCitationSelected, selectCitation } from "./actions/citation.ts";
import { renderEmptyState } from "./components/empty-state.ts";
import { createFilterField, renderFullscreenButton, renderNotices, renderTitle } from "./components/header.ts";
import { renderStoryList } from "./components/story-list.ts";
import { el, filterChildren, getRowId } from "./dom.ts";
import { createFormatters } from "./format.ts";
import { getCapabilities, isFullscreen } from "./host/capabilities.ts";
import { MAX_INLINE_ROWS, type RenderContext } from "./render-context.ts";
import type { Store } from "./state.ts";

const MAX_INLINE_HEIGHT = 500;

function getMaxHeight({ containerDimensions: box }: McpUiHostContext): number {
  const hostLimit = box && ("height" in box ? box.height : box.maxHeight);
  return Math.min(MAX_INLINE_HEIGHT, hostLimit || MAX_INLINE_HEIGHT);
}

/**
 * Runs `redraw`, then selects the citation again if it was selected, and returns the focus to the control that had it,
 * or to the first row if that control is gone.
 */
function preserveFocusAndSelection(root: HTMLElement, redraw: () => void): void {
  const focused = document.hasFocus() && root.contains(document.activeElement) ? document.activeElement : null;
  const wasCitationSelected = isCitationSelected();
  redraw();
  if (wasCitationSelected) selectCitation();
  if (!focused || focused.isConnected) return;
  const replacement = document.getElementById(focused.id) ?? root.querySelector<HTMLElement>("button.row");
  replacement?.focus({ preventScroll: true });
}

function closeOnEscape({ state, update }: Store, event: KeyboardEvent): void {
  const { open } = state();
  if (event.key !== "Escape" || !open) return;
  update({ open: undefined });
  document.getElementById(getRowId(open.card.id))?.focus();
}

/** Adds the view to the page, and returns the function that renders the store's state. */
export function mount(store: Store): () => void {
  // The filter and the status line are created once: a rebuilt field would interrupt IME composition, and a
  // rebuilt live region would not be announced.
  const filter = createFilterField(store);
  const status = el("p", { class: "status", role: "status" });
  const title = el("div", { class: "title" });
  const fullscreenSlot = el("div", {});
  const header = el("div", { class: "header" }, title, filter.element, fullscreenSlot);
  const notices = el("div", {});
  const body = el("div", {});
  const root = el("main", {}, header, notices, body, status);
  document.body.append(root);

  const draw = (context: RenderContext): void => {
    const { listing } = context.state;
    header.hidden = !listing && !context.fullscreen;
    title.replaceChildren(...(listing ? renderTitle(context, listing) : []));
    filter.render(context);
    fullscreenSlot.replaceChildren(...filterChildren([renderFullscreenButton(context)]));
    notices.replaceChildren(...renderNotices(context));
    body.replaceChildren(
      ...filterChildren(listing ? renderStoryList(context, listing) : [renderEmptyState(context.state.emptyState)]),
    );
    if (status.textContent !== context.state.status) status.textContent = context.state.status;
  };

  const render = (): void =>
    preserveFocusAndSelection(root, () => {
      const { app } = store;
      const hostContext = app.getHostContext() ?? {};
      const fullscreen = isFullscreen(app);
      const context = {
        store,
        state: store.state(),
        capabilities: getCapabilities(app),
        format: createFormatters(hostContext),
        fullscreen,
      };
      if (fullscreen) return draw({ ...context, maxRows: Number.POSITIVE_INFINITY });
      // A row's height depends on its text, the width and the host's font, so the only way to know is to measure.
      for (let maxRows = MAX_INLINE_ROWS; maxRows > 0; maxRows--) {
        draw({ ...context, maxRows });
        if (root.offsetHeight <= getMaxHeight(hostContext)) return;
      }
    });

  let width = window.innerWidth;
  window.addEventListener("resize", () => {
    if (window.innerWidth === width) return;
    width = window.innerWidth;
    render();
  });
  document.fonts.addEventListener("loadingdone", render);
  document.addEventListener("keydown", (event) => closeOnEscape(store, event));
  return render;
}
