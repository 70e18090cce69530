import { int } from "./int32.ts";

/** What an element may bring. Whatever it leaves out behaves as on `java.lang.Object`. */
export interface JavaObject {
  readonly javaClass?: string;
  equals?(other: unknown): boolean;
  hashCode?(): number;
  compareTo?(other: never): number;
}

/** A String or Integer with an identity of its own, which an object stream can tell from an equal one. */
export class Boxed implements JavaObject {
  constructor(readonly value: string | number) {}

  get javaClass(): string {
    return classNameOf(this.value);
  }

  equals(other: unknown): boolean {
    return this.value === unbox(other);
  }

  hashCode(): number {
    return hashCodeOf(this.value);
  }

  toString(): string {
    return String(this.value);
  }
}

export function unbox(element: unknown): unknown {
  return element instanceof Boxed ? element.value : element;
}

/** True for the values that `Integer.valueOf` hands out as one shared object. */
export function inIntegerCache(value: number): boolean {
  return value >= -128 && value <= 127;
}

/** `probe == null ? element == null : probe.equals(element)`: the direction in which every list asks. */
export function matches(probe: unknown, element: unknown): boolean {
  if (probe === null || probe === undefined) return element === null || element === undefined;
  if (typeof probe !== "object") return Object.is(probe, element) || probe === unbox(element);
  const object: JavaObject = probe;
  return object.equals ? object.equals(element) : probe === element;
}

/** `Objects.equals`, which does not ask an element whether it equals itself. */
export function objectsEqual(a: unknown, b: unknown): boolean {
  return a === b || matches(a, b);
}

export function classNameOf(element: unknown): string {
  if (typeof element === "string") return "java.lang.String";
  if (typeof element === "number") return int(element) === element ? "java.lang.Integer" : "java.lang.Double";
  if (typeof element === "bigint") return "java.lang.Long";
  if (typeof element === "boolean") return "java.lang.Boolean";
  return (element as JavaObject).javaClass ?? (element as object).constructor?.name ?? "java.lang.Object";
}

export function hashCodeOf(element: unknown): number {
  if (element === null || element === undefined) return 0;
  if (typeof element === "string") return stringHash(element);
  if (typeof element === "number") return int(element) === element ? int(element) : longHash(doubleBits(element));
  if (typeof element === "bigint") return longHash(element);
  if (typeof element === "boolean") return element ? 1231 : 1237;
  return int((element as JavaObject).hashCode?.() ?? identityHash(element as object));
}

/** One step of the hash that lists and strings share: `31 * hash + next`. */
export function extendHash(hash: number, next: number): number {
  return int(Math.imul(31, hash) + next);
}

function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = extendHash(hash, text.charCodeAt(i));
  return hash;
}

function doubleBits(value: number): bigint {
  return new DataView(Float64Array.of(value).buffer).getBigInt64(0, true);
}

function longHash(bits: bigint): number {
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

const identityHashes = new WeakMap<object, number>();
let objectsHashed = 0;

function identityHash(object: object): number {
  if (!identityHashes.has(object)) identityHashes.set(object, ++objectsHashed);
  return identityHashes.get(object) as number;
}
