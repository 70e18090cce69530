import type { Token } from "markdown-it";
import type { Html } from "../html.ts";
import { markdown } from "./parser.ts";

export function htmlToken({ text }: Html): Token {
  const [token] = markdown.parse("<hr>", {}) as [Token];
  token.content = `${text}\n`;
  return token;
}

/** The place of the first token from `start` on that passes the test. */
export function indexFrom(tokens: readonly Token[], start: number, test: (token: Token) => boolean): number {
  for (let at = start; at < tokens.length; at++) if (test(tokens[at] as Token)) return at;
  throw new Error(`The Markdown from line ${(tokens[start]?.map?.[0] ?? 0) + 1} lacks the end that the site expects`);
}
