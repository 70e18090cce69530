/** Markup that is safe to insert. Every other value that reaches a page is escaped on the way. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function markupOf(content: Content): string {
  if (content instanceof Html) return content.text;
  if (content === false || content === null || content === undefined) return "";
  if (typeof content === "object") return content.map(markupOf).join("");
  return String(content).replace(/[&<>"]/g, (character) => ENTITIES[character] as string);
}

/** Attribute values must stand in double quotes. The template's own indentation is dropped. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.map((part, i) => part.replace(/\n\s*/g, "\n") + markupOf(values[i])).join(""));
}

/** Only for markup that the build made: never for anything typed, pasted or taken from the address. */
export function raw(text: string): Html {
  return new Html(text);
}

export function joined(items: readonly Content[], separator: Content): Html {
  return html`${items.map((item, i) => [i > 0 && separator, item])}`;
}
