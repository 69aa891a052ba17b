import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../model/errors.ts';
import type { ReportProgress } from '../model/progress.ts';

/** Looking ahead settles how to read a file. It can be cancelled, but only reading moves the progress bar. */
export type Pass = 'look-ahead' | 'read';

/** A file's bytes, unpacked, which can be gone through more than once. */
export interface Source {
  /** The file's name, without its folder. */
  file: string;
  /** The first bytes, to tell the format by. */
  head: Buffer;
  chunks(pass: Pass): AsyncIterable<Buffer>;
}

const CHUNK_BYTES = 64 * 1024;
const GZIP_MARK = Buffer.from([0x1f, 0x8b]);

export async function openFile(path: string, onProgress?: ReportProgress): Promise<Source> {
  const file = basename(path);
  const { size } = await stat(path).catch((error: unknown) => refuse(path, error));
  const gzipped = (await first(unpack(path, false))).subarray(0, 2).equals(GZIP_MARK);
  const head = await first(unpack(path, gzipped));
  if (head.length === 0) throw new InputError(`${file} is empty. Export it again.`);

  let fraction = 0;
  async function* chunks(pass: Pass): AsyncIterable<Buffer> {
    for await (const { bytes, bytesRead } of unpack(path, gzipped)) {
      if (pass === 'read') fraction = Math.min(1, bytesRead / size);
      onProgress?.({ step: `Reading ${file}`, fraction });
      yield bytes;
    }
  }
  return { file, head, chunks };
}

interface Chunk {
  bytes: Buffer;
  /** Of the file as it is on disk. */
  bytesRead: number;
}

async function* unpack(path: string, gzipped: boolean): AsyncIterable<Chunk> {
  const disk = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  // A failure in either stream surfaces in the loop below, so the pipeline's own callback has nothing to do.
  const stream = gzipped ? pipeline(disk, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined) : disk;
  try {
    for await (const bytes of stream) yield { bytes: bytes as Buffer, bytesRead: disk.bytesRead };
  } catch (error) {
    refuse(path, error);
  }
}

async function first(chunks: AsyncIterable<Chunk>): Promise<Buffer> {
  for await (const { bytes } of chunks) return bytes;
  return Buffer.alloc(0);
}

function refuse(path: string, error: unknown): never {
  const { code = '' } = error as NodeJS.ErrnoException;
  const file = basename(path);
  if (code === 'ENOENT') throw new InputError(`${path} does not exist. Check the name and the folder.`);
  if (code === 'EISDIR') throw new InputError(`${path} is a folder. Choose a file in it.`);
  if (code.startsWith('Z_')) throw new InputError(`${file} is damaged or cut short. Download or export it again.`);
  throw new InputError(
    `${file} could not be opened (${messageOf(error)}). Close it in other programs and check that you may read it.`,
  );
}
