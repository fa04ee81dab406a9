import { about } from './about';
import { STATUS, withStatus } from './error';
import type { Host } from './host';
import type { Program } from './options/command';
import { wordsOf } from './options/parse';
import { rboxLines } from './rbox/rbox';

/** Runs one of Qhull's programs as a process would, and gives its exit status. */
export async function runProgram(
  program: Program | 'rbox',
  args: readonly string[],
  host: Host<Promise<void>>,
): Promise<number> {
  try {
    const words = wordsOf(args);
    const answer = about(program, words[0]);
    if (answer) {
      await host.open()(answer);
    } else if (program === 'rbox') {
      await host.open()(rboxLines(args));
    } else {
      // Loaded only here, so that rbox and the help start without the engine.
      const { compute } = await import('./compute');
      await compute(program, words, host);
    }
    return STATUS.done;
  } catch (error) {
    const { message, status } = withStatus(error);
    host.log(`${program}: ${message}`);
    return status;
  }
}
