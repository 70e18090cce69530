import { jdk7 } from "../jdk7/index.ts";
import type { Platform } from "../runtime/platform.ts";
import { Jdk7u40ArrayList } from "./array-list.ts";

export const jdk7u40 = { ...jdk7, ArrayList: Jdk7u40ArrayList } satisfies Platform;
