import { type ArrayBacked, Throwable, type Variant } from "../../variants/index.ts";
import { type Context, evaluate } from "./arguments.ts";
import { type CallFinder, callFinderOf } from "./calls.ts";
import { innerStepOf, type Observation, type State, type Step, type Value } from "./case.ts";
import { MAX_ELEMENTS, TooManyElements } from "./limits.ts";
import { OPERATIONS, type Operation, type Sort, sortMadeBy } from "./operations.ts";
import { isCurrent, stateOf } from "./state.ts";
import { describe } from "./values.ts";

interface Handle {
  readonly object: object;
  readonly sort: Sort;
  reported?: State | undefined;
}

/** Not an Error, so no port mistakes it for a Java exception. */
const UNBOUND = Symbol("a name that was never bound");

const SKIPPED: Observation = { skipped: true };
const ABSENT: Observation = { absent: true };

type Draft = { -readonly [K in keyof Observation]: Observation[K] };

/** One case running on one variant. */
export class Replay implements Context {
  private readonly handles = new Map<string, Handle>();
  private readonly lists = new Map<string, Handle>();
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
    const handle = { object, sort, reported: this.handles.get(name)?.reported };
    this.handles.set(name, handle);
    // Not by sort: reversing a reversed view gives the ArrayList back, under a second name.
    if ("backingArray" in object) this.lists.set(name, handle);
    else this.lists.delete(name);
  }

  private changedStates(): Record<string, State> | undefined {
    let changed: [string, State][] | undefined;
    for (const [name, handle] of this.lists) {
      const list = handle.object as ArrayBacked<unknown>;
      if (handle.reported && isCurrent(handle.reported, list)) continue;
      if (list._size > MAX_ELEMENTS) throw new TooManyElements(name);
      handle.reported = stateOf(list);
      changed ??= [];
      changed.push([name, handle.reported]);
    }
    return changed && Object.fromEntries(changed);
  }
}

/** What a variant does with well-formed steps: one observation a step. */
export function replay(steps: readonly Step[], variant: Variant): Observation[] {
  // Steps throw by the thousand, and capturing a JavaScript stack would cost more than all the rest.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const run = new Replay(variant);
    return steps.map((step) => run.observe(step));
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
