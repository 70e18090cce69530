import { expect, test } from "vitest";
import { declaringClass } from "../../variants/declaring-class.ts";
import { variantById } from "../../variants/index.ts";

test.each([
  ["jdk6", "iterator", "AbstractList"],
  ["jdk7", "iterator", "ArrayList"],
  ["jdk17", "toString", "AbstractCollection"],
  ["jdk17", "getFirst", null],
  ["jdk17", "hasOwnProperty", null],
  ["jdk21", "getFirst", "ArrayList"],
  ["jdk21", "reversed", "List"],
])("on %s, %s is declared by %s", (id, method, declarer) => {
  expect(declaringClass(variantById(id).platform.ArrayList.prototype, method)).toBe(declarer);
});
