import { setFlagsFromString } from 'node:v8'

// On a machine with much memory, V8 lets garbage grow to several times the live data before it collects.

export function keepYoungHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
}

/** For a run that holds thousands of builds. It costs about a seventh of the redactor's speed. */
export function keepHeapSmall(): void {
  keepYoungHeapSmall()
  setFlagsFromString('--heap-growing-percent=50')
}
