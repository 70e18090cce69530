/** `Integer.MAX_VALUE`. */
export const MAX_INT = 2_147_483_647;

/** `Integer.MIN_VALUE`. */
export const MIN_INT = -2_147_483_648;

/** Wraps a sum or difference around as Java's `int` does. */
export function int(value: number): number {
  return value | 0;
}
