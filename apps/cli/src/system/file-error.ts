import { HullError } from '@hull/geom';
import { errorCode } from './descriptor';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ELOOP: 'its links form a loop',
  EBADF: 'it is not open for that',
  ENOSPC: 'the device is full',
  Z_BUF_ERROR: 'its gzip data is cut short',
  Z_DATA_ERROR: 'its gzip data is damaged',
};

/** The system's refusal to read or write a file, in a user's words. Any other error is returned as it is. */
export function fileError(error: unknown, action: 'read' | 'write', name: string): unknown {
  if (!(error instanceof Error && 'errno' in error)) return error;
  const reason = REASONS[errorCode(error) ?? ''] ?? error.message;
  return new HullError('INVALID_INPUT', `Cannot ${action} ${name}: ${reason}.`, { cause: error });
}

/** An error met while reading a file, with the name of that file. A fault in the flags is not the file's. */
export function readFault(error: unknown, name: string): unknown {
  if (!(error instanceof HullError)) return fileError(error, 'read', name);
  return error.code === 'INVALID_OPTION' ? error : new HullError(error.code, `${name}: ${error.message}`);
}
