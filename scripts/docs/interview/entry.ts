import { RELEASES } from "../../../variants/index.ts";
import type { Evidence } from "../../differential/interview/entries.ts";
import type { RunProgram } from "../../differential/interview/program.ts";
import type { EntryResult } from "../../differential/interview/results.ts";
import { describeReleases } from "../../differential/release-groups.ts";
import type { DifferentialResults } from "../../differential/results.ts";
import { exampleMarkdown } from "../example.ts";
import { type Block, blocks, code, fence, heading, link, table } from "../markdown.ts";
import { ENTRY } from "./text.ts";

/** The id is the address, so that rewording a title breaks no citation. */
export function anchoredHeading(level: number, id: string, title: string): string {
  return heading(level, `<a id="${id}"></a>${title}`);
}

export const labelled = (label: string, text: string): string => `**${label}:** ${text}`;

function programMarkdown(id: string, { snippet, outcomes }: RunProgram): string {
  const [only] = outcomes;
  const printed =
    only && outcomes.length === 1
      ? [ENTRY.printsOn(describeReleases(only.variants)), fence("text", only.outcome.join("\n"))]
      : table(
          [ENTRY.releases, ENTRY.prints],
          outcomes.map(({ variants, outcome }) => [describeReleases(variants), outcome.map(code).join("\n")]),
        );
  const partial = outcomes.flatMap(({ variants }) => variants).length < RELEASES.length;
  return blocks(fence(`java program=${id}`, snippet), printed, partial && ENTRY.companions);
}

function evidenceLink(page: Evidence, { findings }: DifferentialResults): string {
  const [folder, id = ""] = page.split("/");
  const name = id.replaceAll("-", " ");
  const finding = folder === "findings" && findings.find((candidate) => candidate.id === id);
  return link(finding ? finding.title : folder === "topics" ? ENTRY.topic(name) : ENTRY.source(name), `${page}.md`);
}

/** What follows the words of a question or claim: the example, what it leaves open, and where to read on. */
export function proof({ id, example, undecided, evidence }: EntryResult, results: DifferentialResults): Block {
  return [
    "steps" in example ? exampleMarkdown(example) : programMarkdown(id, example),
    undecided && labelled(ENTRY.undecided, undecided),
    labelled(ENTRY.evidence, evidence.map((page) => evidenceLink(page, results)).join(" · ")),
  ];
}
