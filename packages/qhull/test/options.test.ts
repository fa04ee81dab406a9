import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseOptions, wordsOf } from '../src/options/parse';
import { OPTIONS, type Option, spellingOf } from '../src/options/table';
import { hasQhull, ours, pipeline, theirs } from './programs';

const example = ({ key, argument }: Option) => key + (argument ? '1' : '');
const examples = (standing: string) => OPTIONS.filter((option) => option.standing === standing).map(example);

describe('the option table', () => {
  it.each(['Same', 'Different', 'Accepted', 'Refused'])('has the options that the manual lists under %s', (heading) => {
    const manual = readFileSync(new URL('../../../docs/qhull.md', import.meta.url), 'utf8');
    const section = manual.split(`### ${heading}\n`)[1].split('\n#')[0];
    const cells = Array.from(section.matchAll(/^\| (`.*?) \|/gm), ([, cell]) => cell).join(' ');
    const listed = Array.from(cells.matchAll(/`(.*?)`/g), ([, option]) => option);
    const tabled = OPTIONS.filter(({ standing }) => standing === heading.toLowerCase()).map(spellingOf);
    expect(listed.sort()).toEqual(tabled.sort());
  });

  it.skipIf(!hasQhull)('has every option that Qhull lists (needs qhull-bin)', () => {
    const listed = Array.from(
      theirs('qhull -').stdout.matchAll(/^ +([A-Za-z]\w*)\S*(?: file)? +- /gm),
      ([, name]) => name,
    );
    const known = new Set(OPTIONS.flatMap(({ key }) => [key, `${key}n`, `${key}k`]));
    expect(listed.length).toBeGreaterThan(100);
    expect(listed.filter((name) => !known.has(name))).toEqual(['T4']);
  });

  it.each(examples('accepted'))('accepts %s and prints the same', async (option) => {
    expect(await pipeline(`rbox c d G0.6 | qhull i n ${option}`)).toEqual(await pipeline('rbox c d G0.6 | qhull i n'));
  });

  const refusal = (option: string) => ({ status: 1, stdout: '', stderr: expect.stringContaining(`'${option}'`) });

  it.each(examples('refused'))('refuses %s by name, under Qw too', async (option) => {
    expect(await pipeline(`rbox c | qhull Qw i ${option}`)).toEqual(refusal(option));
  });

  it.each(['Qy', 'Q13', 'Fz', 'Gx', 'Tx', 'x', 'ix', '--fast', 'QV', 'C', 'Pd0:2', 'Pd7', 'Qb7'])(
    'refuses the mistake %s by name, and under Qw goes on with a warning',
    async (option) => {
      expect(await pipeline(`rbox c | qhull i ${option}`)).toEqual(refusal(option));
      expect(await pipeline(`rbox c | qhull i ${option} Qw`)).toEqual({
        status: 0,
        stdout: (await pipeline('rbox c | qhull i')).stdout,
        stderr: expect.stringMatching(new RegExp(`^qhull: warning: .*'${option}'.*\n$`)),
      });
    },
  );

  it('keeps, under Qw, what a word has before its mistake', async () => {
    expect((await pipeline('rbox c | qhull Qw Qtyc i')).stdout).toMatch(/^12\n/);
  });

  it.each(['-', '.', '-?', '--help'])('is the help of %s', async (word) => {
    const { stdout } = await ours(`qvoronoi ${word}`);
    for (const option of OPTIONS) expect(stdout).toContain(` ${spellingOf(option)}`);
  });
});

describe('the command line', () => {
  const parsed = (...args: string[]) =>
    parseOptions(wordsOf(args)).given.map(({ key, values, file }) => `${key}=${file ?? values}`);

  it('splits options that are run together or share an argument', () => {
    expect(parsed('Qci -i', 'Fxv')).toEqual(['Qc=', 'Qi=', 'i=', 'Fx=', 'Fv=']);
    expect(parsed('Qb0:0B0:0', 'Pd0:0.5D1', 'QbBt12')).toEqual([
      'Qb=0,0',
      'QB=0,0',
      'Pd=0,0.5',
      'PD=1',
      'QbB=',
      'Qt=',
      'Q12=',
    ]);
    expect(parsed('H1,-2e-3', 'C-0.01', 'T4z')).toEqual(['H=1,-0.002', 'C=-0.01', 'T=4', 'Tz=']);
  });

  it('takes a file name with spaces, in quotes or as one argument', () => {
    expect(parsed("TI 'my points' s", 'TO', "it's done.txt")).toEqual(['TI=my points', 's=', "TO=it's done.txt"]);
  });

  it.each([
    ['qconvex QV', "'QVn'"],
    ['qconvex TO', "'TO file'"],
    ['qconvex d', 'Use it with qhull'],
    ['qhull d H0', "'H'"],
    ['qconvex Qu', "'Qu' needs"],
    ['qdelaunay Qu Qz', "'Qz'"],
    ['qconvex Fp', "'Fp' needs"],
    ['qvoronoi FC', "'FC'"],
    ['qdelaunay W0.1', "'W'"],
    ['qconvex W-1', 'no negative value'],
    ['qconvex C5', 'Merging leaves only'],
    ['qconvex G i', "'i' would spoil"],
    ['qdelaunay m', "'m' cannot draw 3-d"],
    ['qvoronoi G', "'G' cannot draw 3-d"],
    ['qconvex QV-9', "'QV-9' names no point"],
    ['qconvex Pd3', "'Pd3' names no axis"],
    ['qconvex Qb3:1', "'Qb3' names no axis"],
    ['qconvex Pd0:2', 'from -1 to 1'],
    ['qdelaunay Pd3', 'other side'],
    ['qconvex Qb0:0B0:0 Qb1:0B1:0', 'dimension is 1'],
  ])('stops %s with status 1', async (command, message) => {
    expect(await pipeline(`rbox c P0 | ${command}`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
