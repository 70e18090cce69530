import { readFileSync } from "node:fs";
import { explain } from "../../scripts/explain/explain.ts";
import { collectExceptions } from "../../scripts/explain/templates.ts";
import { packagePath } from "../../scripts/io/package-root.ts";

export const differential = JSON.parse(readFileSync(packagePath("docs", "results.json"), "utf8"));

export const exceptions = collectExceptions(differential);

export const explained = (text) => explain(text, exceptions);
