import { type Parts, patternOf } from "./pattern.ts";
import type { Template } from "./results.ts";
import { frameIn } from "./trace.ts";

export interface Match {
  readonly template: Template;
  readonly parts: Parts;
}

/** What was recognised on one line. */
export type Recognised = { readonly line: number } & (
  | { readonly kind: "message"; readonly matches: readonly Match[] }
  /** `printed`: it stands as Java prints an exception without a message. */
  | { readonly kind: "class"; readonly throws: string; readonly printed: boolean }
  /** `rest` is whatever follows the name. */
  | { readonly kind: "missing-method"; readonly rest: string }
);

export const NO_SUCH_METHOD = "java.lang.NoSuchMethodError";
export const simpleName = (javaClass: string): string => javaClass.slice(javaClass.lastIndexOf(".") + 1);

/** What may follow a whole message: nothing, a closing mark, or the words that some frameworks append. */
const END = String.raw`(?=$|[\])}"'\x60。]|[.;?!](?: |$)| with root cause| \||; nested)`;
/** What may precede a message that comes without its class: nothing, a logger's prefix or an opening mark. */
const START = String.raw`(?<=^|[:\]|-] |[(\["'\x60：])`;
const ANY_CLASS = /(?<![\w.$])(?:[a-z]\w{0,40}\.){0,12}\w{1,80}(?:Exception|Error)\b/g;
/** Longer than any message with two class names in it. */
const LONGEST_MESSAGE = 1000;

export class Recogniser {
  private readonly worded: readonly { template: Template; after: RegExp; alone: RegExp }[];

  constructor(private readonly templates: readonly Template[]) {
    this.worded = templates.flatMap((template) => {
      if (template.message === null) return [];
      const pattern = patternOf(template.message) + END;
      return [{ template, after: new RegExp(`^${pattern}`, "u"), alone: new RegExp(START + pattern, "u") }];
    });
  }

  /** The last exception that we know, which in a chain of causes is the root. A passing mention counts least. */
  find(lines: readonly string[], isMissingMethod: (rest: string) => boolean): Recognised | undefined {
    let [named, bare, mentioned]: (Recognised | undefined)[] = [];
    for (const [line, text] of lines.entries()) {
      if (text.startsWith("at ") && frameIn(text)) continue;
      const found = this.withClass(line, text, lines[line + 1] ?? "", isMissingMethod);
      if (found?.kind === "class" && !found.printed) mentioned = found;
      else if (found) named = found;
      if (found?.kind !== "message") bare = this.withoutClass(line, text, isMissingMethod) ?? bare;
    }
    return named ?? bare ?? mentioned;
  }

  private classNamed(name: string): string | undefined {
    const known = [NO_SUCH_METHOD, ...this.templates.map(({ throws }) => throws)];
    return known.find((javaClass) => name === javaClass || name === simpleName(javaClass));
  }

  private withClass(
    line: number,
    text: string,
    next: string,
    isMissingMethod: (rest: string) => boolean,
  ): Recognised | undefined {
    for (const { 0: name, index } of text.matchAll(ANY_CLASS)) {
      const throws = this.classNamed(name);
      if (!throws) continue;
      const after = text.slice(index + name.length, index + name.length + LONGEST_MESSAGE);
      // Crash reporters put the message on a line of its own.
      const rest = after.replace(/^[ :：(-]+"?/, "") || next;
      if (throws === NO_SUCH_METHOD) {
        if (isMissingMethod(rest) || after === "") return { line, kind: "missing-method", rest };
        continue;
      }
      const matches = this.matching(rest, "after", (template) => template.throws === throws);
      if (matches.length > 0) return { line, kind: "message", matches };
      const saysNull = /^: null(?!\w| \w)/.test(after);
      const hasOtherMessage = /^ ?[:：] ?\S/.test(after) && !saysNull;
      const speaksOfLists = this.templates.some((template) => template.throws === throws && !template.needsMessage);
      if (!hasOtherMessage && speaksOfLists)
        return { line, kind: "class", throws, printed: saysNull || name === throws };
    }
  }

  private withoutClass(line: number, text: string, isMissingMethod: (rest: string) => boolean): Recognised | undefined {
    // Every message that can stand alone has a space or a bracket in it.
    if (!text.includes(" ") && !text.includes("(")) return undefined;
    // String's exception has the same wordings, and means something else.
    if (/\wOutOfBoundsException ?:|NoSuchMethodError/.test(text)) return undefined;
    if (/No (?:virtual|interface|super) method |^'|^java\./.test(text) && isMissingMethod(text))
      return { line, kind: "missing-method", rest: text };
    const matches = this.matching(text, "alone", ({ needsClass }) => !needsClass);
    return matches.length > 0 ? { line, kind: "message", matches } : undefined;
  }

  private matching(text: string, position: "after" | "alone", wanted: (template: Template) => boolean): Match[] {
    return this.worded.flatMap(({ template, [position]: pattern }) => {
      const found = wanted(template) && pattern.exec(text);
      return found ? [{ template, parts: { ...found.groups } }] : [];
    });
  }
}
