import { job } from './job.js';

new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => {
  document.querySelector('output').textContent = JSON.stringify({ page: job(), worker: data });
};
