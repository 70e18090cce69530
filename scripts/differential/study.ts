import { collectExceptions, type ExceptionResults } from "../explain/templates.ts";
import { runDifferential } from "./differential.ts";
import { type InterviewResults, runInterview } from "./interview/index.ts";
import type { DifferentialResults } from "./results.ts";
import type { Progress } from "./search/search.ts";
import { runTopics, type TopicResults } from "./topics/index.ts";

/** `docs/results.json`, from which every page is made. docs/manual/results.md describes it. */
export interface Results extends DifferentialResults {
  readonly topics: TopicResults;
  readonly interview: InterviewResults;
  readonly exceptions: ExceptionResults;
}

export async function runStudy(version: string, progress?: Progress): Promise<Results> {
  const differential = runDifferential(version, progress);
  return {
    ...differential,
    topics: runTopics(differential),
    interview: await runInterview(differential),
    exceptions: collectExceptions(differential),
  };
}
