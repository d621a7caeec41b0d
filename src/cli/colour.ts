/** Decides whether results are in colour, for every command. */

import { inspect } from 'node:util'
import { printable } from '../base/wording.js'

export const COLOUR_CHOICES = ['auto', 'always', 'never'] as const
export type ColourChoice = (typeof COLOUR_CHOICES)[number]

type StyleName = 'bold' | 'dim' | 'underline' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan'
export type Style = StyleName | StyleName[]

export const RESET_COLOURS = '\x1b[0m'

let isColourOn = false

/** Whether a person reads the results as they are printed. Otherwise they keep the form that programs rely on. */
export const isForPeople = (): boolean => process.stdout.isTTY

/** `--color` wins over `FORCE_COLOR`, and that over `NO_COLOR`. Call this once, before anything is printed. */
export function decideColour(choice: ColourChoice = 'auto'): void {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env
  if (choice !== 'auto') isColourOn = choice === 'always'
  else if (FORCE_COLOR) isColourOn = FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  else isColourOn = isForPeople() && !NO_COLOR && TERM !== 'dumb'
}

export const usesColour = (): boolean => isColourOn

/** For text that is known to have no control codes but colours. */
export function paint(style: Style, text: string): string {
  if (!isColourOn || !text) return text
  const codes = [style].flat().map((name) => inspect.colors[name]?.[0])
  return `\x1b[${codes.join(';')}m${text}${RESET_COLOURS}`
}

/** Escapes the control characters in untrusted text, and styles it. */
export const styleText = (style: Style, text: string): string => paint(style, printable(text))
