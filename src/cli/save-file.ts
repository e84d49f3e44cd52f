import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { EvpError } from '../common/errors.js';
import { isWindows, systemPath } from '../common/files.js';
import { quotePath } from '../common/text.js';
import { descriptorOf, errnoOf, withIo, write } from './stdio.js';

const SECRET_MODE = 0o600;
const PUBLIC_MODE = 0o666;

/** The folder takes no new name, or the file is a mount point. The file itself may still be writable. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY'];

/** Throws `ERR_IO` if `saveFile` is bound to fail. Replacing a file would otherwise get past its being read-only. */
export function checkWritable(path: string): void {
  withIo(`Cannot write ${quotePath(path)}`, () => {
    if (descriptorOf(path) !== undefined || isWindowsDevice(path)) return;
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || path === '' || path.endsWith('/') || path.endsWith(sep)) {
      throw new EvpError('ERR_IO', `Cannot write ${quotePath(path)}: it is not the name of a file`);
    }
    fs.accessSync(existing ? path : dirname(follow(path)), fs.constants.W_OK);
  });
}

/** Replaces a regular file atomically, behind any symbolic links, and writes straight into anything else. */
export function saveFile(path: string, data: Uint8Array, isSecret: boolean): void {
  withIo(`Cannot write ${quotePath(path)}`, () => {
    if (isWindowsDevice(path)) {
      overwrite(systemPath(path), data, false);
      return;
    }
    const target = follow(path);
    const inherited = descriptorOf(target);
    if (inherited === undefined) save(target, fs.statSync(path, { throwIfNoEntry: false }));
    else write(inherited, data);
  });

  function save(target: string, existing: fs.Stats | undefined): void {
    try {
      // On Windows a new file would not have the old one's access list, and Node cannot copy that.
      if (existing && (!existing.isFile() || isWindows())) overwrite(path, data, false);
      else replace(target, data, isSecret, existing);
    } catch (error) {
      if (!existing?.isFile() || !CANNOT_REPLACE.includes(errnoOf(error))) throw error;
      overwrite(path, data, isSecret);
    }
  }
}

/** A device or a named pipe, which has no folder and cannot be looked at without being opened. */
function isWindowsDevice(path: string): boolean {
  return isWindows() && /^[/\\]{2}[.?][/\\](?:[^/\\]+$|pipe[/\\])/i.test(systemPath(path));
}

/** Where a chain of symbolic links ends. Unlike with `realpath`, nothing need be there yet. */
function follow(path: string): string {
  if (descriptorOf(path) !== undefined) return path;
  // This throws for a loop.
  fs.statSync(path, { throwIfNoEntry: false });
  const folder = fs.realpathSync.native(dirname(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return join(folder, basename(path));
  const next = fs.readlinkSync(path);
  // `join` would cancel a ".." against a folder that is itself a link.
  return follow(isAbsolute(next) ? next : `${folder}/${next}`);
}

function replace(path: string, data: Uint8Array, isSecret: boolean, existing: fs.Stats | undefined): void {
  const temporary = join(dirname(path), `.evpkit-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const mode = isSecret ? SECRET_MODE : existing && existing.mode & 0o777;
  const descriptor = fs.openSync(temporary, 'wx', mode ?? PUBLIC_MODE);
  try {
    try {
      if (existing) keepOwner(descriptor, existing);
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
      write(descriptor, data);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** A service must still be able to read the key that root has renewed for it. */
function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}

function overwrite(path: string, data: Uint8Array, isSecret: boolean): void {
  const descriptor = fs.openSync(path, fs.constants.O_WRONLY);
  try {
    if (isSecret) fs.fchmodSync(descriptor, SECRET_MODE);
    const status = fs.fstatSync(descriptor);
    // A full disk should fail before the old content is touched.
    if (status.isFile() && status.size < data.length) fs.ftruncateSync(descriptor, data.length);
    write(descriptor, data);
    if (status.isFile()) fs.ftruncateSync(descriptor, data.length);
  } finally {
    fs.closeSync(descriptor);
  }
}
