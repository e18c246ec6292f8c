// The input in the fragment of a link, which a browser sends to no server.
const prefix = "#input=";
const mostBytes = 8_000_000; // a short link can unpack to gigabytes

async function passed(bytes: BlobPart, through: GenericTransformStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough<BlobPart>(through).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += new Blob([next.value]).size;
    if (size > mostBytes) throw new RangeError("the input is too large for a link");
  }
  return new Blob(chunks);
}

export async function fragmentFor(text: string): Promise<string> {
  if (new Blob([text]).size > mostBytes) throw new RangeError("the input is too large for a link");
  const packed = new Uint8Array(await (await passed(text, new CompressionStream("deflate"))).arrayBuffer());
  const digits = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return prefix + digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined if the fragment holds no input. Rejects if it is damaged. */
export async function textIn(fragment: string): Promise<string | undefined> {
  if (!fragment.startsWith(prefix)) return undefined;
  const digits = fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
  const packed = Uint8Array.from(atob(digits), (character) => character.charCodeAt(0));
  return (await passed(packed, new DecompressionStream("deflate"))).text();
}
