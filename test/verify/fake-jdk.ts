import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../commands/atlas.ts";

/** A Java home, with a space in its path, whose tools are the given shell scripts. */
export function fakeJdk(tools, bin = "bin") {
  const home = scratchFolder();
  mkdirSync(join(home, bin), { recursive: true });
  for (const [name, script] of Object.entries(tools))
    writeFileSync(join(home, bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return home;
}

/** A `java` that gives this version, and otherwise runs `script`. */
export const javaClaiming = (version, script) =>
  `if [ "$1" = -version ]; then echo 'openjdk version "${version}"' >&2; exit; fi\n${script}`;
