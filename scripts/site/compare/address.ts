import type { Pair } from "../../differential/kinds.ts";

export const compareQuery = ([a, b]: Pair): string => `?a=${a}&b=${b}`;

export const compareLink = (pair: Pair): string => `compare.html${compareQuery(pair)}`;
