export const id = 8574;
export const ids = [8574];
export const modules = {

/***/ 88574:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ diagnose),
  j: () => (/* binding */ diagnoseInDetail)
});

// EXTERNAL MODULE: ./src/log-text/lines.ts
var log_text_lines = __webpack_require__(36973);
// EXTERNAL MODULE: ./src/log-text/step-markers.ts
var step_markers = __webpack_require__(27572);
// EXTERNAL MODULE: ./src/log-text/timestamps.ts
var timestamps = __webpack_require__(61969);
// EXTERNAL MODULE: ./src/diagnose/clue-text.ts
var clue_text = __webpack_require__(62987);
// EXTERNAL MODULE: ./src/diagnose/clues.ts + 1 modules
var clues = __webpack_require__(36579);
// EXTERNAL MODULE: ./src/diagnose/line-kinds.ts
var line_kinds = __webpack_require__(53018);
// EXTERNAL MODULE: ./src/diagnose/headline-text.ts
var headline_text = __webpack_require__(39588);
// EXTERNAL MODULE: ./src/diagnose/rules.ts
var rules = __webpack_require__(66255);
;// CONCATENATED MODULE: ./src/diagnose/headline.ts
/**
 * Picks a passage's headline. It starts at the clue, and moves down towards the cause:
 *
 *     * What went wrong:                          the clue
 *     Execution failed for task ':app:sign'.      1. a title or heading yields to its message,
 *     > Could not load the keystore.              2. which may be a heading too,
 *        > release.jks was not found.             3. and an error yields to its innermost cause
 *
 * Invariant: the headline is the clue or a line of its body, and is never taken from the next test's report.
 */



/** A line such as `> test` or a file's name, which says too little to be a headline. */
const SINGLE_WORD = /^\s*(?:> )?\S+$/;
function pickHeadline(clue, body) {
    const lines = findOwnLines(clue, body);
    const message = findMessage(clue, lines) ?? findFailedSubtest(clue, lines) ?? clue.line;
    const below = lines.slice(lines.indexOf(message) + 1);
    return findInnermostCause(message, below);
}
/** The body may run on into the next test's report, whose message is not this one's. */
function findOwnLines(clue, body) {
    const nextReport = body.findIndex((line) => {
        if (line_kinds/* NESTED_CAUSE */.Sz.test((0,clues/* stripIndent */.dx)(line)))
            return false;
        return (0,clues/* findRule */.Il)(line) === clue.rule && (0,clues/* measureIndent */.tc)(line) <= (0,clues/* measureIndent */.tc)(clue.line);
    });
    const ownLines = nextReport > 0 ? body.slice(0, nextReport) : body;
    return ownLines.filter(({ text }) => !line_kinds/* DECORATION */.FV.test(text));
}
/** Finds the message below a title or a heading. Any other clue is its own message. */
function findMessage(clue, lines) {
    const { rule } = clue;
    const isHeading = rule.heading ?? (clue.line.text.endsWith(':') && rule.kind !== 'failMark');
    if (!rule.title && !isHeading)
        return undefined;
    const candidates = lines.filter((line) => !line_kinds/* INNER_HEADING */.oo.test((0,clues/* stripIndent */.dx)(line)));
    for (const pattern of line_kinds/* FAILURE_MESSAGES */.qB) {
        const message = candidates.find((line) => pattern.test((0,clues/* stripIndent */.dx)(line)));
        if (message)
            return message;
    }
    const toolError = candidates.find((line) => (0,clues/* findRule */.Il)(line)?.kind === 'tool' && (0,clues/* findRule */.Il)(line) !== rule);
    if (toolError)
        return toolError;
    if (!isHeading) {
        const innerHeading = lines.findIndex((line) => line_kinds/* INNER_HEADING */.oo.test((0,clues/* stripIndent */.dx)(line)));
        return innerHeading < 0 ? undefined : lines[innerHeading + 1];
    }
    // A line that ends with a colon says more than the list of names below it, but "Failures:" does not.
    const sentence = candidates.find(({ text }) => !SINGLE_WORD.test(text));
    if (rule.heading)
        return sentence ?? candidates[0];
    return sentence === candidates[0] ? sentence : undefined;
}
/** A parent test fails whenever one of its subtests does, so the first of the innermost ones says more. */
function findFailedSubtest(clue, lines) {
    if ((0,clues/* getWeight */.Nl)(clue.rule) < rules/* WEIGHTS */.Y.test)
        return undefined;
    let innermost;
    for (const line of lines) {
        if ((0,clues/* findRule */.Il)(line) !== clue.rule)
            continue;
        if ((0,clues/* measureIndent */.tc)(line) <= (0,clues/* measureIndent */.tc)(innermost ?? clue.line))
            break;
        innermost = line;
    }
    return innermost;
}
/** Follows a chain of causes, such as Java's "Caused by:" or Gradle's ">", through the stack traces between them. */
function findInnermostCause(message, below) {
    let cause = message;
    for (const line of below) {
        const text = (0,clues/* stripIndent */.dx)(line);
        const isQuotedDeeper = isQuoted(cause) && isQuoted(line) && (0,clues/* measureIndent */.tc)(line) > (0,clues/* measureIndent */.tc)(cause);
        if (isQuotedDeeper || line_kinds/* NESTED_CAUSE */.Sz.test(text))
            cause = line;
        else if (!line_kinds/* STACK_FRAME */.ft.test(text))
            break;
    }
    return cause;
}
const isQuoted = (line) => (0,clues/* stripIndent */.dx)(line).startsWith('> ');

