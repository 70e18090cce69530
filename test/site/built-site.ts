import { readFileSync } from "node:fs";
import { renderDocs } from "../../scripts/docs/index.ts";
import { renderInterviewDocs } from "../../scripts/docs/interview/index.ts";
import { readFolder } from "../../scripts/io/folders.ts";
import { packagePath } from "../../scripts/io/package-root.ts";
import { buildSite } from "../../scripts/site/index.ts";

const json = readFileSync(packagePath("docs", "results.json"), "utf8");

export const results = JSON.parse(json);

/** The site as `npm start` makes it, from the committed results: the search is not run again. */
export function buildFromResults() {
  const manual = [...readFolder(packagePath("docs", "manual"))]
    .filter(([path]) => path.endsWith(".md"))
    .map(([path, bytes]) => [`manual/${path}`, bytes.toString("utf8")] as const);
  const docs = new Map([["results.json", json], ...renderDocs(results), ...renderInterviewDocs(results), ...manual]);
  return buildSite(docs, results);
}
