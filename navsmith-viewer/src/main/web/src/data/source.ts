import { Pack } from "./pack";

/** Whether a server stands behind the page. If not, the page is an export and holds its packs. */
export const served = document.querySelector("script[data-pack]") === null;

/** Reads a pack by name. Only a server takes a query. */
export async function read<Header>(
  name: string,
  query?: Record<string, string>,
): Promise<Pack<Header>> {
  const response = served ? await fetch(`${name}?${new URLSearchParams(query)}`) : unpack(name);
  if (!response.ok) throw new Error(await response.text());
  return new Pack(await response.arrayBuffer());
}

function unpack(name: string): Response {
  const text = atob(document.querySelector(`script[data-pack="${name}"]`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}
