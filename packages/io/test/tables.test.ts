import { type ReadOptions, readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { type Content, fault, rows, table } from './reading';

const POINTS = table('1.5 -2, 3 4.25, -5 6');
const CSV = 'x,y\n1.5,-2\n3,4.25\n-5,6\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('a table as people save or type it', () => {
  it.each<[string, Content, ReadOptions?]>([
    ['no header', '1.5,-2\n3,4.25\n-5,6'],
    ['uneven blanks', '  1.5\t-2 \n3     4.25\n\t-5 \t 6\n'],
    ['a byte-order mark', '\ufeff1.5 -2\n3 4.25\n-5 6\n'],
    ['UTF-16', utf16(`\ufeff${CSV}`)],
    ['big-endian UTF-16 without a mark', utf16(CSV).swap16()],
    ['Windows line ends and Ctrl-Z', `${CSV.replaceAll('\n', '\r\n')}\x1a`],
    ['carriage returns alone', CSV.replaceAll('\n', '\r')],
    ['semicolons and decimal commas', '1,5;-2\n3;4,25\n-5;6\n'],
    ['blanks and decimal commas', '1,5 -2\n3 4,25\n-5 6\n'],
    ['quoted decimal commas', 'x,y\n"1,5",-2\n3,"4,25"\n-5,6\n'],
    ['bars', 'x|y\n1.5|-2\n3|4.25\n-5|6\n'],
    ["Excel's line that names the delimiter", 'sep=;\nx;y\n1.5;-2\n3;4.25\n-5;6\n'],
    ['a title', `Survey of 2020\n\n${CSV}`],
    ['a padded title and notes with numbers', `Survey,\nScale,2\n,\n${CSV}`],
    ['a title and no header', 'Points of the survey\n1.5 -2\n3 4.25\n-5 6\n'],
    ['columns called row and col', 'row,col\n1.5,-2\n3,4.25\n-5,6\n'],
    ['a stray zero byte', 'n,x,y\na\0b,1.5,-2\nc,3,4.25\nd,-5,6\n'],
    ['a title in brackets', `[Data]\n${CSV}`],
    ['a row of units', 'x,y\nm,m\n1.5,-2\n3,4.25\n-5,6\n'],
    ['comments', '# one, two\n% 3 4\n1.5 -2 # first\n// 7 8\n3 4.25\n-5 6\n#end'],
    ['a header in a comment', '# y x\n-2 1.5\n4.25 3\n6 -5\n'],
    ['blank and empty-celled rows', 'x,y\n\n1.5,-2\n,\n  \n3,4.25\n"",""\n-5,6\n,,,\n'],
    ['trailing separators', 'x,y,\n1.5,-2,\n3,4.25,,\n-5,6\n'],
    ['an empty first column', ',x,y\n,1.5,-2\n,3,4.25\n,-5,6\n'],
    ['quoted and padded numbers', '"x", "y"\n"1.5", "-2"\n 3 , 4.25 \n" -5","6" \n'],
    ["Fortran's exponents", '0.15D+01 -2.d0\n3 425E-2\n-5 +6.\n'],
    ['a Unicode minus and no-break spaces', '1.5\u00a0\u22122\n3 4.25\u00a0\n\u20135 6\n'],
    ['parentheses', '(1.5, -2),\n(3, 4.25),\n(-5, 6)\n'],
    ['names in any case and order', 'Y,Weight,X\n-2,7,1.5\n4.25,7,3\n6,7,-5\n'],
    ['latitude before longitude', 'id,Lat,LNG\n1,-2,1.5\n2,4.25,3\n3,6,-5\n'],
    ['units in the names', 'y (m)\tx [m]\n-2\t1.5\n4.25\t3\n6\t-5\n'],
    ['units parted from their names', 'y (m) x (m)\n-2 1.5\n4.25 3\n6 -5\n'],
    ['compound names', 'fare,pickupLatitude,pickup_longitude\n9,-2,1.5\n9,4.25,3\n9,6,-5\n'],
    ["pandas' index", ',a,b\n0,1.5,-2\n1,3,4.25\n2,-5,6\n'],
    ["pandas' numbered columns", ',0,1\n0,1.5,-2\n1,3,4.25\n2,-5,6\n'],
    ["R's row names", '"a" "b"\n"1" 1.5 -2\n"2" 3 4.25\n"3" -5 6\n'],
    ['labels with numbers in them', 'Station 1\t1.5\t-2\nStation 2\t3\t4.25\nStation 3\t-5\t6\n'],
    ['labels that start with #', 'name,x,y\na,1.5,-2\n#2 pump,3,4.25\nc,-5,6\n'],
    ['labels that all start with #', 'colour,x,y\n#ff0000,1.5,-2\n#00ff00,3,4.25\n#0000ff,-5,6\n'],
    ['a last column that is often left off', 'x,y,note\n1.5,-2\n3,4.25,dry\n-5,6\n'],
    ['a column called kind', 'kind,x,y\nline,1.5,-2\nbus,3,4.25\nray,-5,6\n'],
    ['a mark for inches after a cell of two lines', 'n,x,y,m\n"a\nb",1.5,-2,5" pipe\nc,3,4.25,d\ne,-5,6,f\n'],
    ['files that were joined', 'x,y\n1.5,-2\n\ufeffx,y\n3,4.25\n-5,6\n'],
    ['a count above the rows', '3\n1.5 -2\n3 4.25\n-5 6\n'],
    ['columns asked for by name', 'a,b,c\n-2,0,1.5\n4.25,0,3\n6,0,-5\n', { columns: ['C', 'a'] }],
    ['columns asked for by position', '-2 0 1.5\n4.25 0 3\n6 0 -5\n', { columns: [3, '1'] }],
    ['numbers for names', '2019,2020\n1.5,-2\n3,4.25\n-5,6\n', { header: true }],
    ['a delimiter of its own', '1.5:-2\n3:4.25\n-5:6\n', { delimiter: ':' }],
  ])('reads the same with %s', (_, content, options) => {
    expect(rows(content, options)).toEqual(POINTS);
  });

  it('does not take a comma beside a blank for a decimal mark', () => {
    expect(rows('1 ,2\n3 ,4\n')).toEqual(table('1 2, 3 4'));
    expect(rows(`${'1, 2\n'.repeat(300)}0.5, 4\n`).at(-1)).toEqual([0.5, 4]);
  });

  it('reads thousands where the file shows the decimal mark', () => {
    expect(rows('x;y\n1.234,5;2.000\n3;4 000,5\n')).toEqual(table('1234.5 2000, 3 4000.5'));
    expect(rows('x,y\n"1,234.5","2,000"\n')).toEqual(table('1234.5 2000'));
    expect(rows('1,234\t5\n', { decimal: '.' })).toEqual(table('1234 5'));
    expect(rows('1,234\n5,5\n', { decimal: ',' })).toEqual(table('1.234, 5.5'));
  });

  it("reads chemistry's XYZ, whatever its title", () => {
    for (const title of ['water', '', 'step 3 energy -76.4', 'E = 1 2', '-76.4']) {
      const { labels, coordinates } = readPoints(`2\n${title}\nO 0 0 0.1\nH 0 0.7 -0.4\n`);
      expect([labels, [...coordinates]]).toEqual([
        ['O', 'H'],
        [0, 0, 0.1, 0, 0.7, -0.4],
      ]);
    }
  });

  it('says which columns it took, and which numbers and lines it left out', () => {
    const data = readPoints('Wells\nname,depth,lat,lon\n"Old, ""dry""",7,1,2\n"two\r\nlines",8,3,4\n');
    expect(data).toMatchObject({ format: 'csv', columns: ['lon', 'lat'], labels: ['Old, "dry"', 'two\nlines'] });
    expect(data.warnings).toEqual([expect.stringMatching(/line 1 .*title/), expect.stringContaining('left out depth')]);
  });

  it('warns of an empty column that could be a coordinate', () => {
    expect(readPoints('a,b,c\n1,2,\n3,4,\n').warnings).toEqual([expect.stringContaining('left out c')]);
  });

  it('warns of a row of totals', () => {
    expect(readPoints('n,x,y\na,1,2\nb,3,4\nTotal,4,6\n').warnings).toEqual([expect.stringContaining("'Total'")]);
  });

  it('takes every column of numbers when told to', () => {
    expect(readPoints('id,x,y,offset,name\n1,2,3,4,a\n', { columns: 'all' }).columns).toEqual(['x', 'y', 'offset']);
  });

  it('leaves out the colours of an .xyz scan, and says so', () => {
    const scan = '0.5 1 2 255 0 0\n';
    expect(readPoints(scan, { fileName: 'SCAN.XYZ.gz' })).toMatchObject({
      dimension: 3,
      warnings: [expect.any(String)],
    });
    expect(readPoints(scan).dimension).toBe(6);
  });

  it('decodes labels in a legacy code page, and says when it guessed', () => {
    const bytes = Buffer.from('name,x,y\nK\xf6ln \x80,1,2\n', 'latin1');
    expect(readPoints(bytes)).toMatchObject({ labels: ['Köln €'], warnings: [expect.stringContaining("'encoding'")] });
    expect(readPoints(bytes, { encoding: 'windows-1251' })).toMatchObject({ labels: ['Kцln Ђ'], warnings: [] });
  });

  it('counts the rows that it is told to skip', () => {
    const data = readPoints('n,x,y\na,1,2\nb,,3\nc,NaN,1\nd,4\ne,5,6\n', { skipInvalid: true });
    expect(data).toMatchObject({ skipped: 3, labels: ['a', 'e'], coordinates: new Float64Array([1, 2, 5, 6]) });
    expect(data.warnings).toEqual([expect.stringMatching(/Skipped 3 .*Line 3/)]);
  });

  it('finds no points in an empty file', () => {
    expect(readPoints(' \n# nothing\n')).toMatchObject({ dimension: 0, warnings: ['The file holds no points.'] });
    expect(readPoints('x,y\n')).toMatchObject({ dimension: 2, coordinates: new Float64Array(0) });
  });
});

