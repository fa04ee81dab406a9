// A scatter plot that highlights the car nearest to the pointer. It runs in a browser: bundle it, and call hoverChart.
import { drawPath, voronoi } from '@hull/delaunay';

/** @typedef {{ Name: string, Horsepower: number, Miles_per_Gallon: number }} Car */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Car[]} cars
 */
export function hoverChart(canvas, cars) {
  const { width, height } = canvas;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  /** @param {Car} car */
  const place = (car) => [(car.Horsepower / 250) * width, (1 - car.Miles_per_Gallon / 50) * height];
  const diagram = voronoi(cars, { accessor: place, bounds: { min: [0, 0], max: [width, height] } });

  /** @param {number} chosen The index of the car to highlight, or -1. */
  function paint(chosen) {
    context.clearRect(0, 0, width, height);
    if (chosen >= 0) {
      context.beginPath();
      drawPath(diagram.cell(chosen), context);
      context.fillStyle = 'gold';
      context.fill();
    }
    context.fillStyle = 'black';
    for (const [x, y] of cars.map(place)) context.fillRect(x - 1, y - 1, 2, 2);
    canvas.title = cars[chosen]?.Name ?? '';
  }

  canvas.onpointermove = ({ offsetX, offsetY }) => paint(diagram.triangulation.nearest([offsetX, offsetY]));
  canvas.onpointerleave = () => paint(-1);
  paint(-1);
}
