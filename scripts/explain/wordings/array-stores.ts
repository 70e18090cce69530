import { always, type Wording } from "../wording.ts";

const FIX = "Pass an array whose type fits every element, or call `toArray()` for an `Object[]`.";

const store = (id: string, message: string | null, meaning: string): Wording => ({
  id,
  throws: "java.lang.ArrayStoreException",
  message,
  situations: always(meaning, FIX),
});

export const ARRAY_STORES: readonly Wording[] = [
  store("store-without-message", null, "An element does not fit the type of the array it was copied into."),
  {
    ...store(
      "store-class-alone",
      "{elementType}",
      "An element of class `{elementType}` does not fit the type of the array.",
    ),
    needsClass: true,
  },
  store(
    "store-element-mismatch",
    "arraycopy: element type mismatch: can not cast one of the elements of {sourceType}[] to the type of the destination array, {arrayType}",
    "At least one element is not a `{arrayType}`.",
  ),
  store(
    "store-type-mismatch",
    "arraycopy: type mismatch: can not copy {sourceType}[] into {arrayType}[]",
    "The list is backed by a `{sourceType}[]`, and none of its elements can be a `{arrayType}`.",
  ),
  store(
    "store-source-android",
    "source[{index}] of type {elementType} cannot be stored in destination array of type {arrayType}[]",
    "The element in slot {index} is a `{elementType}`, which is not a `{arrayType}`.",
  ),
  store(
    "store-android",
    "{elementType} cannot be stored in an array of type {arrayType}[]",
    "An element is a `{elementType}`, which is not a `{arrayType}`.",
  ),
];
