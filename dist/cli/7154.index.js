exports.id = 7154;
exports.ids = [7154];
exports.modules = {

/***/ 94378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   redisQueue: () => (/* binding */ redisQueue)
/* harmony export */ });
/* harmony import */ var bullmq__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11365);
/* harmony import */ var bullmq__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(bullmq__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var ioredis__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67796);
/* harmony import */ var ioredis__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(ioredis__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96244);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53796);




const NAME = 'speclatch';
/** A killed server's jobs go to another once their locks, which a live one renews, run out. */
const LOCK_MS = 15_000;
const STALL_CHECK_MS = 5000;
const KEPT_FAILURES = 1000;
function redisQueue(url, work, onError) {
    const retryStrategy = (attempt) => Math.min(2000, attempt * 100);
    // With Redis down an event must fail at once, so that GitHub keeps it. The worker waits instead.
    const producer = new ioredis__WEBPACK_IMPORTED_MODULE_1__.Redis(url, { enableOfflineQueue: false, maxRetriesPerRequest: 1, retryStrategy }).on('error', onError);
    const consumer = new ioredis__WEBPACK_IMPORTED_MODULE_1__.Redis(url, { maxRetriesPerRequest: null, retryStrategy }).on('error', onError);
    const queue = new bullmq__WEBPACK_IMPORTED_MODULE_0__.Queue(NAME, { connection: producer }).on('error', onError);
    async function add(job) {
        await queue.add(job.kind, job, {
            delay: _queue_js__WEBPACK_IMPORTED_MODULE_3__/* .DEBOUNCE_MS */ .$i,
            deduplication: { id: (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .jobKey */ .tv)(job), replace: true, keepLastIfActive: true },
            attempts: _queue_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_ATTEMPTS */ .m,
            backoff: { type: 'custom' },
            removeOnComplete: true,
            removeOnFail: KEPT_FAILURES,
        });
    }
    async function process(stored, token) {
        try {
            for (const next of await work(_job_js__WEBPACK_IMPORTED_MODULE_2__/* .jobSchema */ .jQ.parse(stored.data)))
                await add(next);
        }
        catch (error) {
            if (!(error instanceof _queue_js__WEBPACK_IMPORTED_MODULE_3__/* .RetryLaterError */ .bF))
                throw error;
            await stored.moveToDelayed(Date.now() + error.delayMs, token);
            throw new bullmq__WEBPACK_IMPORTED_MODULE_0__.DelayedError();
        }
    }
    const worker = new bullmq__WEBPACK_IMPORTED_MODULE_0__.Worker(NAME, process, {
        connection: consumer,
        concurrency: _queue_js__WEBPACK_IMPORTED_MODULE_3__/* .CONCURRENCY */ .iy,
        lockDuration: LOCK_MS,
        stalledInterval: STALL_CHECK_MS,
        maxStalledCount: _queue_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_ATTEMPTS */ .m,
        settings: { backoffStrategy: _queue_js__WEBPACK_IMPORTED_MODULE_3__/* .backoffMs */ .jo },
    }).on('error', onError);
    const isReady = () => producer.status === 'ready';
    return {
        add,
        isReady,
        size: () => queue.getJobCountByTypes('waiting', 'delayed', 'active'),
        async close() {
            // Without Redis a running job cannot be marked done. Another server will take it over.
            await worker.close(!isReady());
            await queue.close();
            producer.disconnect();
            consumer.disconnect();
        },
    };
}


/***/ }),

/***/ 59807:
/***/ ((module) => {

function webpackEmptyAsyncContext(req) {
	// Here Promise.resolve().then() is used instead of new Promise() to prevent
	// uncaught exception popping up in devtools
	return Promise.resolve().then(() => {
		var e = new Error("Cannot find module '" + req + "'");
		e.code = 'MODULE_NOT_FOUND';
		throw e;
	});
}
webpackEmptyAsyncContext.keys = () => ([]);
webpackEmptyAsyncContext.resolve = webpackEmptyAsyncContext;
webpackEmptyAsyncContext.id = 59807;
module.exports = webpackEmptyAsyncContext;

/***/ })

};
;