import { type Html, raw } from "../html.ts";
import { rewriteLinks } from "./links.ts";
import { markdown, plainText, renderTokens } from "./parser.ts";

/** Prose from the results or a content file. Its links start from docs/. */
export function renderInline(source: string, root: string): Html {
  const tokens = markdown.parseInline(source, {});
  rewriteLinks(tokens, "README.md", root);
  return raw(renderTokens(tokens));
}

export const withoutMarkup = (source: string): string => markdown.parseInline(source, {}).map(plainText).join("");
