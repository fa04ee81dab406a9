import { CLIFF_CONTESTS } from './cliffs';
import { COLLIDER_CONTESTS } from './colliders';
import type { Contest } from './contest';
import { MESH_CONTESTS } from './meshes';
import { OUTLINE_CONTESTS } from './outlines';
import { POLYTOPE_CONTESTS } from './polytopes';
import { REPEATED_CONTESTS } from './repeated';
import { ROUNDED_CONTESTS } from './rounded';
import { SPACE_CONTESTS } from './spaces';
import { SWEEP_CONTESTS } from './sweep';

/** The contests of each section of the benchmark but the sweep. */
export const CONTEST_GROUPS: readonly { name: string; title: string; contests: readonly Contest[] }[] = [
  { name: 'repeated', title: 'Many short calls', contests: REPEATED_CONTESTS },
  { name: 'structured', title: 'Structured input in four dimensions and more', contests: CLIFF_CONTESTS },
  { name: 'polytopes', title: 'Halfspaces and polytopes', contests: POLYTOPE_CONTESTS },
  { name: 'rounded', title: 'Tolerance and containment', contests: ROUNDED_CONTESTS },
  { name: 'charts', title: 'Cells and queries for charts and images', contests: MESH_CONTESTS },
  {
    name: 'maps',
    title: 'Outlines, the sphere and periodic boxes',
    contests: [...OUTLINE_CONTESTS, ...SPACE_CONTESTS],
  },
  { name: 'colliders', title: 'Colliders', contests: COLLIDER_CONTESTS },
];

export const CONTESTS: readonly Contest[] = [...CONTEST_GROUPS.flatMap(({ contests }) => contests), ...SWEEP_CONTESTS];
