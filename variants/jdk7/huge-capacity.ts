import { OutOfMemoryError } from "../runtime/exceptions.ts";
import { MAX_INT } from "../runtime/int32.ts";

/** A soft limit: growth stops here unless the caller needs more. */
export const MAX_ARRAY_SIZE = MAX_INT - 8;

/** JDK-6933217. A negative `minCapacity` is a size that has overflowed. */
export function hugeCapacity(minCapacity: number): number {
  if (minCapacity < 0) throw new OutOfMemoryError();
  return minCapacity > MAX_ARRAY_SIZE ? MAX_INT : MAX_ARRAY_SIZE;
}
