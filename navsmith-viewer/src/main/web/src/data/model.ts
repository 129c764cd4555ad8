// The headers of the packs that Packs.java and Questions.java write. Points are in page space:
// x east, y north and z up, counted from the frame's origin. Colours are 0xRRGGBB.

/** Names an array of a pack: the position of its first number, and its length. */
export type Span = [first: number, length: number];

export type Triple = [number, number, number];

export interface FrameHeader {
  origin: Triple;
  /** The game's x, y and z as directions in page space. */
  axes: [Triple, Triple, Triple];
  /** The units in a metre. */
  metre: number;
}

export interface LayerHeader {
  name: string;
  colour: number;
  opacity: number;
  /** In pixels. */
  width: number;
  shown: boolean;
  shape: "POINTS" | "LINES" | "TRIANGLES";
  points: Span;
  /** Marks level geometry, which is lit and casts shadows. */
  solid?: boolean;
  /** The size of a typical polygon. The layer fades away as that shrinks to a few pixels. */
  grain?: number;
}

export interface MeshHeader {
  title: string;
  facts: string[];
  frame: FrameHeader;
  colourings: string[];
  colouring: string;
  /** The polygons in one pack of details. */
  batch: number;
  triangles: Span;
  firstTriangle: Span;
  numbers: Span;
  patchOf: Span;
  patches: Patch[];
  places: { name: string; label: Triple }[];
  layers: LayerHeader[];
}

export interface Patch {
  file: string;
  name: string;
  prefix: string;
}

export interface GroupsHeader {
  kind: "groups";
  groupOf: Span;
  labels: string[];
  colours: number[];
  counts: number[];
}

export interface RampHeader {
  kind: "ramp";
  /** The game's heights at even steps along the legend. */
  levels: number[];
  legend: number[];
  /** At even steps of height, from the first level to the last. */
  colours: number[];
}

export type ColouringHeader = GroupsHeader | RampHeader;

export interface Details {
  tags: string[];
  /** In the game's own notation, if it has one. */
  centre: string | null;
  fields: Record<string, string>;
  /** Ids of polygons in the same file. */
  related: Record<string, string[]>;
}

export interface Finding {
  file: string;
  severity: "error" | "warning";
  colour: number;
  code: string;
  message: string;
  where: string;
  /** In the game's coordinates. */
  position: Triple | null;
}

export interface RouteHeader {
  routes: { title: string; result: string; layer: LayerHeader }[];
}

export interface PositionHeader {
  /** In the game's coordinates. */
  point: Triple;
  notation: string | null;
}

export interface StateHeader {
  revision: string;
  problem: string;
}
