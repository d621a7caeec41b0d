/**
 * Unpacks a file, and whatever is packed inside that, and scans it all. It stops at the first secret.
 *
 *     report.html ── zip in base64 ── trace.zip ── logs.tar.gz ── tar ── server.log
 *
 * Invariants:
 * 1. Memory is bounded. Gzip and tar are read as streams. A zip has its table of contents at its end, so a large one
 *    is first written to a file that has no name. Nothing else is written.
 * 2. The result is empty only if every part was read. A part that is damaged, encrypted, of another format or beyond a
 *    limit is noted as not scanned, and the other parts are still read as far as the limits allow.
 * 3. A fault of this machine, such as a full disk, is thrown. It says nothing about the file.
 */

import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import pLimit from 'p-limit'
import tar from 'tar-stream'
import { MINUTE } from '../../base/time.js'
import { formatSize } from '../../base/wording.js'
import { detectEncoding, type Encoding } from '../../log-text/encoding.js'
import { RedactionError } from '../../redact/config-patterns.js'
import type { ScanInput } from '../../redact/scan.js'
import { splitIntoWindows, WINDOW_SIZES, type ScanWindow } from '../../redact/windows.js'
import { walkZip } from '../zip.js'
import { findBase64Zips } from './base64-zips.js'
import { detectFormat, peek, type PackedFormat } from './formats.js'
import type { InspectedFile, Inspection, InspectionSettings } from './inspection.js'
import { separateStrings } from './strings.js'

/** Each zip, gzip and tar is one level. */
const MAX_DEPTH = 8
const MAX_MINUTES = 1
/** A file may unpack to a multiple of its size, within these bounds. So one that expands itself is soon given up on. */
const UNPACKED_BYTES = { perByte: 100, least: 128e6, most: 2e9 }
/** An empty file takes time too, so each file counts as at least this large. */
const BYTES_PER_FILE = 4096
const GUNZIP_CHUNK_BYTES = 256 * 1024
/** Of the name of an inner file, in a message. */
const LONGEST_NAME = 200

/** The record that ends a zip, if it has no comment. */
// eslint-disable-next-line no-control-regex
const ZIP_END = /PK\x05\x06.{16}\0\0$/s
const ZIP_END_BYTES = 22

/** The work waits for no network. With one file at a time, the limits on time and memory are that file's own. */
const withFreeSlot = pLimit(1)

/** Where some content lies in the inspected file. */
interface Place {
  /** The names of the files that lead to it, outermost first. */
  names: string[]
  depth: number
}

interface PackedEntry {
  name: string
  open(): AsyncIterable<Buffer>
}

/** `isRedacted` says that the file is a text whose own bytes need no scan. */
export function lookInside(
  settings: InspectionSettings,
  file: InspectedFile,
  isRedacted: boolean,
): Promise<Inspection> {
  return withFreeSlot(() => new Inspector(settings, file.bytes).inspect(file, isRedacted))
}

class Inspector {
  private readonly result: Inspection = {}
  private readonly deadline = Date.now() + MAX_MINUTES * MINUTE
  private readonly maxBytes: number
  private bytesRead = 0
  private isOverLimit = false
  private readonly spareMemory: Buffer[] = []

  constructor(
    private readonly settings: InspectionSettings,
    fileBytes: number,
  ) {
    const { perByte, least, most } = UNPACKED_BYTES
    this.maxBytes = Math.min(most, Math.max(least, fileBytes * perByte))
  }

  async inspect({ open }: InspectedFile, isRedacted: boolean): Promise<Inspection> {
    const top = { names: [], depth: 0 }
    if (isRedacted) {
      await this.readBase64Zips(this.meter(open(), top), top)
    } else {
      const format = await this.readContent(open(), top)
      // A packed file has bytes that belong to none of its files, such as a comment or all that follows damage.
      if (isUnpacked(format)) {
        for await (const { bytes } of this.split(this.meter(open(), top))) this.scanBytes(bytes, 'binary', top)
      }
    }
    return this.result
  }

  private get isDone(): boolean {
    return this.result.secret !== undefined || this.isOverLimit
  }

  private async readContent(source: AsyncIterable<Buffer>, place: Place): Promise<PackedFormat | undefined> {
    const chunks = this.meter(source, place)
    try {
      const { start, content } = await peek(chunks)
      const format = detectFormat(start)
      if (isUnpacked(format) && place.depth < MAX_DEPTH) {
        await this.unpack(format, content, place).catch((error: unknown) => {
          this.noteDamage(error, place)
        })
      } else {
        if (isUnpacked(format)) this.noteUnscanned(place, `is packed more than ${MAX_DEPTH} levels deep`)
        else if (format) this.noteUnscanned(place, `is packed with ${format}`)
        await this.readBase64Zips(this.scan(content, detectEncoding(start, false), place), place)
      }
      // A tar goes on to its next file only when this one has been read to its end.
      await drain(chunks)
      return format
    } finally {
      await chunks.return(undefined)
    }
  }

