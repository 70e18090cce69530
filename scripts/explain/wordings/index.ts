import type { Wording } from "../wording.ts";
import { ARRAY_INDEXES } from "./array-indexes.ts";
import { ARRAY_STORES } from "./array-stores.ts";
import { CAPACITY } from "./capacity.ts";
import { INDEX_CHECKS } from "./index-checks.ts";
import { ITERATION } from "./iteration.ts";
import { NULLS } from "./nulls.ts";
import { RANGES } from "./ranges.ts";

export const WORDINGS: readonly Wording[] = [
  ...INDEX_CHECKS,
  ...ARRAY_INDEXES,
  ...ITERATION,
  ...RANGES,
  ...ARRAY_STORES,
  ...NULLS,
  ...CAPACITY,
];
