import { buffer } from 'node:stream/consumers'
import { crc32, deflateRawSync } from 'node:zlib'
import yauzl from 'yauzl'

const littleEndian = (size: number, ...values: number[]) =>
  values.map((value) => Buffer.from(Uint32Array.of(value).buffer, 0, size))

/** Written by hand, because the libraries refuse the odd names and false sizes that the tests need. */
export function zip(files: Record<string, string | Buffer>, { statedSize }: { statedSize?: number } = {}) {
  const [bodies, directory]: Buffer[][] = [[], []]
  let offset = 0
  for (const [path, content] of Object.entries(files)) {
    const [name, packed] = [Buffer.from(path), deflateRawSync(content, { level: 1 })]
    const common = [
      ...littleEndian(2, 20, 0x800, 8, 0, 33),
      ...littleEndian(4, crc32(content), packed.length, statedSize ?? Buffer.byteLength(content)),
      ...littleEndian(2, name.length, 0),
    ]
    const body = Buffer.concat([Buffer.from('PK\x03\x04'), ...common, name, packed])
    directory.push(
      Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), ...common, Buffer.alloc(10), ...littleEndian(4, offset), name]),
    )
    bodies.push(body)
    offset += body.length
  }
  const listing = Buffer.concat(directory)
  const counts = [...littleEndian(2, 0, 0, bodies.length, bodies.length), ...littleEndian(4, listing.length, offset)]
  return Buffer.concat([...bodies, listing, Buffer.from('PK\x05\x06'), ...counts, Buffer.alloc(2)])
}

export async function unzip(bytes: Buffer) {
  const opened = await yauzl.fromBufferPromise(bytes, { lazyEntries: true })
  const files: [string, Buffer][] = []
  for await (const entry of opened.eachEntry()) {
    files.push([entry.fileName, await buffer(await opened.openReadStreamPromise(entry))])
  }
  return files
}
