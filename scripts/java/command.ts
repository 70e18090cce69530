import { closeSync, openSync, readSync } from "node:fs";
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { match } from "ts-pattern";
import type { ReleaseId } from "../../variants/index.ts";
import { announceVariant } from "../commands/announce-variant.ts";
import { decodeText } from "../io/encoding.ts";
import { InputError } from "../io/input-error.ts";
import { compare, compile, describeEnding, type Ending, LIMITS, type RunResult, run } from "./index.ts";
import { loadParser } from "./load-parser.ts";
import { epilogue, reportComparison } from "./report.ts";

/** No encoding needs more than four bytes a character. */
const MOST_BYTES = LIMITS.sourceCharacters * 4;
const MOST_HEAP = 2 ** 30;
/** Enough for `LIMITS.depth` calls of most programs, and within the 8 MB that systems give a main thread. */
const STACK_KILOBYTES = 7000;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EISDIR: "this is a folder",
  EACCES: "permission denied",
};

function readSource(file: string, name: string): string {
  const bytes = Buffer.allocUnsafe(MOST_BYTES + 1);
  let length = 0;
  try {
    const descriptor = file === "-" ? 0 : openSync(file, "r");
    for (let count = 1; count > 0 && length < bytes.length; length += count)
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    if (file !== "-") closeSync(descriptor);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`${name}: ${REASONS[code] ?? message}`);
  }
  if (length > MOST_BYTES)
    throw new InputError(
      `${name}: the source is longer than ${LIMITS.sourceCharacters.toLocaleString("en")} characters`,
    );
  if (length >= 4 && bytes.readUInt32BE(0) === 0xcafebabe)
    throw new InputError(`${name}: this is a compiled class; give its .java file`);
  const text = decodeText(bytes.subarray(0, length));
  if (text === undefined) throw new InputError(`${name}: not text in UTF-8, UTF-16 or GBK; save it as UTF-8`);
  return text;
}

function pickRelease(text: string): ReleaseId {
  const variant = announceVariant(text);
  if (variant.family === "teaching")
    throw new InputError(`${variant.id} is a teaching list, not a release; run needs a release`);
  return variant.id;
}

function exitCode(ending: Ending): number {
  return match(ending)
    .with({ kind: "completed" }, () => 0)
    .with({ kind: "exited" }, ({ status }) => status & 0xff)
    .with({ kind: "uncaught" }, { kind: "missing" }, () => 1)
    .with({ kind: "notModelled" }, { kind: "limit" }, () => 2)
    .exhaustive();
}

function printLikeJava(result: RunResult): void {
  const { ending } = result;
  const lines = epilogue(ending.kind === "exited" ? { ...result, ending: { kind: "completed" } } : result);
  if (ending.kind === "missing") lines[0] = `Exception in thread "main" ${ending.javaClass}: ${describeEnding(ending)}`;
  process.stdout.write(result.stdout);
  process.stderr.write(result.stderr + lines.map((line) => `${line}\n`).join(""));
}

function outOfMemory(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > Math.min(MOST_HEAP, limit / 2);
}

/** `arraylist-atlas run`. Returns the exit code. */
export async function runCommand(file: string, options: { variant?: string; json?: boolean }): Promise<number> {
  const release = options.variant === undefined ? undefined : pickRelease(options.variant);
  const name = file === "-" ? "standard input" : file;
  const source = readSource(file, name);
  // The parser runs once, so optimizing its WebAssembly would only delay the exit.
  setFlagsFromString("--liftoff-only");
  setFlagsFromString(`--stack-size=${STACK_KILOBYTES}`);
  const compiled = compile(await loadParser(), source);
  const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
  if (!compiled.ok) {
    const { refusal } = compiled;
    if (options.json) printJson({ refusal });
    throw new InputError(`${name}:${refusal.line}:${refusal.column}: ${refusal.message}`);
  }
  if (release) {
    const result = run(compiled.program, release, { hugeArrays: "stop", outOfMemory });
    if (options.json) printJson(result);
    else printLikeJava(result);
    return exitCode(result.ending);
  }
  const comparison = compare(compiled.program, { outOfMemory });
  if (options.json) printJson(comparison);
  else process.stdout.write(reportComparison(comparison, source));
  // There is an answer unless we had to stop on every release that could run the program at all.
  const endings = comparison.groups.map(({ outcome }) => outcome.ending).filter(({ kind }) => kind !== "missing");
  return endings.length > 0 && endings.every(({ kind }) => kind === "limit" || kind === "notModelled") ? 2 : 0;
}
