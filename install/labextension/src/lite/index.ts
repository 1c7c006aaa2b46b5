import type { JupyterFrontEndPlugin } from "@jupyterlab/application";

const LITE_PLUGIN = "@jupyterlite/services-extension:kernel-specs";

/** JupyterLab lacks JupyterLite's modules, so the code that imports them is loaded only here. */
export const lite: JupyterFrontEndPlugin<void> = {
  id: "tenprint:lite",
  description: "Gives JupyterLite a kernel for each of Tenprint's machines.",
  autoStart: true,
  async activate(app) {
    if (app.hasPlugin(LITE_PLUGIN)) {
      const { registerKernels } = await import("./register");
      await registerKernels(app);
    }
  },
};
