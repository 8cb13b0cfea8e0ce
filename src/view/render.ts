import type { McpUiHostContext } from "@modelcontextprotocol/ext-apps";
import { abilitiesOf, isFullscreen } from "./abilities.ts";
import { isCitationSelected, selectCitation } from "./citation-selection.ts";
import { el, present, rowId } from "./dom.ts";
import { formatsFor } from "./formats.ts";
import { absence } from "./parts/absence.ts";
import { caption, filterField, fullscreenButton } from "./parts/caption.ts";
import { notices } from "./parts/notices.ts";
import { storyList } from "./parts/story-list.ts";
import { MAX_ROWS, type Scene } from "./scene.ts";
import type { Session } from "./state.ts";

const MAX_INLINE_HEIGHT = 500;

function heightLimit({ containerDimensions: box }: McpUiHostContext): number {
  const offered = box && ("height" in box ? box.height : box.maxHeight);
  return Math.min(MAX_INLINE_HEIGHT, offered || MAX_INLINE_HEIGHT);
}

/**
 * Runs `redraw` without the reader losing their place: a selected citation stays selected, and the focus returns to the
 * control that had it, or to the first row if that control is gone.
 */
function keepingPlace(root: HTMLElement, redraw: () => void): void {
  const focused = document.hasFocus() && root.contains(document.activeElement) ? document.activeElement : null;
  const citing = isCitationSelected();
  redraw();
  if (citing) selectCitation();
  if (!focused || focused.isConnected) return;
  const heir = document.getElementById(focused.id) ?? root.querySelector<HTMLElement>("button.row");
  heir?.focus({ preventScroll: true });
}

function closeOnEscape({ state, update }: Session, event: KeyboardEvent): void {
  const { open } = state();
  if (event.key !== "Escape" || !open) return;
  update({ open: undefined });
  document.getElementById(rowId(open.card.id))?.focus();
}

/** Puts the view in the page and returns the function that draws the session's state. */
export function mount(session: Session): () => void {
  // The filter and the status line outlive each drawing: a rebuilt field would lose a word being composed, and a
  // rebuilt live region would not be announced.
  const filter = filterField(session);
  const status = el("p", { class: "status", role: "status" });
  const title = el("div", { class: "caption" });
  const mode = el("div", {});
  const top = el("div", { class: "top" }, title, filter.element, mode);
  const notice = el("div", {});
  const body = el("div", { class: "body" });
  const root = el("main", {}, top, notice, body, status);
  document.body.append(root);

  const draw = (scene: Scene): void => {
    const { listing } = scene.state;
    top.hidden = !listing && !scene.fullscreen;
    title.replaceChildren(...(listing ? caption(scene, listing) : []));
    filter.show(scene);
    mode.replaceChildren(...present([fullscreenButton(scene)]));
    notice.replaceChildren(...notices(scene));
    body.replaceChildren(...present(listing ? storyList(scene, listing) : [absence(scene.state.absence)]));
    if (status.textContent !== scene.state.status) status.textContent = scene.state.status;
  };

  const render = (): void =>
    keepingPlace(root, () => {
      const { app } = session;
      const context = app.getHostContext() ?? {};
      const fullscreen = isFullscreen(app);
      const scene = {
        session,
        state: session.state(),
        can: abilitiesOf(app),
        formats: formatsFor(context),
        fullscreen,
      };
      if (fullscreen) return draw({ ...scene, rows: Number.POSITIVE_INFINITY });
      // A row's height depends on its words, the width and the host's font, so the only way to know is to measure.
      for (let rows = MAX_ROWS; rows > 0; rows--) {
        draw({ ...scene, rows });
        if (root.offsetHeight <= heightLimit(context)) return;
      }
    });

  let width = window.innerWidth;
  window.addEventListener("resize", () => {
    if (window.innerWidth === width) return;
    width = window.innerWidth;
    render();
  });
  document.fonts.addEventListener("loadingdone", render);
  document.addEventListener("keydown", (event) => closeOnEscape(session, event));
  return render;
}
