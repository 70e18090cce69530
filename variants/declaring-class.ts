import { SEQUENCED_DEFAULTS } from "./jdk21/reversed.ts";

const LIST_INTERFACE: readonly unknown[] = Object.values(SEQUENCED_DEFAULTS);

/** The simple name of the Java class or interface whose code runs for a port's method; null if the port lacks it. */
export function declaringClass(prototype: object, name: string): string | null {
  if (prototype === Object.prototype) return null;
  const method = Object.getOwnPropertyDescriptor(prototype, name)?.value;
  if (!method) return declaringClass(Object.getPrototypeOf(prototype), name);
  return LIST_INTERFACE.includes(method) ? "List" : (prototype.constructor as unknown as { models: string }).models;
}
