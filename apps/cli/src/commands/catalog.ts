import type { Command } from '../arguments/command';
import * as convex from './convex';

interface Entry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Any command but the default is loaded only when it runs, since a short run is mostly start-up. */
export const COMMANDS = {
  convex: { summary: 'The convex hull; the default command', load: async () => convex },
  delaunay: { summary: 'The Delaunay triangulation', load: () => import('./delaunay') },
  voronoi: { summary: 'The Voronoi or power diagram', load: () => import('./voronoi') },
  alpha: { summary: 'The alpha shape, a concave outline', load: () => import('./alpha') },
  lower: { summary: 'The lower hull, or convex envelope, of heights', load: () => import('./lower') },
  halfspace: {
    summary: 'The intersection of halfspaces, and linear programs over it',
    load: () => import('./halfspace'),
  },
  box: { summary: 'The oriented box, the enclosing ball and the inertia', load: () => import('./collider/box') },
  generate: { summary: 'Seeded points of many distributions', load: () => import('./generate/command') },
  view: { summary: 'An HTML page that shows the points and their hull', load: () => import('./view') },
} satisfies Record<string, Entry>;

type CommandName = keyof typeof COMMANDS;

export const isCommand = (word: string): word is CommandName => Object.hasOwn(COMMANDS, word);

export const QHULL_PROGRAMS = ['qhull', 'qconvex', 'qdelaunay', 'qvoronoi', 'qhalf', 'rbox'] as const;
