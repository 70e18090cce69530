import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { variantInfo } from "../../scripts/differential/results.ts";
import { packagePath } from "../../scripts/io/package-root.ts";
import { RELEASES, VARIANTS, variantById } from "../../variants/index.ts";

test("the registry says what the published results say, which people cite", () => {
  const { variants } = JSON.parse(readFileSync(packagePath("docs", "results.json"), "utf8"));
  expect(VARIANTS.map(variantInfo)).toEqual(variants);
});

test.each(RELEASES.filter(({ parent }) => parent))("$id extends the port of its parent", ({ parent, platform }) => {
  expect(Object.getPrototypeOf(platform.ArrayList)).toBe(variantById(parent).platform.ArrayList);
});

test("an unknown id is refused by name", () => {
  expect(() => variantById("jdk5")).toThrow(new RangeError("No variant has the id jdk5"));
});
