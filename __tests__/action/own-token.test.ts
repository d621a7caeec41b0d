import { TOKENS } from '../support/fakes.js'
import { story } from '../support/story.js'

const OWN = /^\/repos\/example\/rocket\b/
const inputs = { repository: 'example/booster', 'github-token': TOKENS.elsewhere }

/** GitHub answers 404 for a private repository that a token cannot see. */
const hideFrom = (github, token) =>
  github.fail(OWN, ({ headers }) => (headers.authorization.includes(token) ? 404 : undefined))

story("the config and earlier artifacts are read with the job's own token", async (sandbox) => {
  const { github, results, action, uploads } = sandbox
  hideFrom(github, TOKENS.elsewhere)
  github.contents['.github/ci-archiver.yml'] = "secrets: { licence: 'LIC-[0-9]+' }"
  github.addRun({ repo: 'example/booster', log: 'LIC-123' })
  await action({ ...inputs, destination: 'artifact' })
  results.caches = []
  await action({ ...inputs, destination: 'artifact' })
  expect((await uploads()).map((upload) => upload.texts())).toEqual([['*******']])
})

story('a config is not taken for absent where the token is blind', async ({ github, action }) => {
  hideFrom(github, TOKENS.elsewhere)
  github.addRun({ repo: 'example/booster' })
  const { log } = await action({ ...inputs, 'default-token': '', destination: 'directory' }, { status: 1 })
  expect(log).toMatch(/::error::.*cannot see example\/rocket, so it cannot tell whether there is a config/)
  expect(github.count(/actions/)).toBe(0)
})