;// CONCATENATED MODULE: ./src/diagnose/passage.ts
/**
 * Grows a clue into a passage, and picks the passage's headline. For Jest, that gives:
 *
 *     FAIL test/orbit.test.js                    the lead-in, which the rule's `from` matches
 *       ● orbit reaches its height               the clue
 *         TypeError: fuel is not a function      the body, and in it the headline
 *           at Object.<anonymous> (orbit.js:14)
 *
 * Invariant: a passage that is cut to fit keeps its first line, which names what failed, and its headline.
 */





/** How many lines are looked at below a clue, or at the end of a step. */
const SEARCH_DISTANCE = 200;
const MAX_LEAD_IN_LINES = 4;
/** In a passage that is too long, lines above the headline are dropped to make room for this many below it. */
const LINES_BELOW_HEADLINE = 6;
/** Go lists all the subtests below a test that failed. */
const PASSING_SUBTEST = /^\s+--- (?:PASS|SKIP): /;
function buildPassage(output, clue, maxLines) {
    const leadIn = findLeadIn(output, clue);
    const body = findBody(output, clue);
    const lines = [...leadIn, clue.line, ...body];
    const headline = pickHeadline(clue, body);
    return { headline, headlineText: (0,headline_text/* wordHeadline */.dq)(headline, clue, lines), lines: cutToFit(lines, headline, maxLines) };
}
/** Noise says nothing about the cause: it is boilerplate, or a test that passed. */
function isNoise(line) {
    const text = (0,clues/* stripIndent */.dx)(line);
    return line_kinds/* BOILERPLATE */.sV.test(text) || line_kinds/* PASSING_TEST */.lc.test(text);
}
function findLeadIn(output, { index, rule }) {
    const above = output.slice(Math.max(0, index - MAX_LEAD_IN_LINES), index);
    const start = above.findLastIndex((line) => rule.from?.test((0,clues/* stripIndent */.dx)(line)));
    return start < 0 ? [] : above.slice(start);
}
/**
 * Finds the lines below a clue that belong to it. Noise ends them, except for a subtest that passed. Up to there:
 *
 * 1. Every line belongs to a clue whose rule has `report`.
 * 2. The first line belongs to a title, a heading, or a clue that ends with a colon. So does the rest of a wrapped line.
 * 3. Otherwise they end at two unrelated lines in a row. A single one may be quoted source code.
 */
