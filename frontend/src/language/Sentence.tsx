import type { ComponentChildren } from "preact";
import { type Phrase, t } from "./index";

/** A phrase whose placeholders are elements, such as links, which each language puts where it needs them. */
export function Sentence({ text, parts }: { text: Phrase; parts: Record<string, ComponentChildren> }) {
  const pieces = t(text).split(/\{(\w+)\}/);
  return <>{pieces.map((piece, index) => (index % 2 ? parts[piece] : piece))}</>;
}
