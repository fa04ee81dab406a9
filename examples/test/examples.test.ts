import { expect, it, vi } from 'vitest';

vi.spyOn(console, 'log').mockImplementation(() => {});

it('drops a three.js model on a floor, where it rests on a collider that holds all of it', async () => {
  const { model, collider, body, clearance } = await import('../collision-mesh.js');
  expect(collider.vertices).toHaveLength(64);
  expect(collider.containsEach(model.attributes.position)).not.toContain(0);
  expect(body.isSleeping()).toBe(true);
  expect(body.mass() / collider.volume).toBeCloseTo(1, 2);
  expect(clearance).toBeGreaterThan(-0.01);
  expect(clearance).toBeLessThan(0.1);
});

it('tiles the land with cells, each nearer to its own airport than to any other', async () => {
  const { sites, land, cells, svg } = await import('../airport-map.js');
  const drawn = cells.filter(Boolean);
  expect(cells).toHaveLength(3376);
  expect(svg.match(/<path/g)).toHaveLength(drawn.length);
  expect(svg).toContain('<title>JFK</title>');
  const area = drawn.reduce((sum, cell) => sum + cell.volume, 0);
  const signed = (ring) => ring.slice(1).reduce((sum, [x, y], k) => sum + (ring[k][0] * y - ring[k][1] * x) / 2, 0);
  // Three rings of the map cross themselves, which puts this sum off by 0.01 in 653.
  expect(area).toBeCloseTo(Math.abs(land.flat().reduce((sum, ring) => sum + signed(ring), 0)), 1);
  for (const { site, centroid } of drawn.filter((_, i) => i % 10 === 0)) {
    const gaps = cells.map((_, i) => Math.hypot(sites[2 * i] - centroid[0], sites[2 * i + 1] - centroid[1]));
    expect(gaps.indexOf(Math.min(...gaps))).toBe(site);
  }
});

it('rebuilds a volcano to within a meter, passing through every surveyed height', async () => {
  const { survey, rim, heightAt, meanError, obj } = await import('../terrain.js');
  for (const { place, z } of survey) expect(heightAt(place)).toBeCloseTo(z, 9);
  expect(meanError).toBeLessThan(1);
  for (const [k, { place, z }] of rim.entries()) {
    const before = rim.at(k - 1);
    expect(heightAt(place.map((x, axis) => (x + before.place[axis]) / 2))).toBeCloseTo((z + before.z) / 2, 9);
    expect(obj).toContain(`v ${place.join(' ')} ${z}\n`);
  }
});

it('recovers pure materials that no pixel comes near', async () => {
  const { materials, pixels, recovered } = await import('../spectral-unmixing.js');
  const gap = (material, spectra) =>
    Math.min(...spectra.map((spectrum) => Math.max(...material.map((x, band) => Math.abs(x - spectrum[band])))));
  expect(recovered).toHaveLength(4);
  for (const material of materials) {
    expect(gap(material, pixels)).toBeGreaterThan(0.1);
    expect(gap(material, recovered)).toBeLessThan(0.005);
  }
});
