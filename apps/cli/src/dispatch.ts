import { version } from '../package.json';

/** Runs the command that the arguments name and returns the exit status. */
export async function dispatch(args: string[]): Promise<number> {
  if (args[0] === '--version') {
    console.log(version);
    return 0;
  }
  console.error('Usage: hull --version');
  return 2;
}
