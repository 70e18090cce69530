/** Input that a command cannot take. The bin prints the message alone and exits 2. */
export class InputError extends Error {
  override readonly name = "InputError";
}
