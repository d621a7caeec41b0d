import { spawnSync } from 'node:child_process'
import { Sandbox } from './sandbox.js'

/** A test with a sandbox of its own. Several run at once, as most of their time goes to waiting. */
export function story(title: string, tell: (sandbox: Sandbox) => Promise<void>, { needs }: { needs?: string } = {}) {
  const run = needs && !isInstalled(needs) ? test.concurrent.skip : test.concurrent
  run(title, () => Sandbox.use(tell))
}

/** With REQUIRE_TOOLS set, a test whose tool is missing fails, and is not skipped. */
export function isInstalled(program: string) {
  return Boolean(process.env.REQUIRE_TOOLS) || spawnSync(program, ['--version']).status === 0
}

/** A config with short paths: `github/1/0_build.txt`, `travis/1/1.txt`. */
export function configFor(services: string[], rest = {}) {
  const blocks = {
    github: { paths: { logs: '{ci}/{number}/' } },
    travis: { paths: { logs: '{ci}/{number}/{job}.txt' } },
    appveyor: { accountName: 'example', paths: { logs: '{ci}/{number}/{job_index}.txt' } },
    circleci: { paths: { logs: '{ci}/{number}/{job}/{step_name}.txt' } },
    gitlab: { paths: { logs: '{ci}/{number}/{job_name}.txt' } },
  }
  return { repo: 'example/rocket', ci: Object.fromEntries(services.map((name) => [name, blocks[name]])), ...rest }
}

export const ALL_SERVICES = ['github', 'travis', 'appveyor', 'circleci', 'gitlab']
