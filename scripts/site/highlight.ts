import { createHighlighterCoreSync, type ThemedToken } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import java from "shiki/langs/java.mjs";
import json from "shiki/langs/json.mjs";
import sh from "shiki/langs/shellscript.mjs";
import ts from "shiki/langs/typescript.mjs";
import { type Html, html } from "./html.ts";
import type { Language } from "./tool-page.ts";

/** A token gets a one-letter class, not a colour: pages stay small, and the style sheet serves both themes. */
const SCOPES = {
  p: ["keyword.operator", "storage.type.java", "storage.type.generic", "storage.type.object", "string.unquoted"],
  k: ["keyword", "storage", "keyword.operator.new", "keyword.operator.expression", "variable.language"],
  s: ["string"],
  n: ["constant.numeric", "constant.language"],
  c: ["comment"],
  f: ["entity.name.function", "entity.name.command", "support.type.property-name"],
} as const;

/** A theme can only give colours, so each class poses as one. */
const CLASSES = new Map(Object.keys(SCOPES).map((name, i) => [`#00000${i}`, name as keyof typeof SCOPES]));

const THEME = {
  name: "classes",
  fg: "#000000",
  bg: "#ffffff",
  settings: [...CLASSES].map(([foreground, name]) => ({ scope: [...SCOPES[name]], settings: { foreground } })),
};

function tokenMarkup({ content, color = "" }: ThemedToken): Html {
  const name = CLASSES.get(color) ?? "p";
  return name === "p" ? html`${content}` : html`<span class="${name}">${content}</span>`;
}

export type Highlight = (code: string, language: Language) => Html[];

export async function createHighlight(): Promise<Highlight> {
  const engine = await createOnigurumaEngine(import("shiki/wasm"));
  const shiki = createHighlighterCoreSync({ engine, themes: [THEME], langs: [java, ts, json, sh] });
  // The same few hundred statements make up thousands of lines of witnesses.
  const known = new Map<string, Html[]>();
  return (code, lang) => {
    const key = `${lang} ${code}`;
    // No time limit: with one, a busy machine would give other bytes.
    const lines =
      known.get(key) ??
      shiki
        .codeToTokensBase(code, { lang, theme: THEME.name, tokenizeTimeLimit: 0 })
        .map((tokens) => html`${tokens.map(tokenMarkup)}`);
    known.set(key, lines);
    return lines;
  };
}
