"use strict";
exports.id = 9874;
exports.ids = [9874];
exports.modules = {

/***/ 39874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3567);

const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    about: 'run the GitHub App',
    isUncached: true,
    flags: {},
    run: async (directory) => (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(3292), __webpack_require__.e(1447), __webpack_require__.e(298), __webpack_require__.e(6921), __webpack_require__.e(7273), __webpack_require__.e(3640), __webpack_require__.e(7617), __webpack_require__.e(7341), __webpack_require__.e(3553), __webpack_require__.e(4961), __webpack_require__.e(1970), __webpack_require__.e(9744), __webpack_require__.e(8881)]).then(__webpack_require__.bind(__webpack_require__, 64635))).serve(directory),
});


/***/ })

};
;