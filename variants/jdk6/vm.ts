import { mergeSort } from "../runtime/sort/merge-sort.ts";
import { Vm } from "../runtime/vm.ts";
import { HOTSPOT_6 } from "../runtime/wording/hotspot.ts";

export const JDK6_VM = /* @__PURE__ */ new Vm(HOTSPOT_6, mergeSort);
