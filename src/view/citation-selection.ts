export const CITATION_ID = "citation";

export function selectCitation(): void {
  const text = document.getElementById(CITATION_ID);
  if (text) getSelection()?.selectAllChildren(text);
}

export function isCitationSelected(): boolean {
  const selection = getSelection();
  const text = document.getElementById(CITATION_ID);
  return Boolean(selection && !selection.isCollapsed && text?.contains(selection.anchorNode));
}