function findBody(output, clue) {
    const { rule } = clue;
    const below = output
        .slice(clue.index + 1, clue.index + SEARCH_DISTANCE)
        .filter(({ text }) => !PASSING_SUBTEST.test(text));
    const wrappedLines = (0,headline_text/* findWrappedLines */.mb)(clue.line, below);
    const introducesNextLine = rule.title ?? rule.heading ?? clue.line.text.endsWith(':');
    const end = below.findIndex((line, index) => {
        if (isNoise(line))
            return true;
        if (rule.report || wrappedLines.includes(line))
            return false;
        if (index === 0 && introducesNextLine)
            return false;
        return !isRelated(line, clue) && !isRelated(below[index + 1], clue);
    });
    return end < 0 ? below : below.slice(0, end);
}
function isRelated(line, clue) {
    if (!line)
        return false;
    if ((0,clues/* measureIndent */.tc)(line) > (0,clues/* measureIndent */.tc)(clue.line))
        return true;
    if (line_kinds/* CONTINUATION */["in"].test((0,clues/* stripIndent */.dx)(line)) || line_kinds/* EXCEPTION */.og.test((0,clues/* stripIndent */.dx)(line)))
        return true;
    // Another clue is related if it is an error or at least as strong as this one.
    return (0,clues/* getWeight */.Nl)((0,clues/* findRule */.Il)(line)) >= Math.min((0,clues/* getWeight */.Nl)(clue.rule), rules/* WEIGHTS */.Y.error);
}
/** Drops lines between the first line and the headline as far as needed, and then lines at the end. */
function cutToFit(lines, headline, maxLines) {
    const headlineIndex = lines.indexOf(headline);
    const wantedLength = Math.min(lines.length, headlineIndex + 1 + LINES_BELOW_HEADLINE);
    const excess = Math.max(0, wantedLength - maxLines);
    const linesBetween = Math.max(0, headlineIndex - 1);
    return lines.toSpliced(1, Math.min(excess, linesBetween)).slice(0, maxLines);
}

;// CONCATENATED MODULE: ./src/diagnose/explain.ts
/**
 * Chooses the lines to show from the output of one failed step. They are:
 *
 * 1. The passage around the best clue, which has the headline.
 * 2. Closing lines, in case that clue is not the cause: a second clue, or the step's last lines. The passage is cut to
 *    make room for them.
 * 3. For a weak clue, which weighs less than a tool's error, the line above it.
 * 4. For a certain clue, which only a failing tool prints, the same tool's other errors.
 * 5. The lines between those, where a whole gap fits.
 *
 * The last three get only the room that is left. With no good clue, the last lines of the step are all that is shown.
 *
 * Invariant: there are at most `MAX_LINES` lines, and the headline is among them. They are not sorted yet.
 */




const MAX_LINES = 20;
/** A clue with a lower score says less than the step's last lines do. */
const MIN_CLUE_SCORE = 1.5;
const MAX_LAST_LINES = 8;
const MIN_SECOND_CLUE_SCORE = 3;
const MAX_CLOSING_LINES = 4;
/** How many of a tool's other errors are looked at. Fewer would fit, but many may be repeats. */
const MAX_OTHER_ERRORS = 40;
function explainOutput(output) {
    const clue = (0,clues/* findBestClue */.bx)(output);
    if (!clue || clue.score < MIN_CLUE_SCORE)
        return explainByLastLines(output);
    const fullPassage = buildPassage(output, clue, MAX_LINES);
    const innerCause = explainInnerCause(output, clue, fullPassage);
    if (innerCause)
        return innerCause;
    const closingLines = findClosingLines(output, clue, fullPassage);
    const passage = buildPassage(output, clue, MAX_LINES - closingLines.length);
    const lineAbove = isWeak(clue) ? findLineAbove(output, clue) : [];
    const otherErrors = (0,clues/* isCertain */.te)(clue.rule) ? findOtherErrors(output, clue, fullPassage) : [];
    const lines = new Set([...passage.lines, ...closingLines, ...lineAbove, ...otherErrors]);
    return { ...passage, lines: fillGaps(output, [...lines].slice(0, MAX_LINES)), score: clue.score };
}
/**
 * A script may crash only because a command that it ran has failed, as with Python's `CalledProcessError`. If that
 * command printed an error shortly above the crash, that error is the cause.
 */
