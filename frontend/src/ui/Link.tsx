import type { ComponentChildren } from "preact";
import { go } from "../store/route";

export function Link({ to, children, ...rest }: { to: string; class?: string; children: ComponentChildren }) {
  function onClick(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(to);
  }
  return (
    <a href={to} onClick={onClick} {...rest}>
      {children}
    </a>
  );
}
