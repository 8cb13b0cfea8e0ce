import { canOpen } from "../abilities.ts";
import { ask, openOriginal, select } from "../actions/host.ts";
import { changeStory, showCitation, showCoverage } from "../actions/story.ts";
import { button, type Child, el } from "../dom.ts";
import type { Scene } from "../scene.ts";
import type { OpenStory } from "../state.ts";
import { citationPanel } from "./citation-panel.ts";
import { coveragePanel } from "./coverage-panel.ts";
import { type IconName, icon } from "./icons.ts";

function action(name: IconName, label: string, onPress: () => unknown, aria: Record<string, boolean> = {}): Child {
  return button({ id: `action-${name}`, class: "tool", ...aria }, onPress, icon(name), label);
}

function actions({ session, state, can }: Scene, open: OpenStory): HTMLElement {
  const { card } = open;
  const selected = state.selected?.id === card.id;
  const disclose = (name: IconName, label: string, panel: OpenStory["panel"], show: () => unknown): Child => {
    const shown = open.panel === panel;
    const hide = (): void => changeStory(session, card.id, { panel: "summary" });
    return action(name, label, shown ? hide : show, { "aria-expanded": shown });
  };
  return el(
    "div",
    { class: "actions", role: "group", "aria-label": "Story actions" },
    canOpen(session.app, card.url) && action("open", "Read", () => openOriginal(session, card)),
    disclose("cite", "Cite", "citation", () => showCitation(session, card, open.format)),
    can.callTools && disclose("coverage", "Who else", "coverage", () => showCoverage(session, open)),
    can.select &&
      action("select", "Select", () => select(session, selected ? undefined : card), { "aria-pressed": selected }),
    can.ask && action("ask", "Ask", () => ask(session, card)),
  );
}

export function storyDetail(scene: Scene, open: OpenStory): HTMLElement {
  const { panel } = open;
  return el(
    "div",
    { class: "detail" },
    actions(scene, open),
    panel === "citation" && citationPanel(scene, open),
    panel === "coverage" && coveragePanel(scene, open),
  );
}
