/** The engine as a plain script, for tests and benchmarks. It defines the global `tenprint`. */

import * as engine from "./index";

Object.assign(globalThis, { tenprint: engine });