function explainInnerCause(output, clue, crash) {
    if ((0,clues/* isCertain */.te)(clue.rule) || !(0,clues/* isWrapper */.Yx)(crash.headline))
        return undefined;
    const inner = explainOutput(output.slice(Math.max(0, clue.index - SEARCH_DISTANCE), clue.index));
    if (!inner || inner.score === 0)
        return undefined;
    const lines = [...inner.lines, crash.headline].slice(0, MAX_LINES);
    return { ...inner, lines: fillGaps(output, lines), score: Math.max(inner.score, clue.score) };
}
/** Adds the lines between those that are shown, the shortest gap first, for as long as a whole gap fits. */
function fillGaps(output, shown) {
    const indexes = shown.map((line) => output.indexOf(line)).sort((a, b) => a - b);
    const gaps = indexes.slice(1).map((end, previous) => output.slice((indexes[previous] ?? end) + 1, end));
    const lines = [...shown];
    for (const gap of gaps.sort((a, b) => a.length - b.length)) {
        if (lines.length + gap.length <= MAX_LINES)
            lines.push(...gap);
    }
    return lines;
}
/** With no clue, the best guess is what the failed program printed last. If that is nothing, a wrapper may name it. */
function explainByLastLines(output) {
    const lastLines = findLastLines(output);
    const wrapper = output.slice(-SEARCH_DISTANCE).find((line) => (0,clues/* findRule */.Il)(line)?.kind === 'wrapper');
    const headline = lastLines.findLast(({ text }) => !line_kinds/* DECORATION */.FV.test(text)) ?? wrapper;
    const lines = wrapper ? [...lastLines, wrapper] : lastLines;
    return headline && { headline, lines: fillGaps(output, lines), score: 0 };
}
/** Finds the last lines that the failed program printed itself. There are none if they are all decoration. */
function findLastLines(output) {
    // What follows the last error of a wrapper, such as npm, is not from the program that it ran.
    const wrapperError = output.findLastIndex(clues/* isWrapper */.Yx);
    const end = wrapperError > 0 ? wrapperError : output.length;
    const tail = output.slice(Math.max(0, end - SEARCH_DISTANCE), end);
    // Start after the last command that printed anything of use.
    const isUseful = (line) => !isNoise(line) && !(0,clues/* isWrapper */.Yx)(line);
    const lastUseful = tail.findLastIndex(isUseful);
    const trimmed = tail.slice(0, lastUseful + 1);
    const lastCommand = trimmed.findLastIndex((line) => line_kinds/* ECHOED_COMMAND */.FL.test((0,clues/* stripIndent */.dx)(line)));
    const commandOutput = trimmed.slice(lastCommand + 1);
    const lines = commandOutput.filter(isUseful).slice(-MAX_LAST_LINES);
    return lines.every(({ text }) => line_kinds/* DECORATION */.FV.test(text)) ? [] : lines;
}
const isWeak = ({ rule }) => (0,clues/* getWeight */.Nl)(rule) < rules/* WEIGHTS */.Y.tool;
/**
 * 1. A mere hint gets all of the step's last lines.
 * 2. Any other clue gets the best clue of another rule below its passage, if that one is good enough.
 * 3. Failing that, a weak clue gets a few of the step's last lines.
 */
