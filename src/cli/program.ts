import { Command, CommanderError } from 'commander'
import { parseTime } from '../config/times.js'
import { parseRepo } from '../config/values.js'
import { messageOf, SettingsError } from '../base/errors.js'
import { version } from '../base/version.js'
import { USUAL_FILES, type GlobalOptions } from './config-file.js'
import type { FetchOptions } from './fetch.js'
import { checked, WHEN, type Finish } from './options.js'
import { PLACES } from './place.js'
import { addQueryCommands } from './queries.js'
import { parseLevel, print, terminal } from './terminal.js'
import { addTransferCommands } from './transfer.js'
import { addWhyCommands } from './why.js'

/** The commands and their options. A command's code is loaded only when it is run, which keeps the start quick. */

const WRONG_CALL = 2

/** Gives the exit status. */
export async function main(argv: string[]): Promise<number> {
  let status = 0
  try {
    await program((result) => (status = result)).parseAsync(argv)
    return status
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode === 0 && error.code.startsWith('commander.help')) await print(await servicesHelp())
      return error.exitCode === 0 ? 0 : WRONG_CALL
    }
    for (const line of error instanceof SettingsError ? error.message.split('\n') : [messageOf(error)])
      terminal().error(line)
    return error instanceof SettingsError ? WRONG_CALL : 1
  }
}

async function servicesHelp(): Promise<string> {
  const { SERVICES } = await import('../sources/services.js')
  const rows = SERVICES.map(({ name, tokenVariables }) => `  ${name.padEnd(10)}${tokenVariables.join(', ')}`)
  return ['\nServices and their tokens:', ...rows].join('\n')
}

function program(finish: Finish): Command {
  const root = new Command('ci-archiver')
    .description('Keeps CI build logs for good.')
    .version(`ci-archiver ${version()}`, '-V, --version', 'show the version')
    .option('--archive <place>', PLACES)
    .option('-c, --config <file>', `the config (default: the first of ${USUAL_FILES.join(', ')})`)
    .option('-E, --env <file>', 'read variables from this file (default: tokens from the nearest .env)')
    .option(
      '-l, --log-level <level>',
      'DEBUG, INFO, WARNING, ERROR, CRITICAL, or 10 to 50 (default: INFO)',
      checked(parseLevel),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  ci-archiver fetch --repo OWNER/NAME\n  ci-archiver search "ECONN\\w+" --status failed --archive OWNER/NAME#ci-logs',
    )
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run ci-archiver --help for usage.')
    .exitOverride()
  const fetch = async (options: FetchOptions): Promise<void> => {
    const command = await import('./fetch.js')
    finish(await command.fetch({ ...root.opts<GlobalOptions>(), ...options }))
  }

  withFetchOptions(root.command('fetch').description('store the builds that are new since the last run'))
    .option('-S, --state <file>', "also keep the cursor in this file, in tinuous's format")
    .option('--since <when>', `start here, whatever the config and the cursor say: ${WHEN}`, checked(parseTime))
    .action(fetch)
  withFetchOptions(root.command('fetch-commit').description("store one commit's builds, and leave the cursor alone"))
    .argument('<committish>', 'a commit id, branch or tag')
    .action((commit: string, options: FetchOptions) => fetch({ ...options, commit }))
  root
    .command('sanitize')
    .description('redact secrets from files, in place')
    .argument('[path...]')
    .action(async (paths: string[]) => {
      const { sanitize } = await import('./sanitize.js')
      finish(await sanitize(paths, root.opts()))
    })
  addQueryCommands(root, finish)
  addWhyCommands(root, finish)
  addTransferCommands(root, finish)
  return root
}

function withFetchOptions(command: Command): Command {
  return command
    .option(
      '--repo <owner/name>',
      "whose builds to archive (default: the config's repo, or the git remote's)",
      checked(parseRepo),
    )
    .option('--sanitize-secrets', 'redact secrets (the default)')
    .option('--no-sanitize-secrets', 'store logs as they are')
    .option('--allow-public', 'store private builds on a public branch')
    .option('--dry-run', 'list what would be stored and where')
}
