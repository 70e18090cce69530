import { html } from "../html.ts";

/** An array of four slots, three of them filled. */
const SLOTS = html`<path d="M1 1h8v8H1zM11 1h8v8h-8zM1 11h8v8H1z" fill="currentColor"/><path d="M11.7 11.7h6.6v6.6h-6.6z" fill="none" stroke="currentColor" stroke-width="1.4"/>`;

export const ICONS = {
  slots: html`<svg viewBox="0 0 20 20" aria-hidden="true">${SLOTS}</svg>`,
  search: html`<svg viewBox="0 0 20 20" aria-hidden="true" fill="none" stroke="currentColor" stroke-width="1.7"><circle cx="8.5" cy="8.5" r="5.5"/><path d="m13 13 5 5"/></svg>`,
  theme: html`<svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="7.5" fill="none" stroke="currentColor" stroke-width="1.5"/><path d="M10 2.5a7.5 7.5 0 0 1 0 15z" fill="currentColor"/></svg>`,
} as const;

export const FAVICON = html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20" color="#16808f">${SLOTS}</svg>`
  .text;
