import type { Observation, State, Step } from "./case.ts";
import { failsInsideCompareTo, splitsByInterface } from "./evidence.ts";
import type { Aspect, Kind, Pair } from "./kinds.ts";
import { sortsOf } from "./operations.ts";
import { sameValue } from "./values.ts";

export interface Difference {
  /** The index of the step. */
  readonly at: number;
  readonly kind: Kind;
  readonly observations: readonly [Observation, Observation];
  /** An earlier step moved the `modCount` of an existing list on one side only. */
  readonly afterDrift: boolean;
}

function visibleAspect(a: Observation, b: Observation): Aspect | undefined {
  if (a.absent !== b.absent) return "absent";
  if (a.throws !== b.throws) return "throws";
  if (a.message !== b.message) return "message";
  if (!sameValue(a.value, b.value)) return "value";
  if (!sameValue(a.seen, b.seen)) return "seen";
  return undefined;
}

type States = Map<string, readonly [State, State]>;

/** The aspects in which a step left the lists different. `known` holds each list's states so far, and is updated. */
function stateAspects(a: Observation, b: Observation, known: States): Aspect[] {
  let [contents, modCount, capacity] = [false, false, false];
  const names = Object.keys(a.state ?? {});
  for (const name in b.state) if (!names.includes(name)) names.push(name);
  for (const name of names) {
    const [oldA, oldB] = known.get(name) ?? [];
    const [newA, newB] = [a.state?.[name] ?? oldA, b.state?.[name] ?? oldB];
    if (!newA || !newB) continue;
    known.set(name, [newA, newB]);
    contents ||= newA.size !== newB.size || (!!newA.slots && !!newB.slots && !sameValue(newA.slots, newB.slots));
    modCount ||= newA.modCount - (oldA?.modCount ?? 0) !== newB.modCount - (oldB?.modCount ?? 0);
    capacity ||= newA.capacity !== newB.capacity && oldA?.capacity === oldB?.capacity;
  }
  if (contents) return ["contents"];
  return [...(modCount ? ["modCount" as const] : []), ...(capacity ? ["capacity" as const] : [])];
}

/** Where two runs of the same steps part: any number of hidden differences, then at most one that ends the comparison. */
export function differencesBetween(
  pair: Pair,
  steps: readonly Step[],
  first: readonly Observation[],
  second: readonly Observation[],
): Difference[] {
  const differences: Difference[] = [];
  const known: States = new Map();
  let afterDrift = false;
  for (let at = 0; at < steps.length; at++) {
    const [step, a, b] = [steps[at] as Step, first[at] as Observation, second[at] as Observation];
    if (failsInsideCompareTo(step, a) || failsInsideCompareTo(step, b) || splitsByInterface(steps, step)) break;
    const visible = visibleAspect(a, b);
    const aspects = visible ? [visible] : a.state || b.state ? stateAspects(a, b, known) : [];
    for (const aspect of aspects) {
      const sort = step.on === undefined ? undefined : sortsOf(steps).get(step.on);
      const receiver = sort === "listIterator" ? "iterator" : (sort ?? "constructor");
      differences.push({ at, kind: { pair, receiver, op: step.op, aspect }, observations: [a, b], afterDrift });
    }
    if (visible || aspects[0] === "contents") break;
    afterDrift ||= aspects[0] === "modCount" && step.let === undefined;
  }
  return differences;
}
