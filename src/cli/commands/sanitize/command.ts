import type { Command } from 'commander'
import { addHelp } from '../../help.js'
import type { SetExitStatus } from '../../options.js'

export function addSanitizeCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('sanitize')
    .description('redact secrets from files, in place')
    .argument('[path...]', 'files and folders, or - to filter standard input to standard output')
    .action(async (paths: string[]) => {
      const { runSanitize } = await import('./run.js')
      setExitStatus(await runSanitize(paths, root.opts()))
    })
  addHelp(command, {
    globalOptions: ['config', 'env', 'log-level'],
    examples: [
      ['Redact every file in a folder', 'sanitize logs'],
      ['Redact a stream', 'sanitize - < build.log > clean.log'],
    ],
  })
}
