// Counts the points where two edges of Graphviz's picture cross, outside the boxes of their ends.
import { type GraphvizGraph, type GraphvizObject, isInvisible, type Point } from "./graphviz.js";

interface Segment {
  edge: number;
  left: Point;
  right: Point;
}

function flattened(controls: Point[]): Point[] {
  const steps = 8;
  const points = controls.slice(0, 1);
  for (let k = 0; k + 3 < controls.length; k += 3) {
    for (let step = 1; step <= steps; ++step) {
      const [t, s] = [step / steps, 1 - step / steps];
      const weights = [s ** 3, 3 * t * s * s, 3 * t * t * s, t ** 3];
      const along = (axis: number): number =>
        weights.reduce((sum, weight, i) => sum + weight * controls[k + i][axis], 0);
      points.push([along(0), along(1)]);
    }
  }
  return points;
}

function meeting(a: Segment, b: Segment): Point | undefined {
  const side = ({ left, right }: Segment, p: Point): number =>
    (right[0] - left[0]) * (p[1] - left[1]) - (right[1] - left[1]) * (p[0] - left[0]);
  const [from, to] = [side(b, a.left), side(b, a.right)];
  if (from > 0 === to > 0 || side(a, b.left) > 0 === side(a, b.right) > 0) return undefined;
  const along = (axis: number): number =>
    a.left[axis] + ((a.right[axis] - a.left[axis]) * from) / (from - to);
  return [along(0), along(1)];
}

function covers(node: GraphvizObject, [x, y]: Point): boolean {
  const [middleX, middleY] = (node.pos ?? "").split(",").map(Number);
  const half = (inches?: string): number => 36 * Number(inches) + 1;
  return Math.abs(x - middleX) <= half(node.width) && Math.abs(y - middleY) <= half(node.height);
}

export function countCrossings(graph: GraphvizGraph): number {
  const objects = graph.objects ?? [];
  const edges = (graph.edges ?? []).filter((edge) => !isInvisible(edge));
  const segments: Segment[] = [];
  for (const [edge, { _draw_ }] of edges.entries()) {
    const points = flattened(_draw_?.find((stroke) => stroke.op === "b")?.points ?? []);
    for (let i = 1; i < points.length; ++i) {
      const [left, right] = [points[i - 1], points[i]].sort((p, q) => p[0] - q[0]);
      segments.push({ edge, left, right });
    }
  }
  segments.sort((a, b) => a.left[0] - b.left[0]);
  // Curves that run together touch again and again, which counts once in a few points.
  const found = new Map<string, Point[]>();
  let count = 0;
  for (const [i, a] of segments.entries()) {
    for (let j = i + 1; j < segments.length && segments[j].left[0] <= a.right[0]; ++j) {
      const b = segments[j];
      const point = a.edge === b.edge ? undefined : meeting(a, b);
      if (!point) continue;
      const ends = [a, b].flatMap(({ edge }) => [edges[edge].tail, edges[edge].head]);
      if (ends.some((v) => covers(objects[v], point))) continue;
      const pair = `${Math.min(a.edge, b.edge)} ${Math.max(a.edge, b.edge)}`;
      const known = found.get(pair) ?? [];
      if (known.some(([x, y]) => Math.hypot(x - point[0], y - point[1]) < 3)) continue;
      found.set(pair, [...known, point]);
      ++count;
    }
  }
  return count;
}
