/** The engine as a plain script, for JupyterLite and for tests. It defines the global `tenprint`. */

import * as engine from "./index";

Object.assign(globalThis, { tenprint: engine });
