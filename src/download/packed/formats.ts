/** Tells by a file's first bytes whether it holds other files. Names say little: a jar, a wheel and a docx are zips. */

/** `detectEncoding` and the signatures below need this much of a file. */
export const START_BYTES = 8192

/** How every zip starts once it is in base64. */
export const BASE64_ZIP_START = 'UEsDB'

/* eslint-disable no-control-regex -- signatures are such bytes */
const SIGNATURES = {
  // A tar starts with the name of its first file, which could look like any other signature.
  tar: /^.{257}ustar(?:\0| {2}\0)/s,
  zip: /^PK(?:\x03\x04|\x07\x08)/,
  gzip: /^\x1f\x8b\x08/,
  // These are not unpacked.
  bzip2: /^BZh\d1AY/,
  xz: /^\xfd7zXZ/,
  lzma: /^\x5d\0\0.\0/s,
  lzip: /^LZIP\x01/,
  lz4: /^\x04\x22\x4d\x18/,
  zstd: /^\x28\xb5\x2f\xfd/,
  compress: /^\x1f\x9d[\x89-\x90]/,
  '7z': /^7z\xbc\xaf/,
  rar: /^Rar!\x1a\x07/,
  cab: /^MSCF\0/,
  xar: /^xar!\0/,
  deb: /^!<arch>\ndebian/,
  rpm: /^\xed\xab\xee\xdb/,
  squashfs: /^hsqs.{24}\x04\0/s,
  'git pack': /^PACK\0\0\0[\x02\x03]/,
}
const IMAGE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s
/* eslint-enable no-control-regex */

export type PackedFormat = keyof typeof SIGNATURES

const FORMATS = Object.keys(SIGNATURES) as PackedFormat[]

export function detectFormat(start: Buffer): PackedFormat | undefined {
  const sample = start.toString('latin1', 0, START_BYTES)
  return FORMATS.find((format) => SIGNATURES[format].test(sample))
}

export function isImage(start: Buffer): boolean {
  return IMAGE.test(start.toString('latin1', 0, START_BYTES))
}

/** Reads a stream's first bytes. `content` is all of it, and ending that early leaves `chunks` open. */
export async function peek(chunks: AsyncIterator<Buffer>): Promise<{ start: Buffer; content: AsyncIterable<Buffer> }> {
  const head: Buffer[] = []
  let length = 0
  while (length < START_BYTES) {
    const next = await chunks.next()
    if (next.done) break
    head.push(next.value)
    length += next.value.length
  }

  async function* replay(): AsyncGenerator<Buffer> {
    yield* head.splice(0)
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) yield next.value
  }
  return { start: Buffer.concat(head, Math.min(length, START_BYTES)), content: replay() }
}
