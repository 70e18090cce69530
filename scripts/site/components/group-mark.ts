import { type Html, html } from "../html.ts";

/** As many as styles/tokens.css defines. Beyond them colours repeat, and the letter alone tells groups apart. */
const TONES = 6;

export const letterOf = (index: number): string => String.fromCharCode(65 + index);

export const toneOf = (tone: number | string): string => (typeof tone === "number" ? `t${tone % TONES}` : tone);

/** The letter by which a strip names a group of releases. */
export function groupMark(index: number): Html {
  return html`<b class="mark ${toneOf(index)}">${letterOf(index)}</b>`;
}