function findClosingLines(output, clue, passage) {
    if ((0,clues/* getWeight */.Nl)(clue.rule) <= rules/* WEIGHTS */.Y.hint)
        return findLastLines(output);
    const passageEnd = passage.lines.at(-1)?.line ?? 0;
    const isBelowPassage = ({ line }) => line > passageEnd;
    const rest = output.filter((line) => isBelowPassage(line) && (0,clues/* findRule */.Il)(line) !== clue.rule);
    const secondClue = (0,clues/* findBestClue */.bx)(rest);
    if (secondClue && secondClue.score >= MIN_SECOND_CLUE_SCORE) {
        return buildPassage(rest, secondClue, MAX_CLOSING_LINES).lines;
    }
    return isWeak(clue) ? findLastLines(output).filter(isBelowPassage).slice(-MAX_CLOSING_LINES) : [];
}
/** The line right above an error often says what the program was doing. Returns that line or none. */
function findLineAbove(output, { index, line: clueLine }) {
    const above = output[index - 1];
    if (!above)
        return [];
    const isAdjacent = above.line + 1 === clueLine.line;
    return isAdjacent && !isNoise(above) && !line_kinds/* DECORATION */.FV.test(above.text) ? [above] : [];
}
/** Collects the passages of the later clues of the same rule. A clue that repeats an earlier one's text is skipped. */
function findOtherErrors(output, first, passage) {
    const { rule } = first;
    const laterClues = [];
    for (const [index, line] of output.entries()) {
        if (laterClues.length === MAX_OTHER_ERRORS)
            break;
        if (index > first.index && (0,clues/* findRule */.Il)(line) === rule && !passage.lines.includes(line)) {
            laterClues.push({ line, index, rule });
        }
    }
    const seenTexts = new Set([first.line.text]);
    const lines = [];
    for (const clue of laterClues) {
        if (seenTexts.has(clue.line.text))
            continue;
        seenTexts.add(clue.line.text);
        lines.push(...buildPassage(output, clue, MAX_LINES).lines);
    }
    return lines;
}

;// CONCATENATED MODULE: ./src/diagnose/steps.ts
/**
 * Splits a log into steps by the service's markers, and decides which step explains the job's failure.
 *
 * A step's output is collected until the step ends, in one of four ways:
 *
 * 1. It passed. Its output is dropped.
 * 2. It failed. Its output is explained.
 * 3. The service stopped the job, as on a timeout. The service's reason is the headline.
 * 4. The next step starts, or the log ends, with no verdict. If an error annotation is among its last lines, it counts
 *    as failed. Otherwise its output is kept, and explained only if no step fails. A log with no markers is such a step.
 *
 * Of several failed steps the first counts, unless a later one is much clearer. The best of the others adds a few lines.
 *
 * Invariant: the output that is held stays small, because it is pruned every `PRUNE_INTERVAL` lines.
 */









