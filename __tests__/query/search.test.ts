import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { REPO } from '../support/fakes.js'
import { story } from '../support/story.js'

story("search has grep's flags and forms", async ({ write, cli }) => {
  write('a.txt', 'one\nError: two\nthree\nfour\nfive\nerror (six)\n')
  write('b.txt', 'Errors\n')
  const search = async (...args) => (await cli(['search', ...args])).lines
  expect(await search('-iw', '-C1', 'error')).toEqual([
    ...['a.txt-1-one', 'a.txt:2:Error: two', 'a.txt-3-three', '--', 'a.txt-5-five', 'a.txt:6:error (six)'],
  ])
  expect(await search('-F', '(six', '-B', '1', '--json')).toEqual([
    '{"path":"a.txt","line":5,"text":"five","context":true}',
    '{"path":"a.txt","line":6,"text":"error (six)"}',
  ])
  expect(await search('--count', '-i', '-A', '2', 'error')).toEqual(['a.txt:2', 'b.txt:1'])
  expect(await search('--files-with-matches', 'r')).toEqual(['a.txt', 'b.txt'])
  expect((await search('--color=always', 'two')).join()).toContain('Error: \x1b[1;31mtwo\x1b[0m')
})

story("a line that a job's file and its step's both have is shown once", async ({ write, cli }) => {
  const stamped = (digit, ...lines) => lines.map((line) => `2026-06-01T10:00:00.000000${digit}Z ${line}\n`).join('')
  write('1/test%2e/2_Run.txt', stamped(2, 'hit twice', 'hit twice', 'hit in the step alone'))
  write('1/9_test..txt', stamped(1, 'start', 'hit twice', 'hit twice'))
  write('1/no job file/1_Run.txt', stamped(3, 'hit twice'))
  expect((await cli(['search', 'hit'])).lines.map((line) => line.replace(/2026\S+ /, ''))).toEqual([
    '1/9_test..txt:2:hit twice',
    '1/9_test..txt:3:hit twice',
    '1/test%2e/2_Run.txt:3:hit in the step alone',
    '1/no job file/1_Run.txt:1:hit twice',
  ])
  const { lines } = await cli(['search', '--files-with-matches', 'twice'])
  expect(lines).toEqual(['1/9_test..txt', '1/no job file/1_Run.txt'])
})

story('many files are shown in order, and one that cannot be read is named', async ({ write, cli, workspace }) => {
  const numbers = Array.from({ length: 1200 }, (_, at) => at)
  for (const number of numbers) write(`${number}.txt`, `log\nnumber ${number}\n`)
  symlinkSync('nowhere', join(workspace, 'annexed.txt'))
  const { lines, output } = await cli(['search', '7$'])
  expect(lines).toEqual(numbers.filter((each) => each % 10 === 7).map((each) => `${each}.txt:2:number ${each}`))
  expect(output).toContain('warning: annexed.txt cannot be read')
})

story('an index cannot lead a reader out of the archive', async ({ write, cli }) => {
  write('outside.txt', 'private')
  const facts = { ci: 'github', repo: REPO, id: '1', attempt: 1, outcome: 'archived', type: 'push', status: 'success' }
  const files = [{ path: '../outside.txt', bytes: 7, sha256: '' }]
  const rest = { common_status: 'success', began: '2026-01-01T00:00:00Z', locations: [], redactions: {}, parts: [] }
  write(
    `logs/.ci-archiver/index/${REPO}/2026/01-01.jsonl`,
    JSON.stringify({ ...facts, ...rest, files, adopted: ['..'] }),
  )
  for (const command of [['search', 'private'], ['verify']]) {
    expect((await cli(['--archive', 'logs', ...command], { status: 1 })).output).toContain('leads out of the archive')
  }
})

story('an option that means something else in grep gets a hint', async ({ cli }) => {
  const fail = async (option) => (await cli(['search', option, 'Timeout'], { status: 2 })).output
  expect(await fail('-c')).toContain('use --count')
  expect(await fail('-E')).toContain('needs no -E')
  expect(await fail('-l')).toContain('use --files-with-matches')
})
