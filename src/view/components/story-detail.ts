// The action buttons of an open story, and the panel that one of them has opened.

import { showCitation } from "../actions/citation.ts";
import { askAboutStory, openOriginal, selectStory } from "../actions/host.ts";
import { showCoverage, updateOpenStory } from "../actions/story.ts";
import { button, type Child, el } from "../dom.ts";
import { canOpenLink } from "../host/capabilities.ts";
import type { RenderContext } from "../render-context.ts";
import type { OpenStory } from "../state.ts";
import { renderCitationPanel } from "./citation-panel.ts";
import { renderCoveragePanel } from "./coverage-panel.ts";
import { type IconName, renderIcon } from "./icons.ts";

function renderAction(
  name: IconName,
  label: string,
  onClick: () => unknown,
  aria: Record<string, boolean> = {},
): Child {
  return button({ id: `action-${name}`, class: "button", ...aria }, onClick, renderIcon(name), label);
}

function renderActions({ store, state, capabilities }: RenderContext, open: OpenStory): HTMLElement {
  const { card } = open;
  const selected = state.selected?.id === card.id;
  const renderPanelToggle = (name: IconName, label: string, panel: OpenStory["panel"], show: () => unknown): Child => {
    const expanded = open.panel === panel;
    const hide = (): void => updateOpenStory(store, card.id, { panel: "summary" });
    return renderAction(name, label, expanded ? hide : show, { "aria-expanded": expanded });
  };
  return el(
    "div",
    { class: "actions", role: "group", "aria-label": "Story actions" },
    canOpenLink(store.app, card.url) && renderAction("open", "Read", () => openOriginal(store, card)),
    renderPanelToggle("cite", "Cite", "citation", () => showCitation(store, card, open.format)),
    capabilities.callTools && renderPanelToggle("coverage", "Who else", "coverage", () => showCoverage(store, open)),
    capabilities.updateModelContext &&
      renderAction("select", "Select", () => selectStory(store, selected ? undefined : card), {
        "aria-pressed": selected,
      }),
    capabilities.sendMessage && renderAction("ask", "Ask", () => askAboutStory(store, card)),
  );
}

export function renderStoryDetail(context: RenderContext, open: OpenStory): HTMLElement {
  const { panel } = open;
  return el(
    "div",
    { class: "detail" },
    renderActions(context, open),
    panel === "citation" && renderCitationPanel(context, open),
    panel === "coverage" && renderCoveragePanel(context, open),
  );
}
