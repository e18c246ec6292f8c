// What the page must know of DOT before Graphviz reads it.

export function isDot(text: string): boolean {
  const bare = text.replace(/\/\*[^]*?(\*\/|(?![^]))|^[ \t]*(\/\/|#).*/gm, "").trimStart();
  return /^(strict\s+)?(graph(\s*[{"<]|\s*$|\s[^{]*\{)|digraph\b)/i.test(bare);
}

/** Where the graph's statements end, and the line of whatever follows the graph. */
export function outline(text: string): { end?: number; surplusLine?: number } {
  const tokens = /"(?:\\[^]|[^"\\])*"?|\/\*[^]*?(?:\*\/|(?![^]))|\/\/.*|#.*|[^]/y;
  let end: number | undefined;
  let braces = 0;
  let angles = 0;
  while (tokens.lastIndex < text.length) {
    const at = tokens.lastIndex;
    const token = angles > 0 ? text[tokens.lastIndex++] : (tokens.exec(text)?.[0] ?? "");
    if (end !== undefined && /^[^\s;/#]/.test(token)) {
      return { end, surplusLine: text.slice(0, at).split("\n").length };
    }
    if (token === "<") ++angles;
    if (token === ">" && angles > 0) --angles;
    if (angles > 0) continue;
    if (token === "{") ++braces;
    if (token === "}" && --braces === 0) end = at;
  }
  return { end };
}

/** A file's own `layout` would override the engine that is asked for. */
export function withEngine(dot: string, engine: string): string {
  const { end } = outline(dot);
  if (end === undefined || !/\blayout\b/.test(dot)) return dot;
  return `${dot.slice(0, end)} graph[layout=${engine}]${dot.slice(end)}`;
}
