/** The address of the folder that this script came from. The bundler defines it. */
declare const __webpack_public_path__: string;

/** The address of a file that `extension.py` has put beside the extension's scripts. */
export function assetUrl(name: string): string {
  return __webpack_public_path__ + name;
}

/** Such a file keeps its name from release to release, so a cached copy must be revalidated. */
export async function fetchAsset(name: string): Promise<Response> {
  const response = await fetch(assetUrl(name), { cache: "no-cache" });
  if (!response.ok) {
    throw new Error(`The site has no ${name}`);
  }
  return response;
}
