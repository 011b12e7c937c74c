import { chosenTurbine, selection, tool } from "../store/editor";
import { edit, redo, undo } from "../store/study";
import { removeFeature } from "../study/features";
import { pin, removePlacement } from "../study/layout";

export const isTyping = ({ target }: KeyboardEvent) =>
  target instanceof HTMLSelectElement || (target instanceof HTMLInputElement && target.type === "text");

export function onShortcut(event: KeyboardEvent): void {
  if (document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  const [selected, turbine] = [selection.peek(), chosenTurbine.peek()];
  // Also inside a field: its keystrokes are edits of the study, so there is one history for everything.
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  } else if (isTyping(event) || tool.peek() || (!selected && turbine === null)) {
    return;
  } else if (key === "escape") {
    selection.value = chosenTurbine.value = null;
  } else if (key === "delete" || key === "backspace") {
    selection.value = chosenTurbine.value = null;
    edit((draft) =>
      selected ? removeFeature(draft, selected.kind, selected.index) : removePlacement(draft, turbine ?? 0),
    );
  } else if (key === "p" && turbine !== null && !event.ctrlKey && !event.metaKey) {
    edit((draft) => pin(draft, !draft.layout[turbine]?.pinned, turbine));
  }
}
