import { OBJECT } from "../object-array.ts";
import type { CopyRange, Wording } from "./wording.ts";

/** HotSpot 6, 7 and 8 say little: a bare index, or nothing. */
export const HOTSPOT_6: Wording = {
  maxArrayLength: 2_147_483_645,
  negativeArraySize: () => null,
  arrayIndex: (index) => String(index),
  arrayStore: (elementClass) => elementClass,
  copyBounds: () => null,
  copyStore: () => null,
  nullCall: () => null,
  nullArrayLength: () => null,
  compareToNull: () => null,
  classCast: (from, to) => `${from} cannot be cast to ${to}`,
};

function badCopyBound({ srcLength, srcPos, destLength, destPos, length }: CopyRange): string {
  const outside = (what: string, index: number, of: number): string =>
    `${what} index ${index} out of bounds for object array[${of}]`;
  if (srcPos < 0) return outside("source", srcPos, srcLength);
  if (destPos < 0) return outside("destination", destPos, destLength);
  if (length < 0) return `length ${length} is negative`;
  if (srcPos + length > srcLength) return outside("last source", srcPos + length, srcLength);
  return outside("last destination", destPos + length, destLength);
}

const inJavaBase = (name: string): boolean => /^(\[+L)?java\.(lang|util|io)\.|^\[+[ZBCSIJFD]$/.test(name);

/** HotSpot 11 explains array and cast failures. */
export const HOTSPOT_11: Wording = {
  ...HOTSPOT_6,
  negativeArraySize: (length) => String(length),
  arrayIndex: (index, length) => `Index ${index} out of bounds for length ${length}`,
  copyBounds: (range) => `arraycopy: ${badCopyBound(range)}`,
  copyStore: ({ type: from }, _, { type: to }) =>
    from === OBJECT || to.isSubtypeOf?.(from)
      ? `arraycopy: element type mismatch: can not cast one of the elements of ${from.name}[] to the type of the destination array, ${to.name}`
      : `arraycopy: type mismatch: can not copy ${from.name}[] into ${to.name}[]`,
  // For a program's own class the message names its class loader, which depends on how it was launched.
  classCast: (from, to) =>
    inJavaBase(from) && inJavaBase(to)
      ? `class ${from} cannot be cast to class ${to} (${from} and ${to} are in module java.base of loader 'bootstrap')`
      : undefined,
};

const abbreviate = (name: string): string => name.replace(/^java\.lang\.(Object|String)$/, "$1");

/** HotSpot 17 also says which reference was null. */
export const HOTSPOT_17: Wording = {
  ...HOTSPOT_11,
  nullCall: ({ owner, method, parameter, variable }) =>
    `Cannot invoke "${abbreviate(owner)}.${method}(${abbreviate(parameter ?? "")})" because "${variable}" is null`,
  nullArrayLength: (variable) => `Cannot read the array length because "${variable}" is null`,
  compareToNull: (receiverClass) => {
    const name = /^java\.lang\.(Integer|String)$/.exec(receiverClass)?.[1];
    return name && `Cannot read field "value" because "another${name}" is null`;
  },
};
