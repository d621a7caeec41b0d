import { homedir } from 'node:os'
import { join } from 'node:path'
import { parseDocument } from 'yaml'
import { runCommand, type Environment } from '../base/command.js'
import { readTextFile } from '../config/text.js'
import { bucketSecrets } from '../setup/bucket.js'
import type { Credential } from '../setup/network.js'
import type { Service } from '../sources/service.js'
import { SERVICES } from '../sources/services.js'
import { SECOND } from '../base/time.js'

interface Lookup {
  origin: string
  find: (env: Environment) => Promise<unknown>
}

const command = (program: string, ...args: string[]): Lookup => ({
  origin: `"${[program, ...args].join(' ')}"`,
  find: async (env) => String(await runCommand(program, args, { env, timeout: 20 * SECOND })),
})

/** Where the services' own tools keep a token. */
const LOOKUPS: Record<string, Lookup[]> = {
  github: [command('gh', 'auth', 'token'), command('git', 'config', 'hub.oauthtoken')],
  travis: [command('travis', 'token', '--com', '--no-interactive')],
  circleci: [
    {
      origin: '~/.circleci/cli.yml',
      find: async () =>
        parseDocument((await readTextFile(join(homedir(), '.circleci', 'cli.yml'))) ?? '', { schema: 'failsafe' }).get(
          'token',
        ),
    },
  ],
}

export function variableCredential({ tokenVariables }: Service, env: Environment): Credential {
  const name = tokenVariables.find((variable) => env[variable]?.trim())
  return { token: name && env[name]?.trim(), origin: name ?? tokenVariables.join(' or ') }
}

export async function findCredential(service: Service, env: Environment): Promise<Credential> {
  const fromVariable = variableCredential(service, env)
  for (const { origin, find } of fromVariable.token ? [] : (LOOKUPS[service.name] ?? [])) {
    const token = await find(env).catch(() => undefined)
    if (typeof token === 'string' && token.trim()) return { token: token.trim(), origin: `the token from ${origin}` }
  }
  return fromVariable
}

/** Every credential that the environment holds for us. */
export function tokensIn(env: Environment): string[] {
  const names = SERVICES.flatMap(({ tokenVariables }) => tokenVariables)
  return [...names.flatMap((name) => env[name]?.trim() ?? []), ...bucketSecrets(env)]
}
