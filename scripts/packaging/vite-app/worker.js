import { job } from './job.js';

postMessage(job());
