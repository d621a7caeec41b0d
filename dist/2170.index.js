export const id = 2170;
export const ids = [2170];
export const modules = {

/***/ 82170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatTable: () => (/* binding */ formatTable)
/* harmony export */ });
/* harmony import */ var cli_truncate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40028);
/* harmony import */ var string_width__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11546);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _colour_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11816);
/** Lays out a table that fits a terminal's width. Widths count columns on the screen, where `日` takes two. */




const GAP = '  ';
const DEFAULT_COLUMNS = 80;
const getTerminalWidth = () => process.stdout.columns || DEFAULT_COLUMNS;
/** Yields the lines, with the headings first. `toCells` is called twice for each row, so that no cell is held. */
function* formatTable(columns, rows, toCells) {
    const fullWidths = columns.map(({ heading }) => heading.length);
    for (const row of rows) {
        for (const [position, { text }] of toCells(row).entries()) {
            fullWidths[position] = Math.max(fullWidths[position] ?? 0, (0,string_width__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)((0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)));
        }
    }
    const widths = fitWidths(columns, fullWidths, getTerminalWidth());
    function formatRow(cells) {
        const texts = Array.from(widths, ([position, width]) => formatCell(cells[position], width));
        return texts.join(GAP).trimEnd();
    }
    yield formatRow(columns.map(({ heading }) => ({ text: heading, style: ['dim', 'underline'] })));
    for (const row of rows)
        yield formatRow(toCells(row));
}
/** Returns the width of each column that is shown, by its position. */
function fitWidths(columns, fullWidths, available) {
    const getFullWidth = (position) => fullWidths[position] ?? 0;
    const widths = new Map(columns.map(({ minWidth = Infinity }, at) => [at, Math.min(minWidth, getFullWidth(at))]));
    const measureTable = () => [...widths.values()].reduce((sum, width) => sum + width + GAP.length, -GAP.length);
    for (const position of [...widths.keys()].reverse()) {
        if (measureTable() > available && columns[position]?.isOptional)
            widths.delete(position);
    }
    // What is left over goes to the columns that are cut, one step for each in turn.
    let spare = available - measureTable();
    while (spare > 0) {
        const cutColumns = [...widths].filter(([position, width]) => width < getFullWidth(position)).slice(0, spare);
        if (cutColumns.length === 0)
            break;
        for (const [position, width] of cutColumns)
            widths.set(position, width + 1);
        spare -= cutColumns.length;
    }
    return widths;
}
function formatCell({ text, style, keepsEnd } = { text: '' }, width) {
    const shown = (0,cli_truncate__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)((0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text), width, { position: keepsEnd ? 'middle' : 'end' });
    const padding = ' '.repeat(Math.max(0, width - (0,string_width__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(shown)));
    return (style ? (0,_colour_js__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .nI)(style, shown) : shown) + padding;
}


/***/ })

};
