import { timSort11 } from "../runtime/sort/tim-sort.ts";
import { Vm } from "../runtime/vm.ts";
import { HOTSPOT_17 } from "../runtime/wording/hotspot.ts";

export const JDK17_VM = /* @__PURE__ */ new Vm(HOTSPOT_17, timSort11);
