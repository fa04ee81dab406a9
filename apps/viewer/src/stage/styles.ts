export const COLORS = {
  night: '#0b1020',
  hull: '#6cc5ff',
  apex: '#ffffff',
  visible: '#ff5c7a',
  horizon: '#ffd35c',
  cone: '#4fe3a3',
} as const;

/** Where the camera starts for a figure in space, seen from the middle of the stage. */
export const CAMERA_DIRECTION = [0.5, 0.35, 1] as const;

/** The switches that show and hide layers. */
export const GROUPS = ['Mesh', 'Points', 'Faces', 'Edges', 'Vertices'] as const;
export type Group = (typeof GROUPS)[number];

/** How a layer looks. Without a `color` the layer brings its own, one a corner. */
export interface Style {
  /** A sheet is unlit, a solid is lit and may be see-through, and a body is lit and hides all that is behind it. */
  readonly shape: 'dots' | 'lines' | 'sheet' | 'solid' | 'body';
  /** The switch that hides it, if any does. */
  readonly group?: Group;
  readonly color?: string;
  readonly opacity?: number;
  /** In CSS pixels. */
  readonly size?: number;
  /** Marks of this style shrink and fade once a layer has more of them than this. */
  readonly crowd?: number;
  /** For dots on the input points: each shrinks to fit among its neighbors, and grows back as the camera nears. */
  readonly fitsSpacing?: boolean;
}

export const STYLES = {
  point: {
    shape: 'dots',
    group: 'Points',
    color: '#dbe4ff',
    opacity: 0.85,
    size: 4.5,
    crowd: 20_000,
    fitsSpacing: true,
  },
  settled: { shape: 'dots', group: 'Points', color: '#aebce6', opacity: 0.55, size: 3.5, crowd: 1500 },
  outside: { shape: 'dots', size: 6, crowd: 1000 },
  vertex: { shape: 'dots', group: 'Vertices', color: '#ffffff', size: 7, crowd: 30 },
  site: { shape: 'dots', group: 'Points', color: '#ffffff', size: 5, fitsSpacing: true },
  apex: { shape: 'dots', color: COLORS.apex, size: 15 },
  horizonEnd: { shape: 'dots', color: COLORS.horizon, size: 13 },
  graticule: { shape: 'lines', color: '#93a0c4', opacity: 0.25, size: 1 },
  edge: { shape: 'lines', group: 'Edges', color: '#a5dcff', opacity: 0.8, size: 1.4, crowd: 1500 },
  wire: { shape: 'lines', group: 'Edges', color: '#a5dcff', opacity: 0.8, size: 1.1, crowd: 60 },
  mesh: { shape: 'lines', group: 'Edges', color: COLORS.hull, opacity: 0.7, size: 1.2, crowd: 1500 },
  seam: { shape: 'lines', group: 'Edges', color: COLORS.night, opacity: 0.6, size: 1.2, crowd: 20_000 },
  visibleEdge: { shape: 'lines', color: '#ff9db0', size: 2.5 },
  coneEdge: { shape: 'lines', color: '#a9f7d3', size: 2.5 },
  horizon: { shape: 'lines', color: COLORS.horizon, size: 4.5 },
  sight: { shape: 'lines', color: '#ffffff', opacity: 0.55, size: 1.2 },
  sheet: { shape: 'sheet', group: 'Faces', color: COLORS.hull, opacity: 0.14 },
  tile: { shape: 'sheet', group: 'Faces', opacity: 0.72 },
  glass: { shape: 'solid', group: 'Faces', color: '#5aa9ff', opacity: 0.2 },
  skin: { shape: 'solid', group: 'Faces', color: '#3f8fe8', opacity: 0.62 },
  mist: { shape: 'sheet', group: 'Faces', color: '#3f8fe8', opacity: 0.07 },
  visible: { shape: 'solid', color: COLORS.visible, opacity: 0.9 },
  cone: { shape: 'solid', color: COLORS.cone, opacity: 0.85 },
  block: { shape: 'body', group: 'Faces' },
  shell: { shape: 'body', group: 'Faces', color: '#6cb4f5' },
  model: { shape: 'body', group: 'Mesh', color: '#ffd9a8' },
  globe: { shape: 'body', color: '#1b2a52' },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;