  private async unpack(format: 'zip' | 'gzip' | 'tar', content: AsyncIterable<Buffer>, outer: Place): Promise<void> {
    const place = { ...outer, depth: outer.depth + 1 }
    // A pipeline's error reaches whoever reads from it, so its callback has nothing to do.
    switch (format) {
      case 'gzip': {
        const gunzip = createGunzip({ chunkSize: GUNZIP_CHUNK_BYTES })
        await this.readContent(
          pipeline(content, gunzip, () => undefined),
          place,
        )
        return
      }
      case 'tar':
        for await (const entry of extractTar(content)) {
          await this.readEntry({ name: entry.header.name, open: () => entry as AsyncIterable<Buffer> }, place)
          if (this.isDone) return
        }
        return
      case 'zip':
        await walkZip(content, this.settings.scratch, async (entries) => {
          for await (const entry of entries) {
            // A zip states its sizes, so a file that is too large need not keep the others from being read.
            if (entry.size > this.maxBytes) this.noteTooLarge()
            else if (entry.isEncrypted) this.noteUnscanned(place, 'is encrypted')
            else await this.readEntry(entry, place)
            if (this.isDone) return
          }
        })
    }
  }

  private async readEntry(entry: PackedEntry, outer: Place): Promise<void> {
    this.count(BYTES_PER_FILE)
    // The name is scanned first, so one that is later shown in a message holds no secret that the scans know.
    this.scanBytes(Buffer.from(entry.name), 'bytes', outer)
    if (!this.isDone) await this.readContent(entry.open(), { ...outer, names: [...outer.names, entry.name] })
  }

  private async readBase64Zips(text: AsyncIterable<Buffer>, place: Place): Promise<void> {
    for await (const zip of findBase64Zips(text)) {
      await this.readEntry({ name: 'a zip in base64', open: () => zip }, place)
    }
  }

  /** Scans the content and passes it on. Each chunk is valid only until the next is asked for. */
  private async *scan(
    content: AsyncIterable<Buffer>,
    encoding: Encoding | 'binary',
    place: Place,
  ): AsyncGenerator<Buffer> {
    for await (const { bytes, coreStart, coreEnd, isLast } of this.split(content)) {
      this.scanBytes(bytes, encoding, place)
      const endsLikeZip = isLast && ZIP_END.test(bytes.subarray(-ZIP_END_BYTES).toString('latin1'))
      // An empty zip is that record alone.
      if (endsLikeZip && bytes.length > ZIP_END_BYTES) this.noteUnscanned(place, 'has a zip behind other content')
      yield bytes.subarray(coreStart, coreEnd)
    }
  }

  private async *split(content: AsyncIterable<Buffer>): AsyncGenerator<ScanWindow> {
    for await (const window of splitIntoWindows(content, WINDOW_SIZES, this.spareMemory)) {
      yield window
      if (window.memory) this.spareMemory.push(window.memory)
    }
  }

  private scanBytes(bytes: Buffer, encoding: Encoding | 'binary', place: Place): void {
    // A file that expands itself mostly repeats one byte, and some rules are slow on that.
    const isOneByteRepeated = bytes.subarray(1).equals(bytes.subarray(0, -1))
    if (isOneByteRepeated) return
    const input: ScanInput =
      encoding === 'binary'
        ? { bytes: separateStrings(bytes), encoding: 'bytes', isLog: false }
        : { bytes, encoding, isLog: false }
    for (const scan of this.settings.scans) {
      if (this.result.secret) return
      const [match] = scan(input)
      if (match) this.result.secret = { rule: match.rule, inside: formatNames(place) }
    }
  }

  /** Passes content on, and ends it at a limit or at damage. It does not throw then, so what came is still scanned. */
  private async *meter(content: AsyncIterable<Buffer>, place: Place): AsyncGenerator<Buffer, undefined> {
    try {
      for await (const chunk of content) {
        this.settings.signal?.throwIfAborted()
        if (this.isDone) return
        this.count(chunk.length)
        yield chunk
      }
    } catch (error) {
      this.noteDamage(error, place)
    }
  }

  private count(bytes: number): void {
    this.bytesRead += bytes
    const isTooLarge = this.bytesRead > this.maxBytes
    const isTooLate = Date.now() > this.deadline
    if (isTooLarge) this.noteTooLarge()
    if (isTooLate) this.result.unscanned ??= `it takes longer than ${MAX_MINUTES} minute to read`
    this.isOverLimit = isTooLarge || isTooLate
  }

  private noteTooLarge(): void {
    this.result.unscanned ??= `it unpacks to more than ${formatSize(this.maxBytes)}`
  }

  /** The libraries have no class for their errors, so any that is not known to be ours counts as damage. */
  private noteDamage(error: unknown, place: Place): void {
    this.settings.signal?.throwIfAborted()
    if (isSystemError(error) || error instanceof RedactionError) throw error
    this.noteUnscanned(place, 'is damaged, or packed in an unknown way')
  }

  private noteUnscanned(place: Place, why: string): void {
    // Content that is cut short once the work is done only looks damaged.
    if (!this.isDone) this.result.unscanned ??= `${formatNames(place) || 'it'} ${why}`
  }
}

function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return typeof error === 'object' && error !== null && 'syscall' in error
}

function isUnpacked(format: PackedFormat | undefined): format is 'zip' | 'gzip' | 'tar' {
  return format === 'zip' || format === 'gzip' || format === 'tar'
}

function extractTar(content: AsyncIterable<Buffer>): tar.Extract {
  const extract = tar.extract()
  pipeline(Readable.from(content, { objectMode: false }), extract as unknown as NodeJS.WritableStream, () => undefined)
  return extract
}

function formatNames({ names }: Place): string {
  return names.join(' > ').slice(0, LONGEST_NAME).toWellFormed()
}

async function drain(chunks: AsyncIterator<Buffer>): Promise<void> {
  let next = await chunks.next()
  while (!next.done) next = await chunks.next()
}
