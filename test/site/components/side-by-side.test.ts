import fc from "fast-check";
import { expect, test } from "vitest";
import { alignLines } from "../../../scripts/site/components/side-by-side.ts";

test("a changed line faces the one that replaced it, and an added line faces a gap", () => {
  expect(alignLines(["a", "b", "z"], ["a", "c", "d", "z"])).toEqual([
    { left: "a", right: "a", changed: false },
    { left: "b", right: "c", changed: true },
    { left: undefined, right: "d", changed: true },
    { left: "z", right: "z", changed: false },
  ]);
});

test("other indentation or highlighting is no change", () => {
  expect(alignLines(["  if"], ['<span class="k">if</span>'])[0]?.changed).toBe(false);
});

test("each column holds all its lines in their order", () => {
  const lines = fc.array(fc.constantFrom("a", "b", "c", ""));
  fc.assert(
    fc.property(lines, lines, (left, right) => {
      const rows = alignLines(left, right);
      expect(rows.flatMap((row) => row.left ?? [])).toEqual(left);
      expect(rows.flatMap((row) => row.right ?? [])).toEqual(right);
    }),
    { seed: 1 },
  );
});
