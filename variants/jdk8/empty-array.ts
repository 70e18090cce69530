import { EMPTY_ELEMENTDATA } from "../jdk7u40/empty-array.ts";
import { ObjectArray } from "../runtime/object-array.ts";

/** Marks a list made without a capacity, which alone jumps to ten slots at its first add. */
export const DEFAULTCAPACITY_EMPTY_ELEMENTDATA = /* @__PURE__ */ ObjectArray.sharedEmpty(
  "DEFAULTCAPACITY_EMPTY_ELEMENTDATA",
);

/** Every other empty array is exchanged for the shared one. */
export function sharedIfEmpty<E>(array: ObjectArray<E>): ObjectArray<E> {
  return array.length === 0 ? EMPTY_ELEMENTDATA : array;
}
