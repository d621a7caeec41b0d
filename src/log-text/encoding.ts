/** Tells text from binary files, and UTF-16 from other text. */

import { isAscii } from 'node:buffer'
import { StringDecoder } from 'node:string_decoder'

/** `bytes` covers UTF-8, code pages and broken text alike. */
export type Encoding = 'bytes' | 'utf16le' | 'utf16be'

const SAMPLE_BYTES = 8192

/* eslint-disable no-control-regex -- this module is about such bytes */
const BINARY_SIGNATURES = [
  /\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-\d/, // PNG, JPEG, GIF, PDF
  /PK[\x03\x05\x07]|\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf/, // zip, gzip, bzip2, xz, zstd, 7z
  /\x7fELF|MZ.\0|\0asm|\xca\xfe\xba\xbe|[\xce\xcf]\xfa\xed\xfe/, // ELF, Windows, WebAssembly, Java, Mach-O
  /!<arch>\n|SQLite format 3\0|RIFF.{4}(?:WEBP|WAVE|AVI )|.{257}ustar[\0 ]/, // ar, SQLite, RIFF, tar
]
const BINARY_START = new RegExp(`^(?:${BINARY_SIGNATURES.map(({ source }) => source).join('|')})`, 's')
/** Control characters that text rarely has. The bell, backspace, white space and ESC are not among them. */
const UNUSUAL_CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/g
/* eslint-enable no-control-regex */

// Without a byte-order mark, UTF-16 shows as ASCII characters that alternate with NULs.
const ASCII_AS_UTF16LE = /^(?:[\t-\r -~]\0){8}/
const ASCII_AS_UTF16BE = /^(?:\0[\t-\r -~]){8}/

/** Judges a file by its first bytes. A log counts as text unless it starts with the signature of a binary format. */
export function detectEncoding(start: Buffer, isLog: boolean): Encoding | 'binary' {
  const sample = start.toString('latin1', 0, SAMPLE_BYTES)
  if (BINARY_START.test(sample)) return 'binary'
  if (sample.startsWith('\xff\xfe') || ASCII_AS_UTF16LE.test(sample)) return 'utf16le'
  if (sample.startsWith('\xfe\xff') || ASCII_AS_UTF16BE.test(sample)) return 'utf16be'
  return !isLog && looksBinary(sample) ? 'binary' : 'bytes'
}

/** Whether the sample has a NUL right at its start, or more than about 4% of unusual control characters. */
function looksBinary(sample: string): boolean {
  const controls = sample.match(UNUSUAL_CONTROL)?.length ?? 0
  return sample.slice(0, 4).includes('\0') || controls > 2 + sample.length / 25
}

/** Returns a function that decodes one chunk after another. Without a chunk, it gives what is left at the end. */
export function createDecoder(encoding: Encoding): (chunk?: Buffer) => string {
  if (encoding === 'bytes') {
    // This is several times as fast as `TextDecoder` on a stream.
    const decoder = new StringDecoder('utf8')
    return (chunk) => {
      if (!chunk) return decoder.end()
      // ASCII needs no decoding. What is left of a character before it can only be broken.
      return chunk.length > 0 && isAscii(chunk) ? decoder.end() + chunk.toString('latin1') : decoder.write(chunk)
    }
  }
  const decoder = new TextDecoder(encoding === 'utf16le' ? 'utf-16le' : 'utf-16be')
  return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined })
}
