/** The server's English messages in the page's language. backend/cierzo/api/translations.py explains the templates. */
import { signal } from "@preact/signals";
import { answer, api } from "../api/client";

interface Template {
  opening: string;
  /** Each placeholder, with the fixed text that follows it. */
  holes: { mark: string; name: string; after: string }[];
  fixed: string;
  translation: string;
}

interface Catalogue {
  templates: Template[];
  names: Template[];
  recent: Map<string, string>;
}

/** One way to understand a text. The best is the one that copies the fewest characters from the English. */
interface Reading {
  text: string;
  copied: number;
  isKnown: boolean;
}

const PLACEHOLDER = /\{([#+@]?)(\w+)\}/g;
const NUMBER = /^-?(\d+(,\d{3})*(\.\d+)?(e[+-]?\d+)?|inf|nan)$/;
// Quoted text is matched only to be stepped over. A message with no full stop may be followed by another.
const JOINT = /"[^"]*"|(?<=[.?]) |: |, | and | (?=[A-Z])/g;
const MOST_JOINTS = 40;
const LONGEST_LINE = 3000;
const MOST_RECENT = 500;

// A signal, so that whatever has shown a message shows it again when the templates arrive.
const catalogue = signal<Catalogue | null>(null);
let spanish: Catalogue | null = null;
let wanted = "en";

function compiled(entries: Record<string, string>): Template[] {
  const templates = Object.entries(entries).map(([english, translation]) => {
    const [opening = "", ...rest] = english.split(PLACEHOLDER);
    const holes = Array.from({ length: rest.length / 3 }, (_, index) => {
      const [mark = "", name = "", after = ""] = rest.slice(3 * index);
      return { mark, name, after };
    });
    return { opening, holes, fixed: english.replace(PLACEHOLDER, ""), translation };
  });
  return templates.sort((a, b) => b.fixed.length - a.fixed.length);
}

/** What the placeholders hold. Each ends at the first place that it can, so nothing is ever tried twice. */
function captures({ opening, holes, fixed }: Template, text: string): string[] | null {
  if (!holes.length) return text === opening ? [] : null;
  if (!text.startsWith(opening) || !text.endsWith(holes.at(-1)?.after ?? "")) return null;
  const parts: string[] = [];
  let start = opening.length;
  for (const [index, { mark, after }] of holes.entries()) {
    const end = index === holes.length - 1 ? text.length - after.length : text.indexOf(after, start);
    const part = text.slice(start, end);
    if (end < start || (mark === "#" && !NUMBER.test(part))) return null;
    // Mere quotation marks would fit any text that begins and ends with a name.
    if (fixed === '""' && part.includes('"')) return null;
    parts.push(part);
    start = end + after.length;
  }
  return parts;
}

/** Digits are grouped only where the English groups them, which spares years and codes. */
const localNumber = (english: string) => english.replaceAll(",", "\u00a0").replace(".", ",").replace(/^-/, "−");
const unknown = (text: string): Reading => ({ text, copied: text.length, isKnown: false });
const better = (best: Reading, other: Reading) => (other.copied < best.copied ? other : best);

/** Reads one line, and remembers its stretches, which rival readings share. */
class Reader {
  private readonly wholes = new Map<string, Reading>();
  private readonly chains = new Map<string, Reading>();

  constructor(private readonly catalogue: Catalogue) {}

  /** As one template, or as one followed by more: sentences, a list, or a file or key before its message. */
  chain(text: string): Reading {
    const known = this.chains.get(text);
    if (known) return known;
    let best = this.whole(text);
    const joints = [...text.matchAll(JOINT)].filter(([joint]) => !joint.startsWith('"')).slice(0, MOST_JOINTS);
    for (const { 0: joint, index } of joints) {
      const [first, rest] = [text.slice(0, index), text.slice(index + joint.length)];
      const isStop = joint === ": " || (joint === " " && /[.?]$/.test(first));
      // Beside a stop, one bare word is a key or a file's name, even if it is also a label.
      const isBare = (part: string) => isStop && !/[ "]/.test(part);
      const head = isBare(first) ? unknown(first) : this.whole(first);
      if (!isStop && !head.isKnown) continue;
      const tail = isBare(rest) ? unknown(rest) : this.chain(rest);
      if (isStop ? !head.isKnown && !tail.isKnown : !tail.isKnown) continue;
      const joined = head.text + (joint === " and " ? " y " : joint) + tail.text;
      best = better(best, { text: joined, copied: head.copied + tail.copied, isKnown: true });
    }
    this.chains.set(text, best);
    return best;
  }

  private whole(text: string): Reading {
    const reading = this.wholes.get(text) ?? this.matched(this.catalogue.templates, text);
    this.wholes.set(text, reading);
    return reading;
  }

  private matched(templates: Template[], text: string): Reading {
    let best = unknown(text);
    for (const template of templates) {
      const parts = captures(template, text);
      if (!parts) continue;
      const read = new Map(template.holes.map(({ mark, name }, index) => [name, this.part(mark, parts[index] ?? "")]));
      best = better(best, {
        text: template.translation.replace(PLACEHOLDER, (_all, _mark, name: string) => read.get(name)?.text ?? ""),
        copied: [...read.values()].reduce((sum, part) => sum + part.copied, 0),
        isKnown: true,
      });
    }
    return best;
  }

  private part(mark: string, text: string): Reading {
    if (mark === "") return unknown(text);
    if (mark === "@") return this.matched(this.catalogue.names, text);
    return NUMBER.test(text) ? { text: localNumber(text), copied: 0, isKnown: true } : this.chain(text);
  }
}

function translated(line: string, catalogue: Catalogue): string {
  // No message is this long unless it quotes a great deal, and each stop multiplies the readings.
  if (line.length > LONGEST_LINE || line.split(/[.?:] /).length > MOST_JOINTS) return line;
  // A file's summary lists its heights and roughnesses. Decimal commas need another mark between them.
  const items = line.split(", ");
  if (line.includes(".") && items.every((item) => NUMBER.test(item))) return items.map(localNumber).join("; ");
  return new Reader(catalogue).chain(line).text;
}

/** Makes `told` speak a language. If the server does not answer, messages stay in English until the next call. */
export async function loadMessages(language: "en" | "es"): Promise<void> {
  wanted = language;
  if (language === "es" && !spanish) {
    spanish = await answer(api.GET("/api/v1/messages/{language}", { params: { path: { language } } }))
      .then(({ templates, names }) => ({ templates: compiled(templates), names: compiled(names), recent: new Map() }))
      .catch(() => spanish);
  }
  catalogue.value = wanted === "es" ? spanish : null;
}

/** A message of the server in the language last loaded. Text that no template fits is left as it is. */
export function told(message: string): string {
  const current = catalogue.value;
  if (!current) return message;
  let text = current.recent.get(message);
  if (text === undefined) {
    text = message.replace(/.+/g, (line) => translated(line, current));
    if (current.recent.size >= MOST_RECENT) current.recent.clear();
    current.recent.set(message, text);
  }
  return text;
}
