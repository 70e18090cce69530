import { expect, test } from "vitest";
import { Boxed, classNameOf, hashCodeOf, inIntegerCache, Jdk17ArrayList, matches } from "../../../variants/index.ts";

test("JavaScript values stand for the Java classes that hold them", () => {
  class Point {}
  const values = ["a", 1, 1.5, 2 ** 31, 1n, true, new Boxed(1), { javaClass: "a.B" }, new Point(), Object.create(null)];
  const boxes = ["String", "Integer", "Double", "Double", "Long", "Boolean", "Integer"].map(
    (name) => `java.lang.${name}`,
  );
  expect(values.map(classNameOf)).toEqual([...boxes, "a.B", Point.name, "java.lang.Object"]);
});

test("undefined counts as null", () => {
  expect([matches(undefined, null), matches(null, undefined), matches(undefined, 0)]).toEqual([true, true, false]);
  expect(hashCodeOf(undefined)).toBe(0);
  expect(() => new Jdk17ArrayList().removeAll(undefined)).toThrow(
    expect.objectContaining({ name: "NullPointerException" }),
  );
  expect(() => new Jdk17ArrayList().addAll(undefined)).toThrow('because "c" is null');
});

test("NaN equals itself, as a Double does", () => {
  expect(new Jdk17ArrayList([1, Number.NaN]).indexOf(Number.NaN)).toBe(1);
});

test("an object without hashCode keeps one hash of its own", () => {
  const [a, b] = [{}, {}];
  const [first, second] = [hashCodeOf(a), hashCodeOf(b)];
  expect([hashCodeOf(a), first === second, first > 0]).toEqual([first, false, true]);
});

test("false hashes as Boolean.FALSE", () => {
  expect(hashCodeOf(false)).toBe(1237);
});

test("the Integer cache runs from -128 to 127", () => {
  expect([-129, -128, 127, 128].map(inIntegerCache)).toEqual([false, true, true, false]);
});

test("from JDK 11, a list's equals does not ask an element whether it equals itself", () => {
  const unequal = { equals: () => false };
  expect(new Jdk17ArrayList([unequal]).equals([unequal])).toBe(true);
});

test("a box with an identity of its own equals, hashes and prints as its value", () => {
  const box = new Boxed("ab");
  expect([matches(box, "ab"), matches(box, new Boxed("ab")), matches("ab", box)]).toEqual([true, true, true]);
  expect([matches(box, "a"), hashCodeOf(box), String(box)]).toEqual([false, 3105, "ab"]);
});
