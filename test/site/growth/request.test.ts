import { expect, test } from "vitest";
import { readRequest } from "../../../scripts/site/growth/request.ts";

test.each([
  ["0", 0],
  [" 1,000,000 ", 1_000_000],
  ["1_000", 1000],
  ["１０００", 1000],
  ["1e6", 1_000_000],
  ["2^31 - 1", 2_147_483_647],
  ["Integer.MAX_VALUE - 8", 2_147_483_639],
])("the count %j is %d", (text, count) => {
  expect(readRequest(text, "")).toEqual({ count, initialCapacity: undefined });
});

test.each(["", "-1", "1.5", "1,5", "2^31", "1e400", "ten", "<b>"])(
  "the count %j is refused, with the range",
  (text) => {
    expect(() => readRequest(text, "")).toThrow("Elements to add: give a whole number from 0 to 2,147,483,647.");
  },
);

test("an initial capacity may be zero or negative, but must be an int", () => {
  expect(["0", "-1"].map((text) => readRequest("1", text).initialCapacity)).toEqual([0, -1]);
  expect(() => readRequest("1", "2147483648")).toThrow("Initial capacity");
});
