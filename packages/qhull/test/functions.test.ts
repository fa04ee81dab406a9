import { describe, expect, it } from 'vitest';
import { HullError, QhullError, qconvex, qdelaunay, qhalf, qhull, qvoronoi, rbox } from '../src';
import { ours } from './programs';

function failureOf(call: () => unknown) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

describe('the functions', () => {
  const points = rbox('12 D2');

  it.each([
    ['qhull d Qt i', qhull, points],
    ['qconvex Fx n', qconvex, points],
    ['qconvex', qconvex, points],
    ['qconvex -', qconvex, ''],
    ['qdelaunay i', qdelaunay, points],
    ['qvoronoi o', qvoronoi, points],
    ['qhalf Fp', qhalf, qconvex(points, 'FV n')],
  ])('return what %s prints, from a string or from bytes', async (command, program, input) => {
    const { stdout } = await ours(command, input);
    const flags = command.replace(/^\w+/, '');
    expect(stdout).not.toBe('');
    expect(program(input, flags)).toBe(stdout);
    expect(program(new TextEncoder().encode(`skipped${input}`).subarray(7), flags)).toBe(stdout);
  });

  it('make a pipeline', () => {
    expect(qconvex(qhalf(qconvex(rbox('c B1'), 'FV n'), 'Fp'), 'FS')).toBe('0\n2     24      8 \n');
  });

  it('hand the summary and warnings to onMessage', () => {
    const messages: string[] = [];
    expect(qconvex('2 4  0 0  1 0  0 1', 's Qa', { onMessage: (line) => messages.push(line) })).toBe('');
    expect(messages[0]).toMatch(/^qconvex: warning: The header promises 4 rows/);
    expect(messages).toContain('  Number of facets: 3');
  });

  it.each([
    ['flat input', () => qconvex('2 3  0 0  1 1  2 2'), 'INVALID_INPUT', 2],
    ['a wrong count', () => qconvex('2 4  0 0  1 0  0 1'), 'PARSE_ERROR', 1],
    ['rows in place of text', () => qconvex([[0, 0]] as never), 'INVALID_INPUT', 1],
    ['doubles in place of text', () => qconvex(new Float64Array(6) as never), 'INVALID_INPUT', 1],
    ['an unknown option', () => qconvex(points, 'Qy'), 'INVALID_OPTION', 1],
    ['options that are no string', () => qconvex(points, {} as never), 'INVALID_OPTION', 1],
    ['a file to read', () => qconvex(points, 'TI points.txt'), 'INVALID_OPTION', 1],
    ['a file to write', () => qconvex(points, 'TO hull.txt'), 'INVALID_OPTION', 1],
    ['an unknown flag of rbox', () => rbox('10 Y'), 'INVALID_OPTION', 1],
  ])('throw a HullError with an exit status for %s', (_, call, code, status) => {
    const error = failureOf(call);
    expect([error instanceof HullError, error instanceof QhullError]).toEqual([true, true]);
    expect(error).toMatchObject({ code, status });
  });
});
