import { type VariantId, variantById } from "../../../variants/index.ts";
import type { Observation, Step } from "../case.ts";
import { type Difference, differencesBetween } from "../differences.ts";
import { canSpeakFor } from "../evidence.ts";
import { type Kind, kindKey, type Pair } from "../kinds.ts";
import { replay } from "../replay.ts";
import { shrink } from "./shrink.ts";

export interface Found {
  readonly kind: Kind;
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
function signatureOf({ kind, observations: [a, b] }: Difference): string {
  return `${kindKey(kind)} ${a.throws} ${b.throws}`;
}

/** The shortest witness of each signature so far. It holds nothing else, so memory does not grow with the budget. */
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
      if (!shorter(at + 1, this.bySignature.get(signature))) continue;
      const endsAlike = (smaller: readonly Step[]): boolean =>
        differencesIn(smaller, [kind.pair]).some(
          (other) => other.at === smaller.length - 1 && signatureOf(other) === signature,
        );
      const found = { kind, steps: shrink(steps.slice(0, at + 1), endsAlike) };
      this.bySignature.set(signature, found);
      if (shorter(found.steps.length, this.byKind.get(kindKey(kind)))) this.byKind.set(kindKey(kind), found);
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

function shorter(length: number, than: Found | undefined): boolean {
  return !than || length < than.steps.length;
}
