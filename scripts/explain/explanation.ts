import type { ReleaseId } from "../../variants/index.ts";
import type { Calls, ExceptionWitness } from "./results.ts";

// What `explain --json` prints. The prose is plain text with `code` spans.

/** One exception that the text can be. */
export interface Reading {
  /** Its anchor in exceptions.md. */
  readonly id: string;
  /** As Java would print it. */
  readonly exception: string;
  readonly variants: readonly ReleaseId[];
  readonly meaning: string;
  readonly calls: readonly Calls[];
  readonly fix?: string;
  readonly witnesses: readonly ExceptionWitness[];
}

/** A message that the named class can carry, with its placeholders. */
export interface Alternative {
  readonly id: string;
  readonly exception: string;
  readonly variants: readonly ReleaseId[];
}

export interface Explanation {
  /** The releases that can say it. */
  readonly variants: readonly ReleaseId[];
  readonly recognised: boolean;
  readonly readings: readonly Reading[];
  /** Offered where the text names a class and gives no message. */
  readonly alternatives: readonly Alternative[];
  /** What the frames and the numbers add. */
  readonly notes: readonly string[];
}

export const printed = (throws: string, message: string | null): string =>
  message === null ? throws : `${throws}: ${message}`;
