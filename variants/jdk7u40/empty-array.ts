import { ObjectArray } from "../runtime/object-array.ts";

export const DEFAULT_CAPACITY = 10;

export const EMPTY_ELEMENTDATA = /* @__PURE__ */ ObjectArray.sharedEmpty("EMPTY_ELEMENTDATA");