const PRUNE_INTERVAL = 10_000;
/** A later failure often follows from the first. It replaces the first only if it scores more than this much higher. */
const FIRST_FAILURE_BONUS = 3;
/** The score of the service's own reason for ending a job, which is above that of any clue. */
const STOPPED_SCORE = 10;
const MAX_RUNNER_UP_LINES = 5;
const GITHUB_MARKER_PREFIX = /^##\[(?:error|group)\]/;
const SHELL_PROMPT = /^\$ /;
/** Call `readLine` for each line of a log, and then `finish`. */
class StepTracker {
    lineNumber = 0;
    position = 0;
    /** The line that started the current step. */
    stepTitle;
    stepOutput = [];
    /** The output of the earlier steps that got no verdict. */
    outputWithoutVerdict = [];
    /** The title of an open group, which may turn out to be a step's header. */
    groupTitle;
    jobSucceeded = false;
    mainFailure;
    runnerUp;
    readLine(rawLine) {
        this.lineNumber++;
        if (this.lineNumber % PRUNE_INTERVAL === 0) {
            this.outputWithoutVerdict = prune(this.outputWithoutVerdict);
            this.stepOutput = prune(this.stepOutput);
        }
        const unstamped = (0,timestamps/* stripTimestamp */.TW)(rawLine);
        const marker = (0,step_markers/* detectMarker */.I5)(unstamped);
        const text = (0,clue_text/* toClueText */.AK)(unstamped);
        if (text && marker !== 'groupEnd')
            this.position++;
        const { lineNumber: line, position } = this;
        if (marker) {
            this.handleMarker(marker, { line, position, text: text.replace(GITHUB_MARKER_PREFIX, '') });
        }
        else if (text && !line_kinds/* FILLER */.Fn.test(text)) {
            this.stepOutput.push({ line, position, text });
        }
    }
    finish() {
        this.endStepWithoutVerdict();
        const explanation = this.mainFailure ?? explainOutput(this.outputWithoutVerdict);
        if (!explanation)
            return undefined;
        const { runnerUp } = this;
        const runnerUpLines = runnerUp && runnerUp.score > 0 ? runnerUp.lines.slice(0, MAX_RUNNER_UP_LINES) : [];
        return {
            ...explanation,
            lines: [...explanation.lines, ...runnerUpLines].slice(0, MAX_LINES),
            verdict: this.jobSucceeded ? 'succeeded' : this.mainFailure?.verdict,
        };
    }
    handleMarker(marker, line) {
        switch (marker) {
            case 'stepStart':
                this.startStep(line);
                break;
            case 'stepPassed':
                this.clearStep();
                break;
            case 'stepFailed':
                this.recordFailure(this.explainFailedStep(line), 'failed');
                this.clearStep();
                break;
            case 'groupStart':
                this.groupTitle = line;
                break;
            case 'groupEnd':
                this.endGroup();
                break;
            case 'errorAnnotation':
                if (line.text)
                    this.stepOutput.push({ ...line, isErrorAnnotation: true });
                break;
            case 'jobStopped':
                this.recordFailure(this.explainStoppedStep(line), 'stopped');
                this.clearStep();
                break;
            case 'jobSucceeded':
                this.jobSucceeded = true;
                break;
        }
    }
    startStep(title) {
        this.endStepWithoutVerdict();
        this.stepOutput = [];
        this.stepTitle = title;
    }
    clearStep() {
        this.stepOutput = [];
        this.stepTitle = undefined;
        this.groupTitle = undefined;
    }
    /** Only at its end can we tell whether a group was a step's header. If it was, its content is dropped. */
    endGroup() {
        const { groupTitle, stepOutput } = this;
        this.groupTitle = undefined;
        if (!groupTitle)
            return;
        const contentStart = stepOutput.findLastIndex(({ line }) => line < groupTitle.line) + 1;
        if (!(0,step_markers/* isStepHeader */.e1)(groupTitle, stepOutput.slice(contentStart)))
            return;
        stepOutput.length = contentStart;
        this.startStep(groupTitle);
    }
    /**
     * A GitHub action that fails gets no verdict: it only ends with an error annotation. A step that passes can end so
     * too, so such a failure does not get the bonus for being first, unless the annotation says that a command failed.
     */
    endStepWithoutVerdict() {
        const lastError = this.stepOutput.slice(-MAX_LINES).findLast(({ isErrorAnnotation }) => isErrorAnnotation);
        const explanation = lastError && explainOutput(this.stepOutput);
        if (explanation) {
            const penalty = (0,clues/* isWrapper */.Yx)(lastError) ? 0 : FIRST_FAILURE_BONUS;
            this.recordFailure({ ...explanation, score: explanation.score - penalty }, 'failed');
        }
        else {
            this.outputWithoutVerdict.push(...this.stepOutput);
        }
    }
    explainFailedStep(verdictLine) {
        const explanation = explainOutput(this.stepOutput);
        const hasClearError = explanation !== undefined && explanation.score >= rules/* WEIGHTS */.Y.error;
        if (!hasClearError && step_markers/* KILLED_EXIT_CODE */.vA.test(verdictLine.text))
            return this.explainStoppedStep(verdictLine);
        return explanation ?? this.explainSilentStep(verdictLine);
    }
    explainStoppedStep(verdictLine) {
        return { headline: verdictLine, lines: [verdictLine, ...findLastLines(this.stepOutput)], score: STOPPED_SCORE };
    }
    /** For a step that printed nothing of use, all there is to show is its command and the verdict. */
    explainSilentStep(verdictLine) {
        const candidates = this.stepTitle ? [this.stepTitle, verdictLine] : [verdictLine];
        const lines = candidates.filter(({ text }) => text !== '');
        const headline = lines.at(-1);
        return headline && { headline, headlineText: (0,headline_text/* wordVerdict */.gU)(headline.text, this.stepTitle?.text), lines, score: 0 };
    }
    recordFailure(explanation, verdict) {
        if (!explanation)
            return;
        this.jobSucceeded = false;
        const failure = { ...explanation, verdict, step: this.stepTitle?.text.replace(SHELL_PROMPT, '') };
        if (!this.mainFailure || failure.score > this.mainFailure.score + FIRST_FAILURE_BONUS) {
            this.runnerUp = this.mainFailure;
            this.mainFailure = failure;
        }
        else if (!this.runnerUp || failure.score > this.runnerUp.score) {
            this.runnerUp = failure;
        }
    }
}
/** Keeps only the lines around the best clue so far, and those at the end. */
function prune(output) {
    const clue = (0,clues/* findBestClue */.bx)(output);
    return output.filter((_, index) => {
        const isNearClue = clue !== undefined && Math.abs(index - clue.index) < SEARCH_DISTANCE;
        const isNearEnd = output.length - index <= SEARCH_DISTANCE;
        return isNearClue || isNearEnd;
    });
}

