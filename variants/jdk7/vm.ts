import { timSort7 } from "../runtime/sort/tim-sort.ts";
import { Vm } from "../runtime/vm.ts";
import { HOTSPOT_6 } from "../runtime/wording/hotspot.ts";

export const JDK7_VM = /* @__PURE__ */ new Vm(HOTSPOT_6, timSort7);
