import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import fc from 'fast-check'
import { PORTABLE, safeArchivePath, safePath, withSuffix } from '../../src/paths/safe-names.js'
import { story } from '../support/story.js'

const awkward = [
  '/',
  '/',
  '..',
  '.',
  '.git',
  '.GIT',
  'git~1',
  '.g\u200cit',
  '.gitmodules',
  '.github',
  'README.md',
  '\\',
  '\0',
  '\n',
  ':',
  '"',
  ' ',
  '\ud800',
  'é'.repeat(130),
  'a/'.repeat(30),
]
const paths = fc
  .array(fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary', maxLength: 4 })), { maxLength: 8 })
  .map((parts) => parts.join(''))

test('any text becomes a path that stays inside, and that each destination can hold', () => {
  const holds = fc.property(paths, fc.boolean(), (text, suffixed) => {
    const safe = safeArchivePath(text, PORTABLE)
    const path = suffixed ? withSuffix(safe, '.attempt-2', true) : safe
    expect(posix.resolve('/root', path)).toBe(`/root/${path}`)
    expect(path).not.toMatch(/[\p{Cc}\\":<>|*?]|(?:^|\/)\.git(?:modules)?(?:\/|$)|^(?:\.github|README\.md)(?:\/|$)/iu)
    for (const name of path.split('/')) expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255)
  })
  fc.assert(holds, { seed: 1, numRuns: 2000 })
})

test('an ordinary path stays as it is, and long ones stay apart', () => {
  const holds = fc.property(fc.stringMatching(/^\w[\w .%é-]{0,30}(?:\/\w[\w .%é-]{0,30}){0,5}$/), (path) => {
    expect(safePath(path, {})).toBe(path)
    expect(safePath(`${'x'.repeat(300)}${path}`, {})).not.toBe(safePath(`${'x'.repeat(301)}${path}`, {}))
  })
  fc.assert(holds, { seed: 1 })
})

story("git's own checks and the file system accept such paths", async ({ remote, root }) => {
  const safe = fc.sample(paths, { seed: 1, numRuns: 300 }).map((text, at) => `${at}/${safePath(text, {})}`)
  remote.commit(Object.fromEntries(safe.map((path) => [path, path])))
  remote.git(['fsck', '--strict'])
  expect([...remote.branch().keys()].sort()).toEqual(safe.toSorted())
  for (const path of safe.map((each) => join(root, each))) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, path)
    expect(readFileSync(path, 'utf8')).toBe(path)
  }
})
