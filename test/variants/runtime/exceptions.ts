import * as atlas from "../../../variants/index.ts";

export const EXCEPTIONS = Object.entries(atlas).filter(([, Class]) => Class.prototype instanceof atlas.Throwable);
