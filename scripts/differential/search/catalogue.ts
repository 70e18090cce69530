import { type VariantId, variantById } from "../../../variants/index.ts";
import { innerStepOf, type Observation, type Step } from "../case.ts";
import { type Difference, differencesBetween } from "../differences.ts";
import { canSpeakFor } from "../evidence.ts";
import { kindKey, type Pair } from "../kinds.ts";
import { replay } from "../replay.ts";
import { shrink } from "./shrink.ts";

export interface Found extends Difference {
  /** Shrunk; the last step shows the kind. */
  readonly steps: readonly Step[];
}

/** Runs a case once on each variant that the pairs name, and compares every pair. */
export function differencesIn(steps: readonly Step[], pairs: readonly Pair[]): Difference[] {
  const runs = new Map<VariantId, Observation[] | undefined>();
  const run = (id: VariantId): Observation[] | undefined => {
    if (!runs.has(id)) runs.set(id, canSpeakFor(variantById(id), steps) ? replay(steps, variantById(id)) : undefined);
    return runs.get(id);
  };
  return pairs.flatMap((pair) => {
    const [first, second] = [run(pair[0]), run(pair[1])];
    return first && second ? differencesBetween(pair, steps, first, second) : [];
  });
}

/** One kind can have several causes, and each leads on to other kinds. What is thrown tells most of them apart. */
function signatureOf({ kind, observations: [a, b], afterDrift }: Difference): string {
  return `${kindKey(kind)} ${a.throws} ${b.throws} ${afterDrift}`;
}

/** The simplest witness of each signature so far. It holds nothing else, so memory does not grow with the budget. */
export class Catalogue {
  private readonly bySignature = new Map<string, Found>();
  private readonly byKind = new Map<string, Found>();

  get kinds(): number {
    return this.byKind.size;
  }

  consider(steps: readonly Step[], pairs: readonly Pair[]): void {
    for (const difference of differencesIn(steps, pairs)) {
      const { at, kind } = difference;
      const signature = signatureOf(difference);
      const beginning = steps.slice(0, at + 1);
      if (!simpler({ ...difference, steps: beginning }, this.bySignature.get(signature))) continue;
      const sameAtEnd = (smaller: readonly Step[]): Difference | undefined =>
        differencesIn(smaller, [kind.pair]).find(
          (other) => other.at === smaller.length - 1 && signatureOf(other) === signature,
        );
      const shrunk = shrink(beginning, (smaller) => sameAtEnd(smaller) !== undefined);
      const found = { ...(sameAtEnd(shrunk) as Difference), steps: shrunk };
      this.bySignature.set(signature, found);
      if (simpler(found, this.byKind.get(kindKey(kind)))) this.byKind.set(kindKey(kind), found);
    }
  }

  /** Live: it also yields the witnesses that are added while it is being read. */
  all(): Iterable<Found> {
    return this.bySignature.values();
  }

  onePerKind(): Found[] {
    return [...this.byKind].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, found]) => found);
  }
}

/** A callback that changes the list is harder to follow than two more steps, and a direct effect beats a late one. */
function weight({ steps, afterDrift }: Found): number {
  return steps.reduce((sum, step) => sum + (innerStepOf(step) ? 3.5 : 1), afterDrift ? 2.25 : 0);
}

function simpler(found: Found, than: Found | undefined): boolean {
  return !than || weight(found) < weight(than);
}
