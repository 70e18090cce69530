import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { addOpens, JDKS } from "../verify/jdks.ts";
import { PROGRAMS } from "./programs.ts";

const RECORDED_ON = [17, 25];
const FLAGS = ["-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"];

const runs = JDKS.filter(({ feature }) => RECORDED_ON.includes(feature)).flatMap((jdk) =>
  PROGRAMS.flatMap(({ name, file, expected }) =>
    expected[jdk.release.id] ? [[jdk.feature, name, jdk, file, expected[jdk.release.id]]] : [],
  ),
);

test.each(runs)("JDK %i prints the expected output of %s", (_feature, _name, jdk, file, expected) => {
  const { stdout, stderr } = spawnSync(jdk.java, [...FLAGS, ...addOpens(jdk), file], { encoding: "utf8" });
  const uncaught = /^Exception in thread "main" ([\w.$]+)/m.exec(stderr)?.[1] ?? null;
  expect({ stdout, uncaught }).toEqual(expected);
});
