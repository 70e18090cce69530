import { type ArrayBacked, Throwable, type Variant } from "../../variants/index.ts";
import { type Context, evaluate } from "./arguments.ts";
import { type CallFinder, callFinderOf } from "./calls.ts";
import { innerStepOf, type Observation, type State, type Step, type Value } from "./case.ts";
import { MAX_ELEMENTS, TooManyElements } from "./limits.ts";
import { OPERATIONS, type Operation, type Sort, sortMadeBy } from "./operations.ts";
import { isCurrent, stateOf } from "./state.ts";
import { describe } from "./values.ts";

interface Handle {
  readonly name: string;
  readonly sort: Sort;
  object: object;
  reported: State | undefined;
}

/** Not an Error, so no port mistakes it for a Java exception. */
const UNBOUND = Symbol("a name that was never bound");

const SKIPPED: Observation = { skipped: true };
const ABSENT: Observation = { absent: true };

type Draft = { -readonly [K in keyof Observation]: Observation[K] };

/** One case running on one variant. */
export class Replay implements Context {
  private readonly handles = new Map<string, Handle>();
  private lists: Handle[] = [];
  private readonly findCall: CallFinder;
  private seen: Value[] | undefined;

  constructor(variant: Variant) {
    this.findCall = callFinderOf(variant);
  }

  observe(step: Step): Observation {
    if (step.on !== undefined && !this.handles.has(step.on)) return SKIPPED;
    if (this.lacks(step)) return ABSENT;
    const observation: Draft = {};
    this.seen = undefined;
    try {
      const receiver = step.on === undefined ? "constructor" : this.handle(step.on).sort;
      const result = this.perform(step);
      if (step.let !== undefined && result !== null)
        this.bind(step.let, result as object, sortMadeBy(step, receiver) as Sort);
      else if (result !== undefined) observation.value = describe(result);
    } catch (thrown) {
      if (thrown === UNBOUND) return SKIPPED;
      if (!(thrown instanceof Throwable)) throw thrown;
      observation.throws = thrown.javaClass;
      observation.message = thrown.getMessage();
    }
    if (this.seen) observation.seen = this.seen;
    const state = this.changedStates();
    if (state) observation.state = state;
    return observation;
  }

  perform(step: Step): unknown {
    const receiver = step.on === undefined ? undefined : this.handle(step.on);
    const { parameters } = OPERATIONS[receiver?.sort ?? "constructor"].get(step.op) as Operation;
    const args = parameters.map((parameter, i) => evaluate(parameter, step.args?.[i] ?? null, this));
    return this.findCall(receiver?.object, step.op)?.apply(receiver?.object as never, args as never[]);
  }

  lookUp(name: string): unknown {
    return this.handle(name).object;
  }

  startLog(): Value[] {
    this.seen = [];
    return this.seen;
  }

  /** A step whose callback would use a missing method counts as missing itself. */
  private lacks(step: Step): boolean {
    const receiver = step.on === undefined ? undefined : this.handles.get(step.on)?.object;
    if (step.on !== undefined && !receiver) return false;
    const inner = innerStepOf(step);
    return !this.findCall(receiver, step.op) || (inner !== undefined && this.lacks(inner));
  }

  private handle(name: string): Handle {
    const handle = this.handles.get(name);
    if (!handle) throw UNBOUND;
    return handle;
  }

  private bind(name: string, object: object, sort: Sort): void {
    const before = this.handles.get(name);
    // A name bound again keeps its place in the order, and the state last reported under it.
    if (before) before.object = object;
    else this.handles.set(name, { name, object, sort, reported: undefined });
    // Not by sort alone: reversing a reversed view gives the ArrayList back, under a second name.
    if (sort === "list" || sort === "reversed")
      this.lists = [...this.handles.values()].filter(({ object }) => "backingArray" in object);
  }

  private changedStates(): Record<string, State> | undefined {
    let changed: Record<string, State> | undefined;
    for (const handle of this.lists) {
      const list = handle.object as ArrayBacked<unknown>;
      if (handle.reported && isCurrent(handle.reported, list)) continue;
      if (list._size > MAX_ELEMENTS) throw new TooManyElements(handle.name);
      handle.reported = stateOf(list);
      // Without a prototype only where needed: such an object is slow, and only "__proto__" could not be a key.
      changed ??= this.handles.has("__proto__") ? (Object.create(null) as Record<string, State>) : {};
      changed[handle.name] = handle.reported;
    }
    return changed;
  }
}

/** Steps throw by the thousand, and capturing a JavaScript stack for each would cost more than all the rest. */
export function withoutStackTraces<T>(action: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return action();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** What a variant does with well-formed steps: one observation a step. */
export function replay(steps: readonly Step[], variant: Variant): Observation[] {
  const run = new Replay(variant);
  return withoutStackTraces(() => steps.map((step) => run.observe(step)));
}
