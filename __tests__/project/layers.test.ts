import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { parse } from 'yaml'
import { SERVICES } from '../../src/sources/services.js'

const read = (path) => readFileSync(path, 'utf8')
const modules = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts') && path !== 'index.ts')
const importsOf = (path) =>
  Array.from(read(`src/${path}`).matchAll(/(?:from |import\()'(\..*)\.js'/g), ([, to]) =>
    posix.join(path, '..', `${to}.ts`),
  )

test('each folder imports only from those below it in the architecture', () => {
  const folders = Array.from(read('docs/architecture.md').matchAll(/^\| `([\w-]+\/)`/gm), ([, name]) => name)
  const rank = (path) => folders.findIndex((folder) => path.startsWith(folder))
  expect(modules.filter((path) => rank(path) < 0)).toEqual([])
  expect(
    modules.flatMap((from) => importsOf(from).flatMap((to) => (rank(to) < rank(from) ? `${from} -> ${to}` : []))),
  ).toEqual([])
})

test('no modules import each other in a circle', () => {
  const left = new Set(modules)
  for (let size; size !== left.size;) {
    size = left.size
    for (const path of left) if (!importsOf(path).some((other) => left.has(other))) left.delete(path)
  }
  expect([...left]).toEqual([])
})

test('every service has a token input', () => {
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(
    expect.arrayContaining(SERVICES.map(({ name }) => `${name}-token`)),
  )
})
