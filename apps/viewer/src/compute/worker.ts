import { JOBS, type Jobs } from './jobs';

self.onmessage = async ({ data }: MessageEvent<{ job: keyof Jobs; inputs: unknown[] }>): Promise<void> => {
  try {
    self.postMessage({ result: await Reflect.apply(JOBS[data.job], undefined, data.inputs) });
  } catch (error) {
    self.postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
};
