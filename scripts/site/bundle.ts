import { type BuildOptions, build } from "esbuild";
import { packagePath } from "../io/package-root.ts";

/** A script or a style sheet under scripts/site/, with all that it imports, as one minified text. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: packagePath(),
    entryPoints: [packagePath("scripts", "site", entry)],
    // Named, because esbuild reads no tsconfig.json inside node_modules, where an installed copy lies.
    tsconfig: packagePath("tsconfig.json"),
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    charset: "utf8",
    external: ["*.woff2"],
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}
