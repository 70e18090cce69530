import { OutOfMemoryError } from "../runtime/exceptions.ts";
import { MAX_INT } from "../runtime/int32.ts";

const SOFT_MAX_ARRAY_LENGTH = MAX_INT - 8;

/** `ArraysSupport.newLength`: the preferred growth up to the soft limit, and past it only what is needed. */
export function newLength(oldLength: number, minGrowth: number, prefGrowth: number): number {
  const needed = oldLength + minGrowth;
  if (needed > MAX_INT) throw new OutOfMemoryError(`Required array length ${oldLength} + ${minGrowth} is too large`);
  return Math.max(needed, Math.min(oldLength + prefGrowth, SOFT_MAX_ARRAY_LENGTH));
}
