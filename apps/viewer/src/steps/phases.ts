import { COLORS } from '../stage/styles';

/** What one step of Quickhull is shown in, in order. */
export const PHASES = [
  { name: 'Outside sets', color: COLORS.hull },
  { name: 'Furthest point', color: COLORS.apex },
  { name: 'Visible facets', color: COLORS.visible },
  { name: 'Horizon', color: COLORS.horizon },
  { name: 'Cone', color: COLORS.cone },
] as const;

export const [OUTSIDE, FURTHEST, VISIBLE, HORIZON, CONE] = PHASES.keys();
