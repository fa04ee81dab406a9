import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';

const SSHD = '/usr/sbin/sshd';
const LOOPBACK = '127.0.0.1';

export const hasSshd = existsSync(SSHD);

async function freePort() {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/**
 * Run as root, sshd insists on the folder /run/sshd, which only the system's own service makes. Where it is missing,
 * the server gets a /run of its own in a mount namespace, and the machine's stays as it is.
 */
function serverCommand(config: string) {
  const command = [SSHD, '-D', '-e', '-f', config];
  if (process.getuid?.() !== 0 || existsSync('/run/sshd')) return command;
  return [
    'unshare',
    '--mount',
    'sh',
    '-c',
    'mount -n -t tmpfs none /run && mkdir /run/sshd && exec "$@"',
    'sh',
    ...command,
  ];
}

/**
 * Starts an sshd on loopback whose keys and settings are all in `folder`. Its sessions start in `home`, with `path` as
 * their PATH. `ssh` is a client command that reaches this server under any host name, and reads no other settings.
 */
export async function startSshd(folder: string, home: string, path: string) {
  const file = (name: string) => join(folder, name);
  const writeLines = (name: string, lines: string[]) => writeFileSync(file(name), `${lines.join('\n')}\n`);
  mkdirSync(folder);
  for (const key of ['host', 'user']) execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', file(key)]);
  const port = await freePort();
  writeLines('session', [`cd '${home}'`, `export PATH='${path}'`, 'exec sh -c "$SSH_ORIGINAL_COMMAND"']);
  writeLines('server.conf', [
    `ListenAddress ${LOOPBACK}:${port}`,
    `HostKey ${file('host')}`,
    `AuthorizedKeysFile ${file('user.pub')}`,
    'AuthenticationMethods publickey',
    'PidFile none',
    // The temporary folder's parent is open to all, which sshd would otherwise refuse.
    'StrictModes no',
    'DisableForwarding yes',
    'PermitUserRC no',
    `SetEnv HOME=${home}`,
    `ForceCommand sh ${file('session')}`,
  ]);
  writeLines('known', [`shards ${readFileSync(file('host.pub'))}`]);
  writeLines('client.conf', [
    `HostName ${LOOPBACK}`,
    `Port ${port}`,
    `User ${userInfo().username}`,
    `IdentityFile ${file('user')}`,
    'IdentitiesOnly yes',
    'IdentityAgent none',
    'HostKeyAlias shards',
    `UserKnownHostsFile ${file('known')}`,
    'GlobalKnownHostsFile none',
    'StrictHostKeyChecking yes',
    'BatchMode yes',
    // The default exchange costs many times more, and each shard takes several connections.
    'KexAlgorithms curve25519-sha256',
  ]);

  const [program, ...args] = serverCommand(file('server.conf'));
  const server = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => {
      log += text;
      if (log.includes('Server listening')) resolve();
    });
    server.on('error', reject).on('close', () => reject(new Error(`sshd did not start: ${log}`)));
  });
  return { port, ssh: `ssh -F ${file('client.conf')}`, stop: () => void server.kill() };
}
