export const COLORS = {
  night: '#0b1020',
  hull: '#6cc5ff',
  apex: '#ffffff',
  visible: '#ff5c7a',
  horizon: '#ffd35c',
  cone: '#4fe3a3',
} as const;

/** How a layer looks. Without a `color` the layer brings its own, one a corner. */
export interface Style {
  readonly shape: 'dots' | 'lines' | 'sheet' | 'solid';
  readonly color?: string;
  readonly opacity?: number;
  /** In CSS pixels. */
  readonly size?: number;
  /** Marks of this style shrink and fade once a layer has more of them than this. */
  readonly crowd?: number;
}

export const STYLES = {
  point: { shape: 'dots', color: '#dbe4ff', opacity: 0.85, size: 4.5, crowd: 1500 },
  settled: { shape: 'dots', color: '#aebce6', opacity: 0.55, size: 3.5, crowd: 1500 },
  outside: { shape: 'dots', size: 6, crowd: 1000 },
  vertex: { shape: 'dots', color: '#ffffff', size: 7, crowd: 150 },
  site: { shape: 'dots', color: '#ffffff', size: 5, crowd: 300 },
  apex: { shape: 'dots', color: COLORS.apex, size: 15 },
  horizonEnd: { shape: 'dots', color: COLORS.horizon, size: 13 },
  edge: { shape: 'lines', color: '#a5dcff', opacity: 0.8, size: 1.4, crowd: 1500 },
  mesh: { shape: 'lines', color: COLORS.hull, opacity: 0.7, size: 1.2, crowd: 1500 },
  seam: { shape: 'lines', color: COLORS.night, opacity: 0.6, size: 1.2, crowd: 20_000 },
  visibleEdge: { shape: 'lines', color: '#ff9db0', size: 2.5 },
  coneEdge: { shape: 'lines', color: '#a9f7d3', size: 2.5 },
  horizon: { shape: 'lines', color: COLORS.horizon, size: 4.5 },
  sight: { shape: 'lines', color: '#ffffff', opacity: 0.55, size: 1.2 },
  sheet: { shape: 'sheet', color: COLORS.hull, opacity: 0.14 },
  tile: { shape: 'sheet', opacity: 0.72 },
  skin: { shape: 'solid', color: '#3f8fe8', opacity: 0.62 },
  mist: { shape: 'sheet', color: '#3f8fe8', opacity: 0.07 },
  visible: { shape: 'solid', color: COLORS.visible, opacity: 0.9 },
  cone: { shape: 'solid', color: COLORS.cone, opacity: 0.85 },
  block: { shape: 'solid' },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;
