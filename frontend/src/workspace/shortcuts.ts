import { selection, tool } from "../store/editor";
import { edit, redo, undo } from "../store/study";
import { removeFeature } from "../study/features";

export const isTyping = ({ target }: KeyboardEvent) =>
  target instanceof HTMLSelectElement || (target instanceof HTMLInputElement && target.type === "text");

export function onShortcut(event: KeyboardEvent): void {
  if (document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  const selected = selection.peek();
  // Also inside a field: its keystrokes are edits of the study, so there is one history for everything.
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  } else if (isTyping(event) || tool.peek() || !selected) {
    return;
  } else if (key === "escape") {
    selection.value = null;
  } else if (key === "delete" || key === "backspace") {
    selection.value = null;
    edit((draft) => removeFeature(draft, selected.kind, selected.index));
  }
}
