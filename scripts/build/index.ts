import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { replaceFolders } from "../io/folders.ts";
import { packagePath } from "../io/package-root.ts";

/** Split into chunks, so that a command loads no other command's code. */
async function buildBin(): Promise<void> {
  const outdir = packagePath("dist", "bin");
  const { outputFiles } = await build({
    entryPoints: [packagePath("scripts", "cli.ts")],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    write: false,
  });
  replaceFolders(new Map([[outdir, new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]))]]));
  chmodSync(packagePath("dist", "bin", "cli.js"), 0o755);
}

/** A module for each source file, so that a bundler can leave out the ports that an app does not use. */
function buildLibrary(): void {
  rmSync(packagePath("dist", "lib"), { recursive: true, force: true });
  const tsc = spawnSync("tsc --project scripts/build", { cwd: packagePath(), shell: true, stdio: "inherit" });
  process.exitCode = tsc.status ?? 1;
}

await buildBin();
buildLibrary();
