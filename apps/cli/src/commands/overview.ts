import { definitions } from '../arguments/help';
import { COMMANDS, QHULL_PROGRAMS } from './catalog';

/** The top of `hull --help`. The default command's own help follows it. */
export function overview(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]): [string, string] => [name, summary]);
  return `Exact convex hulls, Delaunay triangulations and Voronoi diagrams in any dimension.

Usage: hull [COMMAND] [FLAGS] [FILE...]
       hull COMMAND --help, or hull help COMMAND
       hull --version, or hull -V

Commands:
${definitions(commands, 9)}
  ${QHULL_PROGRAMS.join(', ')}
             Qhull's programs, with their options, formats and exit statuses

Results go to standard output and all else to standard error.
Exit status: 0 done, 1 bad input or file, 2 bad usage, 3 limit exceeded.`;
}
