import { html } from "../../../../transformer/graph/viewer/dom.js";
import { visible } from "../../../../transformer/graph/wording.js";

export interface Tab {
  readonly key: string;
  readonly label: string;
  readonly hasErrors?: boolean;
}

/** Fills a tab list. Only the current tab is a stop for the Tab key; the arrow keys move among the others. */
export function drawTabs(
  list: HTMLElement,
  tabs: readonly Tab[],
  current: string,
  choose: (key: string) => void,
): void {
  const hadFocus = list.contains(document.activeElement);
  const buttons = tabs.map(({ key, label, hasErrors }, index) => {
    const keydown = (event: KeyboardEvent): void => {
      const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      choose(tabs.at(next)!.key);
    };
    const state = { "aria-selected": String(key === current), tabindex: key === current ? 0 : -1 };
    const mark = hasErrors && html("i", { role: "img", "aria-label": "has errors" });
    return html("button", { role: "tab", ...state, click: () => choose(key), keydown }, visible(label), mark);
  });
  list.role = "tablist";
  list.replaceChildren(...buttons);
  if (hadFocus) buttons.find(({ tabIndex }) => tabIndex === 0)?.focus();
}
