"use strict";
exports.id = 9242;
exports.ids = [9242];
exports.modules = {

/***/ 9242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gatePull: () => (/* binding */ gatePull)
});

// EXTERNAL MODULE: ./node_modules/@octokit/core/dist-src/index.js + 6 modules
var dist_src = __webpack_require__(73112);
;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-request-log/dist-src/version.js
const VERSION = "6.0.0";


;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-request-log/dist-src/index.js

function requestLog(octokit) {
  octokit.hook.wrap("request", (request, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error) => {
      const requestId = error.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error;
    });
  });
}
requestLog.VERSION = VERSION;


// EXTERNAL MODULE: ./node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
var dist_bundle = __webpack_require__(93779);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js + 3 modules
var plugin_rest_endpoint_methods_dist_src = __webpack_require__(49210);
;// CONCATENATED MODULE: ./node_modules/@octokit/rest/dist-src/version.js
const version_VERSION = "22.0.1";


;// CONCATENATED MODULE: ./node_modules/@octokit/rest/dist-src/index.js





const Octokit = dist_src/* Octokit */.E.plugin(requestLog, plugin_rest_endpoint_methods_dist_src/* legacyRestEndpointMethods */.T, dist_bundle/* paginateRest */.ud).defaults(
  {
    userAgent: `octokit-rest.js/${version_VERSION}`
  }
);


// EXTERNAL MODULE: ./src/gate/approval/receipt.ts
var receipt = __webpack_require__(61511);
// EXTERNAL MODULE: ./src/gate/pull-gate.ts + 6 modules
var pull_gate = __webpack_require__(10176);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
// EXTERNAL MODULE: ./src/github/pull-source.ts + 3 modules
var pull_source = __webpack_require__(18557);
// EXTERNAL MODULE: ./src/github/pull.ts
var pull = __webpack_require__(18400);
// EXTERNAL MODULE: ./src/github/urls.ts
var urls = __webpack_require__(15945);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/project.ts
var project = __webpack_require__(24330);
;// CONCATENATED MODULE: ./src/cli/commands/gate-pull.ts









const PULL = /^([\w.-]+)\/([\w.-]+)#(\d+)$/;
const MAX_RATE_LIMIT_WAIT_MS = 60_000;
/** Reads a pull request and judges it. It writes nothing. */
async function gatePull(name, config) {
    const [, owner, repo, number] = PULL.exec(name) ?? [];
    const { GITHUB_TOKEN, GITHUB_API_URL: baseUrl = 'https://api.github.com', GITHUB_GRAPHQL_URL, APPROVAL_SECRET, } = process.env;
    if (number === undefined)
        throw new finding/* CannotJudgeError */.$T('usage', `${name} is not a pull request. Write it as OWNER/REPO#N.`);
    if (!GITHUB_TOKEN)
        throw new finding/* CannotJudgeError */.$T('usage', 'Set GITHUB_TOKEN to a token that can read the repository, such as `gh auth token` prints.');
    const quiet = () => undefined;
    const octokit = new Octokit({
        auth: GITHUB_TOKEN,
        baseUrl,
        log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
    const graphqlUrl = GITHUB_GRAPHQL_URL ?? (0,urls/* graphqlUrlOf */.c)(baseUrl);
    const github = new client/* GitHub */.gq(octokit, { graphqlUrl, maxRateLimitWaitMs: MAX_RATE_LIMIT_WAIT_MS }, { owner, repo });
    const gate = await pull_gate/* PullGate */.L.load((0,pull_source/* pullSource */.l)(github, await (0,pull/* fetchPull */.ey)(github, Number(number))), {
        loadConfig: project/* loadConfig */.Z9,
        config,
        secrets: (0,receipt/* parseSecrets */.dC)(APPROVAL_SECRET),
    });
    return gate.judge();
}


/***/ })

};
;