describe('a table that cannot be read for sure', () => {
  it.each<[string, string, RegExp, ReadOptions?]>([
    ['an empty cell', 'x,y\n1,2\n3,\n', /Line 3 has nothing in column y.*'skipInvalid'/],
    ['an empty cell between tabs', '1\t2\t3\n4\t\t6\n7\t8\t9\n', /Line 2 has nothing in column 2/],
    ['a short row', '1.5 2 3\n4 5\n6 7 8\n', /Line 2 has 2 cells/],
    ['a short first row', '1.5 2\n3 4 5\n6 7 8\n', /Line 1 has 2 cells/],
    ['a lone number as first row', '1.5\n3 4 5\n6 7 8\n', /Line 1 has 1 cell/],
    ['a long row', 'name,x,y\na,1,2\nb,c,3,4\nd,5,6\n', /Line 3 has 4 cells/],
    ['a word in the first row', '1 oops 3\n4 5 6\n7 8 9\n', /Line 1 has 'oops'/],
    ['words in the first row below a header', 'x,y\nten,six\n1,2\n3,4\n', /Line 2 has 'ten'/],
    ['a first row of NaN', 'NaN NaN\n1 2\n3 4\n', /Line 1 has 'NaN'/],
    ['a last column that is mostly empty', '1,2,\n3,4,\n5,6,7\n', /Line [13] /],
    ["a spreadsheet's error as first cell", '1,2\n#DIV/0!,4\n5,6\n', /Line 2 has '#DIV.0!'/],
    ["a spreadsheet's error between blanks", '0.5 2\n#N/A 4\n5 6\n', /Line 2 has '#N.A'/],
    ['whole rows in quotes', '"1,2"\n"3,4"\n', /Line 1 has '1,2'.*'decimal'/],
    ['an overflow', '0.5 2\n1e999 4\n', /Line 2 has '1e999'/],
    ['a fault below a cell of two lines', 'n,x,y\r\n"a\r\nb",1,2\r\nc,?,4\r\n', /Line 4 /],
    ['commas that may group thousands', '1,234\t5\n6\t7,890\n', /Line 1 has '1,234'.*'decimal'/],
    ['points that may group thousands', 'x;y\n1.234;5\n', /Line 2 has '1.234'.*'decimal'/],
    ['two decimal marks', '0.5;1.5\n2,5;3.5\n', /Line 2 has '2,5'.*'decimal'/, { skipInvalid: true }],
    ['unquoted decimal commas', 'x,y\n1,5,2,5\n3,5,4,5\n', /Line 1 names 2 columns/],
    ['units on the numbers', '1 2 3cm\n4 5 6cm\n', /Column 3 .*'columns'/],
    ['two sets of coordinates', 'x,y,lon,lat\n1,2,3,4\n', /x, y, lon, lat.*'columns'/],
    ['a repeated name', 'x,y,x\n1,2,3\n', /x, x, y.*'columns'/],
    ['a column that is not there', CSV, /no column 'z'.*x, y/, { columns: ['x', 'z'] }],
    ['a quote left open', 'n,x,y\na,1,2\n"b,3,4\nc,5,6\n', /Line 3 opens a quote/],
    ['two stray quotes', 'n,x,y\na,1,2\n"b,3,4\n"c,5,6\n', /Line 3 has a quote/],
    ['fewer rows than its count', '3\nwater\nO 0 0 0\nH 0 1 0\n', /Line 1 .* 2 rows/],
    ["a polyhedron's ray", 'kind,x,y\nvertex,1,2\nray,0,1\n', /Line 3 has a ray/],
    ['prose', 'Dear reader,\nno points here.\n', /No row of numbers/],
    ['too many coordinates', `${'0.5 '.repeat(65)}\n`, /LIMIT_EXCEEDED.*65 coordinates/],
    ['too many columns', `${'0.5 '.repeat(20_000)}\n`, /LIMIT_EXCEEDED: Line 1 /],
    ['more than the memory limit', '0.5 1\n'.repeat(500), /LIMIT_EXCEEDED.*memory/, { memoryLimit: 1000 }],
  ])('is refused for %s', (_, content, message, options) => {
    expect(fault(content, options)).toMatch(message);
  });

  it('is refused for a line past the limit', () => {
    expect(fault(`0.5 1\n0.5 1\n${'1'.repeat(2 ** 24 + 2)}`)).toMatch(/LIMIT_EXCEEDED: Line 3 /);
  });

  it('is not read with wrong options or content', () => {
    for (const options of [
      { colums: [1] },
      { columns: [0] },
      { format: 'xls' },
      { encoding: 'elvish' },
      { delimiter: '.' },
      null,
    ]) {
      expect(fault(CSV, options as ReadOptions)).toMatch(/^INVALID_OPTION/);
    }
    expect(fault([[1, 2]] as never)).toMatch(/^INVALID_INPUT/);
  });
});

it('leaves a column of numbers out of the coordinates when it is named for the labels', () => {
  expect(readPoints('0 0 7\n1 0 8\n0 1 9\n', { labels: 3 })).toMatchObject({ dimension: 2, labels: ['7', '8', '9'] });
  expect(rows('7 0.5 1 2 255\n', { labels: 1, fileName: 'scan.xyz' })).toEqual([[0.5, 1, 2]]);
});
