import type { JupyterFrontEnd } from "@jupyterlab/application";
import type { KernelSpec } from "@jupyterlab/services";
import { IKernelClient, IKernelSpecs } from "@jupyterlite/services";

import { assetUrl, fetchAsset } from "../assets";
import { startEngine } from "./engine";
import { SiteFiles } from "./files";
import { LiteKernel } from "./kernel";
import { joinSavedLines } from "./notebooks";

/** An entry of the `kernels.json` that `extension.py` writes. */
interface Machine {
  machine: string;
  name: string;
  display_name: string;
  language: string;
}

const LOGOS = ["logo-32x32", "logo-64x64"];

export async function registerKernels(app: JupyterFrontEnd): Promise<void> {
  joinSavedLines(app.serviceManager.contents);
  const specs = await app.resolveRequiredService(IKernelSpecs);
  const files = new SiteFiles(app.serviceManager.contents);
  const machines = (await (await fetchAsset("lite/kernels.json")).json()) as Machine[];
  for (const { machine, ...names } of machines) {
    specs.register({
      spec: { ...names, argv: [], resources: logos(names.name) },
      create(options) {
        const engine = startEngine({ machine, files, folder: options.location });
        return Promise.resolve(new LiteKernel(options, engine));
      },
    });
  }
  passInterrupts(await app.resolveRequiredService(IKernelClient));
  // A notebook that is reopened at the start must find its kernel listed.
  await app.serviceManager.kernelspecs.refreshSpecs();
}

function logos(kernel: string): KernelSpec.ISpecModel["resources"] {
  return Object.fromEntries(LOGOS.map((logo) => [logo, assetUrl(`lite/${kernel}/${logo}.png`)]));
}

/** JupyterLite's own interrupt only drops the cells that wait, and never tells the kernel. */
function passInterrupts(client: IKernelClient): void {
  const interruptOther = client.interrupt.bind(client);
  client.interrupt = async (id) => {
    const kernel = await client.getModel(id);
    if (kernel instanceof LiteKernel) {
      kernel.interrupt();
    } else {
      await interruptOther(id);
    }
  };
}
