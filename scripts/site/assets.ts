import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Files } from "../io/folders.ts";
import { packagePath } from "../io/package-root.ts";
import { bundle } from "./bundle.ts";
import { FAVICON } from "./components/icons.ts";

const fontFile = (name: string): Buffer =>
  readFileSync(createRequire(packagePath("package.json")).resolve(`@fontsource/source-serif-4/${name}`));

/** What every page loads. All of it counts towards a reading page's budget, so only headings have a font of their own. */
export async function sharedAssets(): Promise<Files> {
  const [script, styles] = await Promise.all([bundle("browser/site.ts"), bundle("styles/site.css")]);
  return new Map<string, string | Uint8Array>([
    ["assets/site.js", script],
    ["assets/site.css", styles],
    ["assets/icon.svg", FAVICON],
    ["assets/headings.woff2", fontFile("files/source-serif-4-latin-600-normal.woff2")],
    ["assets/headings-licence.txt", fontFile("LICENSE")],
  ]);
}
