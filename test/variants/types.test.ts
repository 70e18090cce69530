import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../scripts/io/package-root.ts";

const PROGRAM = `
import { Android22ArrayList, Android24ArrayList, Android35ArrayList, Jdk7ArrayList, Jdk17ArrayList } from ${JSON.stringify(packagePath("variants", "index.ts"))};
const first: string = new Android35ArrayList<string>().subList(0, 0).reversed().getFirst();
new Android24ArrayList([first]).subList(0, 1).iterator().forEachRemaining((text) => text.length);
// @ts-expect-error
new Jdk7ArrayList<string>().forEach(null);
// @ts-expect-error
new Jdk7ArrayList<string>().iterator().forEachRemaining(null);
// @ts-expect-error
new Android22ArrayList<string>().subList(0, 0).sort(null);
// @ts-expect-error
new Jdk17ArrayList<string>().removeLast();
// @ts-expect-error
new Jdk17ArrayList<string>().add(1);
// @ts-expect-error
new Jdk17ArrayList<string>().inspect().slots[0] = "x";
`;

test("a method that a release lacks is missing from its type", () => {
  const folder = mkdtempSync(join(tmpdir(), "atlas-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "use.mts"), PROGRAM);
  const config = {
    extends: packagePath("tsconfig.json"),
    compilerOptions: {
      types: [],
      noEmit: true,
      rewriteRelativeImportExtensions: false,
      allowImportingTsExtensions: true,
    },
    include: ["use.mts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = packagePath("node_modules", "typescript", "bin", "tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
