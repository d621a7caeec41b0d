import type { Command } from 'commander'
import type { SetExitStatus } from '../../options.js'
import type { DiffOptions } from './run.js'

export function addDiffCommand(root: Command, setExitStatus: SetExitStatus): void {
  root
    .command('diff')
    .description('show the versions that changed between two logs, and the new lines')
    .argument('<old>', 'the earlier log, such as the last that passed')
    .argument('<new>', 'the later log')
    .option('--json', 'one object')
    .action(async (oldPath: string, newPath: string, options: DiffOptions) => {
      const { runDiff } = await import('./run.js')
      setExitStatus(await runDiff(oldPath, newPath, options))
    })
}
