import { expect, test } from "vitest";
import { NoSuchElementException, PlainList } from "../../../variants/index.ts";

test("a JavaScript array's iterator ends as a Java one does", () => {
  const it = new PlainList(["a"]).iterator();
  expect([it.next(), it.hasNext()]).toEqual(["a", false]);
  expect(() => it.next()).toThrow(NoSuchElementException);
});
