/** A command's help: its examples, and only those of the global options and tokens that concern it. */

import type { Command } from 'commander'

type GlobalOptionName = 'archive' | 'config' | 'env' | 'log-level' | 'color'

export interface CommandHelp {
  /** Each is a comment and a call, without the program's name. */
  examples: [purpose: string, call: string][]
  globalOptions: GlobalOptionName[]
  /** Paragraphs that come before the examples. */
  notes?: string[]
}

export const READING_OPTIONS: GlobalOptionName[] = ['archive', 'env', 'log-level', 'color']

export const BUILD_NOTE = `BUILD is one of:
  a link to a run or job, even one that has expired
  a number, with its workflow if need be: 412, Test#412
  the service's id
  a path that another command printed, with or without a line`

/** This is written out, since loading the services would slow every command's start. A test keeps it complete. */
export const SERVICE_TOKENS_NOTE = `Tokens of the CI services:
  github    GH_TOKEN, GITHUB_TOKEN
  travis    TRAVIS_TOKEN
  appveyor  APPVEYOR_TOKEN
  circleci  CIRCLECI_CLI_TOKEN
  gitlab    GITLAB_TOKEN`

export const PLACE_TOKENS_NOTE = `Credentials for the archive:
  a branch  GH_TOKEN, GITHUB_TOKEN or gh's login; none to read a public one
  s3://     AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or an aws profile
  az://     AZURE_STORAGE_CONNECTION_STRING, or an account with a key or SAS`

export function addHelp(command: Command, { examples, globalOptions, notes = [] }: CommandHelp): Command {
  const isShown = (name: string): boolean => globalOptions.some((each) => each === name)
  return command
    .configureHelp({
      showGlobalOptions: true,
      visibleGlobalOptions: ({ parent }) => parent?.options.filter((option) => isShown(option.name())) ?? [],
    })
    .addHelpText('after', ['', ...notes.map((note) => `${note}\n`), formatExamples(examples)].join('\n'))
    .showHelpAfterError(`Run "ci-archiver ${command.name()} --help" for usage.`)
}

export function formatExamples(examples: CommandHelp['examples']): string {
  const lines = examples.flatMap(([purpose, call]) => [`  # ${purpose}`, `  ci-archiver ${call}`])
  return ['Examples:', ...lines].join('\n')
}

/** For a command to which people give, as an extra argument, what it takes as an option. */
export function hintAtOption(command: Command, option: string): Command {
  return command.allowExcessArguments().hook('preAction', ({ args, registeredArguments }) => {
    const extra = args[registeredArguments.length]
    if (extra !== undefined) command.error(`error: unexpected argument "${extra}". Did you mean "${option} ${extra}"?`)
  })
}
