import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import tarStream from 'tar-stream'
import { inspectFile } from '../../src/download/packed/inspect.js'
import { buildLog, githubToken, noise, random } from '../support/fakes.js'
import { redactorWith } from '../support/redacting.js'
import { zip } from '../support/zip.js'

const token = githubToken()
const known = 'open sesame!'
const scans = [redactorWith({ knownValues: [known] }).strictScan]
const scratch = mkdtempSync(join(tmpdir(), 'ci-archiver-test-'))
afterAll(() => rmSync(scratch, { recursive: true }))

function inspect(content, { chunkBytes = 65_536, ...settings } = {}) {
  const bytes = Buffer.from(content)
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkBytes) }, (_, at) =>
    bytes.subarray(at * chunkBytes, (at + 1) * chunkBytes),
  )
  return inspectFile(
    { scans, scratch, ...settings },
    { open: () => Readable.from(chunks), bytes: bytes.length, isLog: false },
  )
}

function tar(files) {
  const pack = tarStream.pack()
  for (const [name, content] of Object.entries(files)) pack.entry({ name }, content)
  pack.finalize()
  return buffer(pack)
}

const page = (...zips) =>
  `<html>${zips.map((each) => `<script>"data:application/zip;base64,${each.toString('base64')}"</script>`)}`
const CLEAN = { isImage: false }

test('a secret is found through every layer, and its file is named', async () => {
  const logs = gzipSync(await tar({ 'a.txt': 'clean', 'empty.txt': '', 'server.log': `got ${token}` }))
  const report = page(zip({ 'a.txt': 'clean' }), zip({ 'trace.zip': zip({ 'logs.tgz': logs }) }))
  for (const chunkBytes of [1, 7, 65_536]) {
    expect((await inspect(report, { chunkBytes })).secret).toEqual({
      rule: 'github-token',
      inside: 'a zip in base64 > trace.zip > logs.tgz > server.log',
    })
  }
})

test.each([
  ['the strings of a binary file', Buffer.concat([noise(9000, 1), Buffer.from(`\0${token}\0`)])],
  ['its wide strings', Buffer.concat([noise(9000, 1), Buffer.from(` ${token} `, 'utf16le')])],
  ['UTF-16 in a zip', zip({ 'a.log': Buffer.from(`\ufeff${token}`, 'utf16le') })],
  ["a file's name", zip({ [token]: '' })],
  ['a known value', gzipSync(`say ${known}`)],
  ['a page in a zip', zip({ 'index.html': page(zip({ 'a.txt': token })) })],
  ['wrapped base64', `<p>\n${zip({ a: token }).toString('base64').replace(/.{76}/g, '$&\r\n')}\n</p>`],
  ['a zip too large for memory', zip({ 'a.bin': noise(3e6, 1), 'b.txt': token })],
  ['a gzip that is cut short', gzipSync(`${token}\n${buildLog(2e6)}`).subarray(0, -100)],
])('it is found in %s', async (_, content) => {
  expect((await inspect(content)).secret).toBeDefined()
  expect(readdirSync(scratch)).toEqual([])
})

test("a jar's sample config and a page that only mentions a zip are clean", async () => {
  expect(await inspect(zip({ 'application.properties': `db.password=${random(20)}` }))).toEqual(CLEAN)
  expect(await inspect(gzipSync(await tar({ 'a.log': buildLog(3e5), 'b.zip': zip({}) })))).toEqual(CLEAN)
  expect(await inspect('if (text.startsWith("UEsDB")) unzip()')).toEqual(CLEAN)
})

test("a program's strings are not joined into a token", async () => {
  expect(await inspect(`\x7fELF\0\0${token.slice(0, 20)}\0${token.slice(20)}\0`)).toEqual(CLEAN)
})

function encrypted(bytes) {
  bytes[bytes.indexOf('PK\x01\x02') + 8] |= 1
  return bytes
}
const nested = (depth) => (depth === 0 ? token : gzipSync(nested(depth - 1)))

test.each([
  ['it is encrypted', encrypted(zip({ 'a.txt': token }))],
  ['a.xz is packed with xz', zip({ 'a.xz': Buffer.from('\xfd7zXZ\0', 'latin1') })],
  ['it is packed more than 8 levels deep', nested(9)],
  ['it unpacks to more than 128 MB', zip({ 'a.txt': 'a' }, { statedSize: 4e9 })],
  ['a.txt is damaged, or packed in an unknown way', zip({ 'a.txt': 'abc' }, { statedSize: 1 })],
  ['it has a zip behind other content', Buffer.concat([Buffer.from('\x7fELF'), zip({ 'a.txt': token })])],
])('a file is not called clean if %s', async (unscanned, content) => {
  expect(await inspect(content)).toEqual({ ...CLEAN, unscanned })
})

test('a part that cannot be read hides no other', async () => {
  const broken = { 'a.gz': gzipSync(noise(2e5, 1)).fill(0, 10, 99), 'b.zip': zip({ a: 'a' }).subarray(0, 40) }
  const files = { ...broken, 'c.gz': nested(12), 'd.gz': gzipSync(token) }
  for (const packed of [zip(files), await tar(files)]) expect((await inspect(packed)).secret?.inside).toBe('d.gz')
})

test('a file that expands itself is given up on', async () => {
  const bomb = gzipSync(Buffer.concat(Array(5000).fill(gzipSync(Buffer.alloc(2e7, ' ')))), { level: 1 })
  expect((await inspect(bomb)).unscanned).toMatch(/^it unpacks to more than/)
})

test('an interruption or a failing disk is thrown, and is not taken for damage', async () => {
  const large = zip({ 'a.bin': noise(3e6, 1) })
  await expect(inspect(large, { signal: AbortSignal.abort(new Error('stop')) })).rejects.toThrow('stop')
  await expect(inspect(large, { scratch: join(scratch, 'absent') })).rejects.toThrow('ENOENT')
})

test('a damaged archive never throws or hangs', async () => {
  const files = { 'a.log': buildLog(3000), [`${'long/'.repeat(60)}b.gz`]: gzipSync('b'), 'c.zip': zip({ c: 'c' }) }
  const samples = [zip(files), await tar(files), gzipSync(await tar(files)), Buffer.from(page(zip(files)))]
  const cases = fc.record({
    sample: fc.constantFrom(...samples),
    changes: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 }),
    cut: fc.option(fc.nat(), { freq: 2 }),
    wrap: fc.constantFrom(
      (same) => same,
      (inner) => zip({ inner }),
      (inner) => tar({ inner, after: 'clean' }),
    ),
    chunkBytes: fc.constantFrom(100, 65_536),
  })
  const holds = fc.asyncProperty(cases, async ({ sample, changes, cut, wrap, chunkBytes }) => {
    const damaged = Buffer.from(sample).subarray(0, cut === null ? undefined : cut % sample.length)
    for (const [at, byte] of changes) damaged[at % damaged.length] = byte
    expect((await inspect(await wrap(damaged), { chunkBytes })).secret).toBeUndefined()
  })
  await fc.assert(holds, { seed: 1, numRuns: 200 })
})
