import { openBranchSnapshot } from '../../src/destinations/branch/remote.js'
import { DEFAULT_TIME_BUDGET } from '../../src/http/retry.js'
import { REPO, TOKENS } from '../support/fakes.js'
import { story } from '../support/story.js'

story('a file is read even if its bytes are also in a folder that is listed at the same time', async (sandbox) => {
  const { remote, folder } = sandbox
  const names = ['1', '2', '3', '4', '5', '6']
  remote.commit(
    Object.fromEntries(
      names.flatMap((name) => [`${name}/file`, `${name}/folder/file`].map((path) => [path, `${name}\n`])),
    ),
  )
  const connection = {
    repo: REPO,
    branch: 'ci-logs',
    token: TOKENS.github,
    timeBudget: { ...DEFAULT_TIME_BUDGET, deadline: Infinity },
  }
  const snapshot = await openBranchSnapshot({
    ...connection,
    serverUrl: remote.url,
    scratch: folder('git'),
    env: sandbox.environment,
  })
  const texts = await Promise.all(
    names.map(async (name) => (await Promise.all([snapshot.read(`${name}/file`), snapshot.list(`${name}/folder`)]))[0]),
  )
  expect(texts.join('')).toBe('1\n2\n3\n4\n5\n6\n')
})
