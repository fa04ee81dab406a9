import type { Jobs } from './jobs';
import JobWorker from './worker?worker&inline';

/** A worker that runs jobs one after another. Closing it is the only way to stop a computation under way. */
export class Session {
  readonly #worker = new JobWorker();

  /** The promise never settles once the session is closed, so a stale result cannot reach the page. */
  run<Job extends keyof Jobs>(job: Job, ...inputs: Parameters<Jobs[Job]>): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    return new Promise((resolve, reject) => {
      this.#worker.onmessage = ({ data }) => ('error' in data ? reject(new Error(data.error)) : resolve(data.result));
      this.#worker.onerror = (event) => reject(new Error(event.message || 'The computation stopped unexpectedly.'));
      this.#worker.postMessage({ job, inputs });
    });
  }

  close(): void {
    this.#worker.onmessage = null;
    this.#worker.terminate();
  }
}
