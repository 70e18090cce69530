import type { Reading } from "./explanation.ts";
import { fill } from "./pattern.ts";
import { NO_SUCH_METHOD } from "./recognise.ts";
import type { MissingMethod } from "./results.ts";

const MEANING = "The code was compiled against a class library that has `{method}`, and ran on one that lacks it.";

const LIST_TYPES =
  "java[./](?:util[./](?:List|ArrayList|AbstractList|Collection|Iterator|ListIterator)|lang[./]Iterable)";

interface Form {
  readonly pattern: RegExp;
  /** The start of the ids of the releases whose VM words it so. */
  readonly family: "jdk" | "android" | "";
}

const FORMS: readonly Form[] = [
  // ART: No interface method removeLast()Ljava/lang/Object; in class Ljava/util/List; or its super classes
  { family: "android", pattern: new RegExp(`No \\w+ method (\\w+)\\(\\S{0,300}(?: in class L${LIST_TYPES};|$)`) },
  // HotSpot: java.util.List.removeLast()Ljava/lang/Object; or 'java.lang.Object java.util.List.removeLast()'
  { family: "jdk", pattern: new RegExp(`^'\\S+ ${LIST_TYPES}\\.(\\w+)\\(`) },
  { family: "jdk", pattern: new RegExp(`^${LIST_TYPES}\\.(\\w+)\\([^)]*\\)[LVZ]`) },
  // Dalvik gives no more than the names, and neither does a person who types it from memory.
  { family: "", pattern: new RegExp(`^(?:for |on )?\`?(?:(?:${LIST_TYPES}|List|ArrayList)\\.)?(\\w+)(?:\\(\\))?\`?$`) },
];

export function readingOfMissing({ method, fix, witness }: MissingMethod, family = ""): Reading {
  return {
    id: `no-such-method-${method.toLowerCase()}`,
    exception: `${NO_SUCH_METHOD}: ${method}`,
    variants: witness.shows.filter((id) => id.startsWith(family)),
    meaning: fill(MEANING, { method }),
    calls: [],
    fix,
    witnesses: [witness],
  };
}

/** Reads the message of a NoSuchMethodError, if it names a list method that some release lacks. */
export function readMissingMethod(message: string, methods: readonly MissingMethod[]): Reading | undefined {
  for (const { pattern, family } of FORMS) {
    const name = pattern.exec(message)?.[1];
    const missing = methods.find(({ method }) => method === name);
    if (missing) return readingOfMissing(missing, family);
  }
}
