import { formatTitle, isSameCommit } from '../../src/format/record.js'
import { compareBuild } from '../../src/query/changes.js'
import { listAttemptFiles } from '../../src/query/job-logs.js'
import { findLastPasses } from '../../src/query/last-pass.js'
import { failedBuild } from '../support/failed-builds.js'
import { dayNumber, openMemoryArchive } from '../support/memory-archive.js'

const PASSED = { status: 'success', common_status: 'success' }

/** `jobs` gives each job's status. Build N runs on day N. */
function build(number, jobs, fields = {}) {
  const listed = Object.entries(jobs).map(([name, status], at) => ({
    name,
    status,
    path: `logs/${number}/${at}_${name}.txt`,
  }))
  const status = Object.values(jobs).includes('failure') ? {} : PASSED
  return failedBuild(number, dayNumber(number), { jobs: listed, ...status, ...fields })
}

/** For each job of the last build: its name, its last pass, and its first failure since. */
async function findHistories(records) {
  const query = await openMemoryArchive(records)
  const { logs } = await listAttemptFiles(query.snapshot, records.at(-1))
  const histories = await findLastPasses(query, records.at(-1), logs)
  return Array.from(histories, ([{ name }, { lastPass, firstFailure }]) =>
    [name, formatTitle(lastPass.record), formatTitle(firstFailure.record)].join(' / '),
  )
}

test('each job has its own last pass, on its own branch and in its own workflow', async () => {
  const records = [
    build(1, { a: 'success', b: 'success' }),
    build(2, { a: 'failure', b: 'success' }),
    build(3, { a: 'cancelled', b: 'cancelled' }, { status: 'cancelled', common_status: 'incomplete' }),
    build(4, { a: 'success', b: 'success' }, { branch: 'topic' }),
    build(5, { a: 'success', b: 'success' }, { workflow: 'Docs' }),
    build(6, {}, { jobs: undefined, reason: 'the logs have expired' }),
    build(7, { a: 'failure', b: 'failure', c: 'failure' }),
  ]
  expect(await findHistories(records)).toEqual(['a / Test #1 / Test #2', 'b / Test #2 / Test #7'])
})

test('a pull request that never passed is compared with the branch that has the most pushes', async () => {
  const pull = { type: 'pr', pr: '7' }
  const records = [
    build(1, { a: 'failure' }, pull),
    ...[2, 3].map((number) => build(number, { a: 'success' }, { branch: 'trunk' })),
    build(4, { a: 'success' }, { branch: 'topic' }),
    build(5, { a: 'success' }, { type: 'pr', pr: '8', branch: 'trunk' }),
    ...[6, 7].map((number) => build(number, { a: 'failure' }, pull)),
  ]
  expect(await findHistories(records)).toEqual(['a / Test #3 / Test #6'])
})

test("a job is known in a pass that lists no jobs, and by Travis CI's numbered names", async () => {
  const unlisted = build(1, {}, { jobs: undefined, paths: ['logs/1/3_test (ubuntu 3.12).txt'] })
  expect(await findHistories([unlisted, build(2, { 'test (ubuntu: 3.12)': 'failure' })])).toHaveLength(1)

  const onTravis = (number, status, fields) => {
    const path = `${number}/2-${status}.txt`
    const jobs = [{ name: `${number}.2`, status, path }]
    return failedBuild(number, dayNumber(number), { ci: 'travis', jobs, locations: [path], paths: [path], ...fields })
  }
  for (const jobs of [{}, { jobs: undefined }]) {
    const records = [onTravis(11, 'success', { ...PASSED, ...jobs }), onTravis(12, 'failed')]
    expect(await findHistories(records)).toEqual(['12.2 / Test #11 / Test #12'])
  }
})

test("on CircleCI, versions come from all of a job's steps, and lines from the one that failed", async () => {
  const files = {}
  const records = [1, 2].map((number) => {
    const paths = [`${number}/a/0-Install.txt`, `${number}/a/1-Test.txt`]
    files[paths[0]] = `Successfully installed gearbox-${number}.0`
    files[paths[1]] = number === 1 ? 'Testing\n' : 'Testing\nError: no cog\n'
    const status = number === 1 ? PASSED : { status: 'failed' }
    const jobs = [{ name: 'a', path: paths[1], ...status }]
    return failedBuild(number, dayNumber(number), { ci: 'circleci', jobs, paths, locations: paths, ...status })
  })
  const { changes } = await compareBuild(await openMemoryArchive(records, files), { record: records[1] }, {})
  expect(changes).toMatchObject([{ versions: [{ name: 'gearbox', after: '2.0' }], lines: [{ line: 2 }] }])
})

test('a pull request that was merged into a changed branch did not run on the same commit', () => {
  expect(isSameCommit({ commit: 'abc1234' }, { commit: 'abc12345678' })).toBe(true)
  expect(isSameCommit({ commit: 'a', build_commit: 'b' }, { commit: 'a', build_commit: 'c' })).toBe(false)
  expect(isSameCommit({}, {})).toBeUndefined()
})
