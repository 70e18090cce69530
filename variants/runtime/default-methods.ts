/** Gives a class the default methods of an interface. As in Java, a method that the class already has wins. */
export function inheritDefaults(Class: { readonly prototype: object }, defaults: object): void {
  for (const [name, value] of Object.entries(defaults)) {
    if (name in Class.prototype) continue;
    Object.defineProperty(Class.prototype, name, { value, writable: true, configurable: true });
  }
}
