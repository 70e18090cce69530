// What `import ... from "arraylist-atlas"` gives: the ports and the runner. None of it needs Node.

export * from "../variants/index.ts";
export type * from "./differential/case.ts";
export { type Diff, type DiffWitness, diff } from "./differential/diff.ts";
export {
  type Example,
  type Outcome,
  outcomeOf,
  type RunExample,
  runExample,
  type StepOutcome,
  type Watch,
} from "./differential/example.ts";
export { describeStep, javaProgram, javaSnippet, printedOutput } from "./differential/java/index.ts";
export type { Kind } from "./differential/kinds.ts";
export { CaseError } from "./differential/limits.ts";
export type { OperationName } from "./differential/operations.ts";
export { parseCase } from "./differential/parse-case.ts";
export { describeReleases, type Group } from "./differential/release-groups.ts";
export { replay } from "./differential/replay.ts";
export { randomCases } from "./differential/search/random-cases.ts";
export type { SearchOptions } from "./differential/search/search.ts";
export { shrink } from "./differential/search/shrink.ts";
export { type Picked, pickVariant } from "./differential/variant-names.ts";
