/** The shapes of ELK JSON, as elkjs has them. Other fields are kept. */
export interface LayoutOptions {
  [key: string]: string | number | boolean;
}
export interface ElkPoint {
  x: number;
  y: number;
}
export interface ElkGraphElement {
  id?: string;
  labels?: ElkLabel[];
  layoutOptions?: LayoutOptions;
}
export interface ElkShape extends ElkGraphElement {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
}
export interface ElkLabel extends ElkShape {
  text?: string;
}
export interface ElkPort extends ElkShape {
  id: string;
}
export interface ElkNode extends ElkShape {
  id: string;
  children?: ElkNode[];
  ports?: ElkPort[];
  edges?: ElkExtendedEdge[];
}
export interface ElkEdgeSection extends ElkGraphElement {
  id: string;
  startPoint: ElkPoint;
  endPoint: ElkPoint;
  bendPoints?: ElkPoint[];
}
export interface ElkExtendedEdge extends ElkGraphElement {
  id: string;
  sources: string[];
  targets: string[];
  container?: string;
  sections?: ElkEdgeSection[];
}

/** The graph, with the fields that a layout adds. */
export type LaidOut<Graph extends ElkNode> = Omit<Graph, "children" | "edges"> &
  Omit<ElkNode, "children" | "edges"> & {
    children?: (NonNullable<Graph["children"]>[number] & ElkNode)[];
    edges?: (NonNullable<Graph["edges"]>[number] & ElkExtendedEdge)[];
  };

export type Name = string | number;

/** cplanar's own format. */
export interface Instance {
  vertices?: Name[];
  edges?: Name[][];
  rotation?: Record<string, (Name | { to: Name; edge?: number })[]>;
  clusters?: Record<string, Name[] | { parent?: Name; vertices?: Name[] }>;
  [key: string]: unknown;
}

/** An instance; ELK, node-link or Cytoscape JSON; or the text of one of these or of an edge list. */
export type Graph = Instance | ElkNode | object | string;

export interface Certificate {
  format: string;
  [key: string]: unknown;
}

export interface Limits {
  /** In seconds. */
  timeLimit?: number;
  /** Told now and then what is going on. If it throws, the call ends with that error. */
  onProgress?: (activity: string) => void;
  /** Told of whatever in the input may not mean what was intended. */
  onWarning?: (message: string) => void;
}

export interface Question extends Limits {
  /** By default the given embedding if there is one, and else any. */
  embedding?: "given" | "any" | "drawing";
  /** The attribute of the nodes whose values are the clusters. */
  clusterBy?: string;
  /** Stands for the input in messages. */
  name?: string;
}

export interface LayoutArguments extends Limits {
  /** For the root, where it has no such option itself. */
  layoutOptions?: LayoutOptions;
  /** Trades time for crossings and looks. The default is 10. */
  effort?: number;
  /** Another seed gives another picture. */
  seed?: number;
  /** elkjs has these two, and they have no effect. */
  logging?: boolean;
  measureExecutionTime?: boolean;
}

/** A verdict that the checker has accepted. */
export interface Answer {
  cPlanar: boolean;
  verdict: "c-planar" | "not-c-planar";
  scope: "given-embedding" | "any-embedding";
  /** For a "no", its kind, such as "not-planar" or "hole". */
  reason?: string;
  /** Why, in a few lines. */
  message: string;
  /** As JSON in a file, `cplanar-check` accepts it. */
  certificate: Certificate;
}

export interface Check {
  valid: boolean;
  /** The claim that is proved, or the first rule that is broken. */
  message: string;
}
