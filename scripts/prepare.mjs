// Makes `npm install git+…` of this repository give a `hull` command. npm cannot install a pnpm workspace, so this
// builds a copy with pnpm and leaves the command, with everything it needs, in dist/.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const LEFT_BEHIND = new Set(['.git', '.turbo', 'dist', 'node_modules']);

function buildCommand() {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  const copy = mkdtempSync(join(tmpdir(), 'hull-'));
  // These describe the install that called us, and would redirect or hollow out our own.
  const inherited = /^npm_config_(global|location|prefix|dry_run|omit|production)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const pnpm = (words) =>
    execSync(`npx --yes ${packageManager} --config.verify-deps-before-run=false ${words}`, {
      cwd: copy,
      env,
      // Standard output belongs to npm, which may be printing JSON.
      stdio: ['ignore', process.stderr, process.stderr],
    });
  try {
    cpSync('.', copy, { recursive: true, filter: (path) => !LEFT_BEHIND.has(basename(path)) });
    pnpm('--filter . --filter @hull/cli... install --no-frozen-lockfile --prod=false');
    pnpm('run generate');
    // The command needs no declarations, and they take most of a library's build.
    pnpm('--filter "./packages/*" run build --no-dts');
    pnpm('--filter @hull/viewer --filter @hull/cli run build');
    pnpm('--filter @hull/cli deploy --legacy --prod --config.node-linker=hoisted deployed');
    rmSync('dist', { recursive: true, force: true });
    cpSync(join(copy, 'deployed'), 'dist/cli', { recursive: true, dereference: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

const { npm_execpath: caller = '', _PACOTE_NO_PREPARE_: installingClone } = process.env;
// pnpm runs `prepare` in every install of the workspace, the one above included, and there it has nothing to do.
const calledByPnpm = basename(caller).includes('pnpm');
// npm runs it twice for a git dependency: while installing in the clone, and then to pack it. Once is enough.
if (!calledByPnpm && !installingClone) buildCommand();