;// CONCATENATED MODULE: ./src/diagnose/diagnose.ts
/**
 * Finds the lines of a log that explain why its job failed. The result is a passage of at most 20 lines, and among them
 * the headline: the one line that a developer would quote.
 *
 * 1. `log-text/` decodes the bytes into lines, and strips time stamps and colour codes.
 * 2. `steps.ts` splits the lines into steps and picks the one that failed, by the service's markers.
 * 3. `clues.ts` picks the line of that step that most likely names the cause, by the table in `rules.ts`.
 * 4. `passage.ts` adds the lines that belong to that clue, such as its stack trace.
 * 5. `headline.ts` picks the headline among them, and `headline-text.ts` words it.
 * 6. `explain.ts` drives 3 to 5, and fills the remaining room with other errors or the step's last lines.
 *
 * Invariant: a log is read once, as a stream, and memory does not grow with its size.
 */


/** Finds the headline and the passage in the log of a job that is known to have failed. */
async function diagnose(body) {
    const { headline, lines } = await diagnoseInDetail(body);
    return { headline, lines };
}
/** Like `diagnose`, but also returns the log's own verdict, the step that failed, and how clear the cause is. */
async function diagnoseInDetail(body) {
    const tracker = new StepTracker();
    for await (const batch of (0,log_text_lines/* readLineBatches */.p)(body)) {
        for (const rawLine of batch)
            tracker.readLine(rawLine);
    }
    const explanation = tracker.finish();
    if (!explanation)
        return { lines: [], score: 0 };
    const { headline, headlineText = headline.text, lines, ...details } = explanation;
    return { ...details, headline: { line: headline.line, text: headlineText.trim() }, lines: toDiagnosisLines(lines) };
}
/** Sorts the lines and marks the gaps. It drops their internal fields, since callers print and store them as JSON. */
function toDiagnosisLines(lines) {
    const sorted = lines.toSorted((a, b) => a.line - b.line);
    return sorted.map(({ line, position, text }, index) => {
        const previous = sorted[index - 1];
        return previous && position > previous.position + 1 ? { line, text, after_gap: true } : { line, text };
    });
}


/***/ })

};
