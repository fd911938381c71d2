import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__lazy_undici_cjs_e76a3190__ from "./lazy-undici.cjs";
/******/ var __webpack_modules__ = ({

/***/ 9659:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {


/* eslint-disable @typescript-eslint/no-explicit-any */
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
var __awaiter = (this && this.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.HttpClient = exports.HttpClientResponse = exports.HttpClientError = exports.MediaTypes = exports.Headers = exports.HttpCodes = void 0;
exports.getProxyUrl = getProxyUrl;
exports.isHttps = isHttps;
const http = __importStar(__nccwpck_require__(8611));
const https = __importStar(__nccwpck_require__(5692));
const pm = __importStar(__nccwpck_require__(3335));
const tunnel = __importStar(__nccwpck_require__(770));
const undici_1 = __nccwpck_require__(3689);
var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (exports.HttpCodes = HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (exports.Headers = Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (exports.MediaTypes = MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
exports.HttpClientError = HttpClientError;
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
exports.HttpClientResponse = HttpClientResponse;
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? https : http;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new undici_1.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
exports.HttpClient = HttpClient;
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map

/***/ }),

/***/ 3335:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.getProxyUrl = getProxyUrl;
exports.checkBypass = checkBypass;
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map

/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var net = __nccwpck_require__(9278);
var tls = __nccwpck_require__(4756);
var http = __nccwpck_require__(8611);
var https = __nccwpck_require__(5692);
var events = __nccwpck_require__(4434);
var assert = __nccwpck_require__(2613);
var util = __nccwpck_require__(9023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
exports.debug = debug; // for test


/***/ }),

/***/ 3689:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("./lazy-undici.cjs");

/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 9163:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1157);

await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.env);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 1157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// NAMESPACE OBJECT: ./build/semver/index.js
var semver_namespaceObject = {};
__nccwpck_require__.r(semver_namespaceObject);
__nccwpck_require__.d(semver_namespaceObject, {
  Comparator: () => (comparator/* Comparator */.fH),
  Interval: () => (interval/* Interval */.I),
  Range: () => (plain_range/* Range */.Q),
  SemVerError: () => (errors/* SemVerError */.tS),
  Version: () => (semver_version/* Version */.Rx),
  VersionMap: () => (VersionMap),
  VersionReq: () => (version_req/* VersionReq */.l),
  VersionSet: () => (version_set/* VersionSet */.Ve),
  clean: () => (clean),
  cmp: () => (cmp),
  coerce: () => (coerce),
  compare: () => (compare),
  compareBuild: () => (compareBuild),
  compareLoose: () => (compareLoose),
  constants: () => (comparator/* constants */.AA),
  counterexample: () => (set_operations/* counterexample */.Xu),
  diff: () => (diff),
  difference: () => (set_operations/* difference */.iv),
  eq: () => (eq),
  errors: () => (errors/* SemVerError */.tS),
  gt: () => (gt),
  gte: () => (gte),
  gtr: () => (set_operations/* gtr */.Yt),
  inc: () => (inc),
  intersection: () => (set_operations/* intersection */.E$),
  intersects: () => (set_operations/* intersects */.HY),
  isCompatible: () => (isCompatible),
  isLooselyCompatible: () => (isLooselyCompatible),
  lt: () => (lt),
  lte: () => (lte),
  ltr: () => (set_operations/* ltr */.pu),
  major: () => (major),
  maxSatisfying: () => (maxSatisfying),
  minSatisfying: () => (minSatisfying),
  minVersion: () => (minVersion),
  minor: () => (minor),
  mismatch: () => (mismatch/* mismatch */.J),
  neq: () => (neq),
  nextVersion: () => (nextVersion),
  outside: () => (set_operations/* outside */.qY),
  parse: () => (reading_parse),
  parseRange: () => (dialects/* parseRange */.RC),
  parseVersionNumber: () => (parseVersionNumber),
  patch: () => (patch),
  prerelease: () => (prerelease),
  rcompare: () => (rcompare),
  rsort: () => (rsort),
  satisfies: () => (satisfies),
  simplifyRange: () => (simplifyRange),
  sort: () => (sort),
  subset: () => (set_operations/* subset */.LE),
  union: () => (set_operations/* union */.KC),
  upperBound: () => (upperBound),
  valid: () => (valid),
  validRange: () => (validRange),
  validVersionOrRange: () => (validVersionOrRange),
  xSort: () => (xSort)
});

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(8611);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(5692);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var node_modules_tunnel = __nccwpck_require__(770);
;// CONCATENATED MODULE: external "./lazy-undici.cjs"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const external_lazy_undici_cjs_namespaceObject = x({ ["fetch"]: () => (__WEBPACK_EXTERNAL_MODULE__lazy_undici_cjs_e76a3190__.fetch) });
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = (/* unused pure expression or super */ null && (['OPTIONS', 'GET', 'DELETE', 'HEAD']));
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class lib_HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? https : http;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var auth_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class auth_BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 6 modules
var lib_exec = __nccwpck_require__(9529);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    command_issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./build/release/refusal.js
var refusal = __nccwpck_require__(566);
;// CONCATENATED MODULE: ./build/github/failure.js

const reading = (what) => ({ action: `read ${what}`, permission: 'contents: read' });
const writing = (action) => ({ action, permission: 'contents: write' });
class ApiFailure extends refusal/* Refusal */.P_ {
    /** 0 if no answer came. */
    status;
    /** GitHub's own words. */
    detail;
    headers;
    kind;
    constructor(purpose, status, detail, headers = {}) {
        const kind = kindOf(status, detail, headers);
        const answer = status === 0 ? detail : `GitHub answered ${status} "${detail.slice(0, 500)}"`;
        super(`Could not ${purpose.action}: ${answer}. ${remedy(kind, status, detail, purpose)}`.trim());
        this.status = status;
        this.detail = detail;
        this.headers = headers;
        this.kind = kind;
    }
}
/** Turns a rejection with this status, and these words if given, into undefined. */
function unless(status, words) {
    return (error) => {
        if (error instanceof ApiFailure && error.status === status && (words?.test(error.detail) ?? true)) {
            return undefined;
        }
        throw error;
    };
}
/** Whether a smaller request might succeed where this one did not. */
function isOverload(error) {
    return error instanceof ApiFailure && (error.kind === 'transient' || /taking too long/i.test(error.detail));
}
/** GraphQL reports its failures with HTTP 200. This gives the status that REST would have used. */
function statusOfGraphql({ type = '', message, extensions }) {
    if (type.startsWith('RATE_LIMIT'))
        return 429;
    if (type === 'FORBIDDEN' || type === 'INSUFFICIENT_SCOPES')
        return 403;
    if (type === 'NOT_FOUND')
        return 404;
    const passing = /INTERNAL|UNAVAILABLE|TIMEOUT|LIMITS?_EXCEEDED/.test(type) || /went wrong|time(?:d ?)?out/i.test(message);
    return passing && !extensions?.code?.startsWith('undefined') ? 502 : 400;
}
function kindOf(status, detail, headers) {
    if (status === 0 || status === 408 || (status >= 500 && status !== 501))
        return 'transient';
    const namesLimit = /rate limit|abuse/i.test(detail) || headers['retry-after'] !== undefined;
    const isSpent = String(headers['x-ratelimit-remaining']) === '0';
    return status === 429 || (status === 403 && (namesLimit || isSpent)) ? 'rateLimit' : 'final';
}
const REMEDIES = [
    [/repository is empty/i, 'Push a first commit, then run again.'],
    [/object does not exist/i, 'The commit is not in this repository. Push it first, or correct ref.'],
    [/reference does not exist/i, 'The tag was deleted during the run. Run again to make it anew.'],
    [/reference already exists/i, 'Another tag holds that name. Set release-as to an unused version.'],
    [/not a fast.forward/i, 'The tag may not be moved. Allow force pushes to it, or drop floating-tags.'],
    [
        /creations? being restricted/i,
        "A ruleset restricts who may create such tags. Add the token's app or user to its bypass list.",
    ],
    [
        /through a pull request/i,
        'A ruleset that requires pull requests covers this tag. Exclude the tag from it, or use a token that may bypass it.',
    ],
    [
        /rule violations/i,
        'A ruleset covers this tag. Change it under Settings → Rules, or use a token that may bypass it.',
    ],
    [
        /reference update failed/i,
        'Tag protection or a ruleset probably covers this tag. Use a token that may bypass it, or loosen the rule.',
    ],
    [
        /immutable release/i,
        'An immutable release once had this name, and it stays taken. Set release-as to an unused version.',
    ],
    [
        /body is too long/i,
        'This server takes less text than github.com. Turn the feature off, and use the notes-file output.',
    ],
    [/taking too long/i, 'The comparison is too large for the API. Set release-as for this one release.'],
];
function remedy(kind, status, detail, { permission }) {
    if (kind === 'transient')
        return 'Running the job again is safe.';
    if (kind === 'rateLimit')
        return 'The token is rate-limited. Run the job again later.';
    const known = REMEDIES.find(([words]) => words.test(detail));
    if (known)
        return known[1];
    if (status === 401)
        return 'The token is invalid or has expired. Check the token input.';
    if (status !== 403 && status !== 404)
        return '';
    const grant = `Give the job "permissions: { ${permission} }"`;
    if (permission !== 'contents: write')
        return `${grant}, and check that the token can see this repository.`;
    return (`${grant}. If it has that already, the commit's workflow files probably differ from those at the tip of ` +
        'its branch: the default token may not tag or release such a commit. Let the run for the newer commit ' +
        'release, or use a token with the workflows permission.');
}

;// CONCATENATED MODULE: ./build/github/retry.js

const MAX_ATTEMPTS = 6;
const FIRST_BACKOFF_MS = 250;
const SECONDARY_LIMIT_MS = 60_000;
const MAX_WAIT_MS = 5 * 60_000;
/** How long to wait after `failures` failed tries. It refuses a wait of over five minutes. */
function waitAfter(failure, failures, now) {
    const wait = Math.max(0, demandedWait(failure, failures, now) ?? FIRST_BACKOFF_MS * 2 ** (failures - 1));
    if (wait <= MAX_WAIT_MS)
        return wait;
    const reset = new Date(now + wait).toISOString().replace(/\.\d+Z$/, 'Z');
    throw new refusal/* Refusal */.P_(`${failure.message} The rate limit resets at ${reset}, which is more than five minutes away.`, { cause: failure });
}
function demandedWait({ kind, headers }, failures, now) {
    const retryAfter = String(headers['retry-after'] ?? '');
    const told = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
    if (Number.isFinite(told))
        return told;
    if (kind !== 'rateLimit')
        return undefined;
    const untilReset = Number(headers['x-ratelimit-reset']) * 1000 - now;
    if (String(headers['x-ratelimit-remaining']) === '0' && Number.isFinite(untilReset)) {
        // The clocks may differ, so a reset that seems past still earns a pause.
        return Math.max(untilReset, 1000 * failures);
    }
    return SECONDARY_LIMIT_MS * 2 ** (failures - 1);
}

;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/context.js


class Context {
    /**
     * Hydrate the context from the environment
     */
    constructor() {
        var _a, _b, _c;
        this.payload = {};
        if (process.env.GITHUB_EVENT_PATH) {
            if ((0,external_fs_.existsSync)(process.env.GITHUB_EVENT_PATH)) {
                this.payload = JSON.parse((0,external_fs_.readFileSync)(process.env.GITHUB_EVENT_PATH, { encoding: 'utf8' }));
            }
            else {
                const path = process.env.GITHUB_EVENT_PATH;
                process.stdout.write(`GITHUB_EVENT_PATH ${path} does not exist${external_os_.EOL}`);
            }
        }
        this.eventName = process.env.GITHUB_EVENT_NAME;
        this.sha = process.env.GITHUB_SHA;
        this.ref = process.env.GITHUB_REF;
        this.workflow = process.env.GITHUB_WORKFLOW;
        this.action = process.env.GITHUB_ACTION;
        this.actor = process.env.GITHUB_ACTOR;
        this.job = process.env.GITHUB_JOB;
        this.runAttempt = parseInt(process.env.GITHUB_RUN_ATTEMPT, 10);
        this.runNumber = parseInt(process.env.GITHUB_RUN_NUMBER, 10);
        this.runId = parseInt(process.env.GITHUB_RUN_ID, 10);
        this.apiUrl = (_a = process.env.GITHUB_API_URL) !== null && _a !== void 0 ? _a : `https://api.github.com`;
        this.serverUrl = (_b = process.env.GITHUB_SERVER_URL) !== null && _b !== void 0 ? _b : `https://github.com`;
        this.graphqlUrl =
            (_c = process.env.GITHUB_GRAPHQL_URL) !== null && _c !== void 0 ? _c : `https://api.github.com/graphql`;
    }
    get issue() {
        const payload = this.payload;
        return Object.assign(Object.assign({}, this.repo), { number: (payload.issue || payload.pull_request || payload).number });
    }
    get repo() {
        if (process.env.GITHUB_REPOSITORY) {
            const [owner, repo] = process.env.GITHUB_REPOSITORY.split('/');
            return { owner, repo };
        }
        if (this.payload.repository) {
            return {
                owner: this.payload.repository.owner.login,
                repo: this.payload.repository.name
            };
        }
        throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'");
    }
}
//# sourceMappingURL=context.js.map
// EXTERNAL MODULE: ./node_modules/@actions/github/node_modules/@actions/http-client/lib/index.js
var lib = __nccwpck_require__(9659);
;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/internal/utils.js
var utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


function getAuthString(token, options) {
    if (!token && !options.auth) {
        throw new Error('Parameter token or opts.auth is required');
    }
    else if (token && options.auth) {
        throw new Error('Parameters token and opts.auth may not both be specified');
    }
    return typeof options.auth === 'string' ? options.auth : `token ${token}`;
}
function getProxyAgent(destinationUrl) {
    const hc = new lib.HttpClient();
    return hc.getAgent(destinationUrl);
}
function getProxyAgentDispatcher(destinationUrl) {
    const hc = new lib.HttpClient();
    return hc.getAgentDispatcher(destinationUrl);
}
function getProxyFetch(destinationUrl) {
    const httpDispatcher = getProxyAgentDispatcher(destinationUrl);
    const proxyFetch = (url, opts) => utils_awaiter(this, void 0, void 0, function* () {
        return (0,external_lazy_undici_cjs_namespaceObject.fetch)(url, Object.assign(Object.assign({}, opts), { dispatcher: httpDispatcher }));
    });
    return proxyFetch;
}
function getApiBaseUrl() {
    return process.env['GITHUB_API_URL'] || 'https://api.github.com';
}
function getUserAgentWithOrchestrationId(baseUserAgent) {
    var _a;
    const orchId = (_a = process.env['ACTIONS_ORCHESTRATION_ID']) === null || _a === void 0 ? void 0 : _a.trim();
    if (orchId) {
        const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
        const tag = `actions_orchestration_id/${sanitizedId}`;
        if (baseUserAgent === null || baseUserAgent === void 0 ? void 0 : baseUserAgent.includes(tag))
            return baseUserAgent;
        const ua = baseUserAgent ? `${baseUserAgent} ` : '';
        return `${ua}${tag}`;
    }
    return baseUserAgent;
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/universal-user-agent/index.js
function getUserAgent() {
  if (typeof navigator === "object" && "userAgent" in navigator) {
    return navigator.userAgent;
  }

  if (typeof process === "object" && process.version !== undefined) {
    return `Node.js/${process.version.substr(1)} (${process.platform}; ${
      process.arch
    })`;
  }

  return "<environment undetectable>";
}

;// CONCATENATED MODULE: ./node_modules/before-after-hook/lib/register.js
// @ts-check

function register(state, name, method, options) {
  if (typeof method !== "function") {
    throw new Error("method for before hook must be a function");
  }

  if (!options) {
    options = {};
  }

  if (Array.isArray(name)) {
    return name.reverse().reduce((callback, name) => {
      return register.bind(null, state, name, callback, options);
    }, method)();
  }

  return Promise.resolve().then(() => {
    if (!state.registry[name]) {
      return method(options);
    }

    return state.registry[name].reduce((method, registered) => {
      return registered.hook.bind(null, method, options);
    }, method)();
  });
}

;// CONCATENATED MODULE: ./node_modules/before-after-hook/lib/add.js
// @ts-check

function addHook(state, kind, name, hook) {
  const orig = hook;
  if (!state.registry[name]) {
    state.registry[name] = [];
  }

  if (kind === "before") {
    hook = (method, options) => {
      return Promise.resolve()
        .then(orig.bind(null, options))
        .then(method.bind(null, options));
    };
  }

  if (kind === "after") {
    hook = (method, options) => {
      let result;
      return Promise.resolve()
        .then(method.bind(null, options))
        .then((result_) => {
          result = result_;
          return orig(result, options);
        })
        .then(() => {
          return result;
        });
    };
  }

  if (kind === "error") {
    hook = (method, options) => {
      return Promise.resolve()
        .then(method.bind(null, options))
        .catch((error) => {
          return orig(error, options);
        });
    };
  }

  state.registry[name].push({
    hook: hook,
    orig: orig,
  });
}

;// CONCATENATED MODULE: ./node_modules/before-after-hook/lib/remove.js
// @ts-check

function removeHook(state, name, method) {
  if (!state.registry[name]) {
    return;
  }

  const index = state.registry[name]
    .map((registered) => {
      return registered.orig;
    })
    .indexOf(method);

  if (index === -1) {
    return;
  }

  state.registry[name].splice(index, 1);
}

;// CONCATENATED MODULE: ./node_modules/before-after-hook/index.js
// @ts-check





// bind with array of arguments: https://stackoverflow.com/a/21792913
const bind = Function.bind;
const bindable = bind.bind(bind);

function bindApi(hook, state, name) {
  const removeHookRef = bindable(removeHook, null).apply(
    null,
    name ? [state, name] : [state]
  );
  hook.api = { remove: removeHookRef };
  hook.remove = removeHookRef;
  ["before", "error", "after", "wrap"].forEach((kind) => {
    const args = name ? [state, kind, name] : [state, kind];
    hook[kind] = hook.api[kind] = bindable(addHook, null).apply(null, args);
  });
}

function Singular() {
  const singularHookName = Symbol("Singular");
  const singularHookState = {
    registry: {},
  };
  const singularHook = register.bind(null, singularHookState, singularHookName);
  bindApi(singularHook, singularHookState, singularHookName);
  return singularHook;
}

function Collection() {
  const state = {
    registry: {},
  };

  const hook = register.bind(null, state);
  bindApi(hook, state);

  return hook;
}

/* harmony default export */ const before_after_hook = ({ Singular, Collection });

;// CONCATENATED MODULE: ./node_modules/@octokit/endpoint/dist-bundle/index.js
// pkg/dist-src/defaults.js


// pkg/dist-src/version.js
var VERSION = "0.0.0-development";

// pkg/dist-src/defaults.js
var userAgent = `octokit-endpoint.js/${VERSION} ${getUserAgent()}`;
var DEFAULTS = {
  method: "GET",
  baseUrl: "https://api.github.com",
  headers: {
    accept: "application/vnd.github.v3+json",
    "user-agent": userAgent
  },
  mediaType: {
    format: ""
  }
};

// pkg/dist-src/util/lowercase-keys.js
function dist_bundle_lowercaseKeys(object) {
  if (!object) {
    return {};
  }
  return Object.keys(object).reduce((newObj, key) => {
    newObj[key.toLowerCase()] = object[key];
    return newObj;
  }, {});
}

// pkg/dist-src/util/is-plain-object.js
function isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}

// pkg/dist-src/util/merge-deep.js
function mergeDeep(defaults, options) {
  const result = Object.assign({}, defaults);
  Object.keys(options).forEach((key) => {
    if (isPlainObject(options[key])) {
      if (!(key in defaults)) Object.assign(result, { [key]: options[key] });
      else result[key] = mergeDeep(defaults[key], options[key]);
    } else {
      Object.assign(result, { [key]: options[key] });
    }
  });
  return result;
}

// pkg/dist-src/util/remove-undefined-properties.js
function removeUndefinedProperties(obj) {
  for (const key in obj) {
    if (obj[key] === void 0) {
      delete obj[key];
    }
  }
  return obj;
}

// pkg/dist-src/merge.js
function merge(defaults, route, options) {
  if (typeof route === "string") {
    let [method, url] = route.split(" ");
    options = Object.assign(url ? { method, url } : { url: method }, options);
  } else {
    options = Object.assign({}, route);
  }
  options.headers = dist_bundle_lowercaseKeys(options.headers);
  removeUndefinedProperties(options);
  removeUndefinedProperties(options.headers);
  const mergedOptions = mergeDeep(defaults || {}, options);
  if (options.url === "/graphql") {
    if (defaults && defaults.mediaType.previews?.length) {
      mergedOptions.mediaType.previews = defaults.mediaType.previews.filter(
        (preview) => !mergedOptions.mediaType.previews.includes(preview)
      ).concat(mergedOptions.mediaType.previews);
    }
    mergedOptions.mediaType.previews = (mergedOptions.mediaType.previews || []).map((preview) => preview.replace(/-preview/, ""));
  }
  return mergedOptions;
}

// pkg/dist-src/util/add-query-parameters.js
function addQueryParameters(url, parameters) {
  const separator = /\?/.test(url) ? "&" : "?";
  const names = Object.keys(parameters);
  if (names.length === 0) {
    return url;
  }
  return url + separator + names.map((name) => {
    if (name === "q") {
      return "q=" + parameters.q.split("+").map(encodeURIComponent).join("+");
    }
    return `${name}=${encodeURIComponent(parameters[name])}`;
  }).join("&");
}

// pkg/dist-src/util/extract-url-variable-names.js
var urlVariableRegex = /\{[^{}}]+\}/g;
function removeNonChars(variableName) {
  return variableName.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g, "").split(/,/);
}
function extractUrlVariableNames(url) {
  const matches = url.match(urlVariableRegex);
  if (!matches) {
    return [];
  }
  return matches.map(removeNonChars).reduce((a, b) => a.concat(b), []);
}

// pkg/dist-src/util/omit.js
function omit(object, keysToOmit) {
  const result = { __proto__: null };
  for (const key of Object.keys(object)) {
    if (keysToOmit.indexOf(key) === -1) {
      result[key] = object[key];
    }
  }
  return result;
}

// pkg/dist-src/util/url-template.js
function encodeReserved(str) {
  return str.split(/(%[0-9A-Fa-f]{2})/g).map(function(part) {
    if (!/%[0-9A-Fa-f]/.test(part)) {
      part = encodeURI(part).replace(/%5B/g, "[").replace(/%5D/g, "]");
    }
    return part;
  }).join("");
}
function encodeUnreserved(str) {
  return encodeURIComponent(str).replace(/[!'()*]/g, function(c) {
    return "%" + c.charCodeAt(0).toString(16).toUpperCase();
  });
}
function encodeValue(operator, value, key) {
  value = operator === "+" || operator === "#" ? encodeReserved(value) : encodeUnreserved(value);
  if (key) {
    return encodeUnreserved(key) + "=" + value;
  } else {
    return value;
  }
}
function isDefined(value) {
  return value !== void 0 && value !== null;
}
function isKeyOperator(operator) {
  return operator === ";" || operator === "&" || operator === "?";
}
function getValues(context, operator, key, modifier) {
  var value = context[key], result = [];
  if (isDefined(value) && value !== "") {
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") {
      value = value.toString();
      if (modifier && modifier !== "*") {
        value = value.substring(0, parseInt(modifier, 10));
      }
      result.push(
        encodeValue(operator, value, isKeyOperator(operator) ? key : "")
      );
    } else {
      if (modifier === "*") {
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            result.push(
              encodeValue(operator, value2, isKeyOperator(operator) ? key : "")
            );
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              result.push(encodeValue(operator, value[k], k));
            }
          });
        }
      } else {
        const tmp = [];
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            tmp.push(encodeValue(operator, value2));
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              tmp.push(encodeUnreserved(k));
              tmp.push(encodeValue(operator, value[k].toString()));
            }
          });
        }
        if (isKeyOperator(operator)) {
          result.push(encodeUnreserved(key) + "=" + tmp.join(","));
        } else if (tmp.length !== 0) {
          result.push(tmp.join(","));
        }
      }
    }
  } else {
    if (operator === ";") {
      if (isDefined(value)) {
        result.push(encodeUnreserved(key));
      }
    } else if (value === "" && (operator === "&" || operator === "?")) {
      result.push(encodeUnreserved(key) + "=");
    } else if (value === "") {
      result.push("");
    }
  }
  return result;
}
function parseUrl(template) {
  return {
    expand: expand.bind(null, template)
  };
}
function expand(template, context) {
  var operators = ["+", "#", ".", "/", ";", "?", "&"];
  template = template.replace(
    /\{([^\{\}]+)\}|([^\{\}]+)/g,
    function(_, expression, literal) {
      if (expression) {
        let operator = "";
        const values = [];
        if (operators.indexOf(expression.charAt(0)) !== -1) {
          operator = expression.charAt(0);
          expression = expression.substr(1);
        }
        expression.split(/,/g).forEach(function(variable) {
          var tmp = /([^:\*]*)(?::(\d+)|(\*))?/.exec(variable);
          values.push(
            ...getValues(context, operator, tmp[1], tmp[2] || tmp[3])
          );
        });
        if (operator && operator !== "+") {
          var separator = ",";
          if (operator === "?") {
            separator = "&";
          } else if (operator !== "#") {
            separator = operator;
          }
          return (values.length !== 0 ? operator : "") + values.join(separator);
        } else {
          return values.join(",");
        }
      } else {
        return encodeReserved(literal);
      }
    }
  );
  if (template === "/") {
    return template;
  } else {
    return template.replace(/\/$/, "");
  }
}

// pkg/dist-src/parse.js
function parse(options) {
  let method = options.method.toUpperCase();
  let url = (options.url || "/").replace(/:([a-z]\w+)/g, "{$1}");
  let headers = Object.assign({}, options.headers);
  let body;
  let parameters = omit(options, [
    "method",
    "baseUrl",
    "url",
    "headers",
    "request",
    "mediaType"
  ]);
  const urlVariableNames = extractUrlVariableNames(url);
  url = parseUrl(url).expand(parameters);
  if (!/^http/.test(url)) {
    url = options.baseUrl + url;
  }
  const omittedParameters = Object.keys(options).filter((option) => urlVariableNames.includes(option)).concat("baseUrl");
  const remainingParameters = omit(parameters, omittedParameters);
  const isBinaryRequest = /application\/octet-stream/i.test(headers.accept);
  if (!isBinaryRequest) {
    if (options.mediaType.format) {
      headers.accept = headers.accept.split(/,/).map(
        (format) => format.replace(
          /application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,
          `application/vnd$1$2.${options.mediaType.format}`
        )
      ).join(",");
    }
    if (url.endsWith("/graphql")) {
      if (options.mediaType.previews?.length) {
        const previewsFromAcceptHeader = headers.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g) || [];
        headers.accept = previewsFromAcceptHeader.concat(options.mediaType.previews).map((preview) => {
          const format = options.mediaType.format ? `.${options.mediaType.format}` : "+json";
          return `application/vnd.github.${preview}-preview${format}`;
        }).join(",");
      }
    }
  }
  if (["GET", "HEAD"].includes(method)) {
    url = addQueryParameters(url, remainingParameters);
  } else {
    if ("data" in remainingParameters) {
      body = remainingParameters.data;
    } else {
      if (Object.keys(remainingParameters).length) {
        body = remainingParameters;
      }
    }
  }
  if (!headers["content-type"] && typeof body !== "undefined") {
    headers["content-type"] = "application/json; charset=utf-8";
  }
  if (["PATCH", "PUT"].includes(method) && typeof body === "undefined") {
    body = "";
  }
  return Object.assign(
    { method, url, headers },
    typeof body !== "undefined" ? { body } : null,
    options.request ? { request: options.request } : null
  );
}

// pkg/dist-src/endpoint-with-defaults.js
function endpointWithDefaults(defaults, route, options) {
  return parse(merge(defaults, route, options));
}

// pkg/dist-src/with-defaults.js
function withDefaults(oldDefaults, newDefaults) {
  const DEFAULTS2 = merge(oldDefaults, newDefaults);
  const endpoint2 = endpointWithDefaults.bind(null, DEFAULTS2);
  return Object.assign(endpoint2, {
    DEFAULTS: DEFAULTS2,
    defaults: withDefaults.bind(null, DEFAULTS2),
    merge: merge.bind(null, DEFAULTS2),
    parse
  });
}

// pkg/dist-src/index.js
var endpoint = withDefaults(null, DEFAULTS);


;// CONCATENATED MODULE: ./node_modules/content-type/dist/index.js
/*!
 * content-type
 * Copyright(c) 2015 Douglas Christopher Wilson
 * MIT Licensed
 */
const SP = 32; // " "
const HTAB = 9; // "\t"
const SEMI = 59; // ";"
const EQ = 61; // "="
const DQUOTE = 34; // '"'
const BSLASH = 92; // "\\"
const COMMA = 44; // ","
const LOWER_CASE = 1;
const OWS = 2;
const SEMI_FLAG = 4;
const COMMA_FLAG = 8;
const TOKEN_FLAG = 16;
const NON_ASCII = 0xff00;
const CASE_FLAGS = LOWER_CASE | NON_ASCII;
/**
 * Character flags used to normalize HTTP field values while scanning.
 * Out-of-range reads intentionally coerce to zero in bitwise expressions.
 */
const CHAR_MAP = new Uint8Array(0x100);
CHAR_MAP[HTAB] |= OWS;
CHAR_MAP[SP] |= OWS;
CHAR_MAP[SEMI] |= SEMI_FLAG;
CHAR_MAP[COMMA] |= COMMA_FLAG;
for (let code = 0x80 /* non-ASCII */; code <= 0xff; code++) {
    CHAR_MAP[code] |= LOWER_CASE;
}
for (const char of "!#$%&'*+-.^_`|~") {
    CHAR_MAP[char.charCodeAt(0)] |= TOKEN_FLAG;
}
for (let code = 0x30 /* 0 */; code <= 0x39 /* 9 */; code++) {
    CHAR_MAP[code] |= TOKEN_FLAG;
}
for (let code = 0x41 /* A */; code <= 0x5a /* Z */; code++) {
    CHAR_MAP[code] |= LOWER_CASE | TOKEN_FLAG;
}
for (let code = 0x61 /* a */; code <= 0x7a /* z */; code++) {
    CHAR_MAP[code] |= TOKEN_FLAG;
}
/**
 * Null object perf optimization. Faster than `Object.create(null)` and `{ __proto__: null }`.
 */
const NullObject = /* @__PURE__ */ (() => {
    const C = function () { };
    C.prototype = Object.create(null);
    return C;
})();
/**
 * Validate a type string against RFC 9110.
 */
function isTypeValid(type, start = 0, end = type.length) {
    let hasSlash = false;
    for (let index = start; index < end; index++) {
        const code = type.charCodeAt(index);
        if (code === 47 /* / */) {
            if (hasSlash || index === start || index >= end - 1)
                return false;
            hasSlash = true;
        }
        else if (!isTokenCode(code)) {
            return false;
        }
    }
    return hasSlash;
}
/**
 * Validate a token against RFC 9110.
 */
function isTokenValid(token, start = 0, end = token.length) {
    if (start >= end)
        return false;
    for (let index = start; index < end; index++) {
        if (!isTokenCode(token.charCodeAt(index)))
            return false;
    }
    return true;
}
/**
 * Check whether a character code belongs to the token production in RFC 9110.
 */
function isTokenCode(code) {
    return (CHAR_MAP[code] & TOKEN_FLAG) !== 0;
}
/**
 * Serialize a parameter value.
 */
function parameterValue(str) {
    const len = str.length;
    if (len === 0)
        return '""';
    let index = 0;
    while (index < len && isTokenCode(str.charCodeAt(index)))
        index++;
    if (index === len)
        return str;
    let result = '"';
    let start = 0;
    while (index < len) {
        const code = str.charCodeAt(index);
        if (code !== HTAB && (code < SP || code === 127 || code > 255)) {
            throw new TypeError(`Invalid parameter value: ${str}`);
        }
        if (code === 34 /* " */ || code === 92 /* \\ */) {
            result += `${str.slice(start, index)}\\`;
            start = index;
        }
        index++;
    }
    return `${result}${str.slice(start)}"`;
}
/**
 * Format an object into a `Content-Type` header.
 */
function format(obj) {
    const { type, parameters } = obj;
    if (!type || !isTypeValid(type)) {
        throw new TypeError(`Invalid type: ${type}`);
    }
    let result = type;
    if (parameters) {
        for (const param of Object.keys(parameters)) {
            if (!isTokenValid(param)) {
                throw new TypeError(`Invalid parameter name: ${param}`);
            }
            result += `; ${param}=${parameterValue(parameters[param])}`;
        }
    }
    return result;
}
/**
 * Parse a `Content-Type` header.
 */
function dist_parse(header, options) {
    const stopFlags = SEMI_FLAG | (options?.comma === true ? COMMA_FLAG : 0);
    const len = header.length;
    let valueStart = options?.start ?? 0;
    while ((CHAR_MAP[header.charCodeAt(valueStart)] & OWS) !== 0) {
        valueStart++;
    }
    let index = valueStart;
    let typeFlags = 0;
    let whitespace = -1;
    let stop = options?.parameters === false ? COMMA_FLAG : 0;
    while (index < len) {
        const code = header.charCodeAt(index);
        const flags = CHAR_MAP[code];
        if ((flags & stopFlags) !== 0) {
            stop |= flags & COMMA_FLAG;
            break;
        }
        if ((flags & OWS) !== 0) {
            if (whitespace === -1)
                whitespace = index;
        }
        else {
            whitespace = -1;
        }
        typeFlags |= (code & NON_ASCII) | flags;
        index++;
    }
    const valueEnd = whitespace === -1 ? index : whitespace;
    const value = header.slice(valueStart, valueEnd);
    const type = (typeFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
    if (index === len || stop !== 0) {
        return { type, index, parameters: new NullObject() };
    }
    return parseParameters(header, type, index, len, stopFlags);
}
/**
 * Parses the parameters of a `Content-Type` header starting at the given index.
 */
function parseParameters(header, type, index, len, stopFlags) {
    const parameters = new NullObject();
    parameter: while (index < len) {
        index++; // Skip over ;
        while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
            index++;
        }
        const keyStart = index;
        let keyFlags = 0;
        let keyWhitespace = -1;
        while (index < len) {
            const code = header.charCodeAt(index);
            const flags = CHAR_MAP[code];
            if ((flags & stopFlags) !== 0) {
                if ((flags & COMMA_FLAG) !== 0)
                    break parameter;
                continue parameter;
            }
            if (code === EQ) {
                const keyEnd = keyWhitespace === -1 ? index : keyWhitespace;
                const value = header.slice(keyStart, keyEnd);
                const key = (keyFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
                index++;
                while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
                    index++;
                }
                if (index < len && header.charCodeAt(index) === DQUOTE) {
                    const quotedStart = ++index;
                    let escaped = false;
                    while (index < len) {
                        const code = header.charCodeAt(index);
                        if (code === DQUOTE) {
                            if (parameters[key] === undefined) {
                                parameters[key] = escaped
                                    ? unescapeQuotedPairs(header, quotedStart, index)
                                    : header.slice(quotedStart, index);
                            }
                            index++;
                            let stop = 0;
                            // Discard characters between quote and delimiter.
                            while (index < len) {
                                const code = header.charCodeAt(index);
                                const flags = CHAR_MAP[code];
                                if ((flags & stopFlags) !== 0) {
                                    stop = flags & COMMA_FLAG;
                                    break;
                                }
                                index++;
                            }
                            if (stop !== 0)
                                break parameter;
                            continue parameter;
                        }
                        if (code === BSLASH && index + 1 < len) {
                            escaped = true;
                            index += 2;
                            continue;
                        }
                        index++;
                    }
                    continue parameter;
                }
                const valueStart = index;
                let stop = 0;
                let valueWhitespace = -1;
                while (index < len) {
                    const code = header.charCodeAt(index);
                    const flags = CHAR_MAP[code];
                    if ((flags & stopFlags) !== 0) {
                        stop = flags & COMMA_FLAG;
                        break;
                    }
                    if ((flags & OWS) !== 0) {
                        if (valueWhitespace === -1)
                            valueWhitespace = index;
                    }
                    else {
                        valueWhitespace = -1;
                    }
                    index++;
                }
                if (parameters[key] === undefined) {
                    const valueEnd = valueWhitespace === -1 ? index : valueWhitespace;
                    parameters[key] = header.slice(valueStart, valueEnd);
                }
                if (stop !== 0)
                    break parameter;
                continue parameter;
            }
            if ((flags & OWS) !== 0) {
                if (keyWhitespace === -1)
                    keyWhitespace = index;
            }
            else {
                keyWhitespace = -1;
            }
            keyFlags |= (code & NON_ASCII) | flags;
            index++;
        }
    }
    return { type, index, parameters };
}
/**
 * Remove backslashes from quoted pairs in a known-terminated quoted string body.
 */
function unescapeQuotedPairs(str, start, end) {
    let result = "";
    for (let index = start; index < end; index++) {
        if (str.charCodeAt(index) === BSLASH) {
            result += str.slice(start, index);
            start = ++index;
        }
    }
    return result + str.slice(start, end);
}
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/json-with-bigint/json-with-bigint.js
const intRegex = /^-?\d+$/;
const noiseValue = /^-?\d+n+$/; // Noise - strings that match the custom format before being converted to it
const originalStringify = JSON.stringify;
const originalParse = JSON.parse;
const customFormat = /^-?\d+n$/;

const bigIntsStringify = /([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
const noiseStringify = /([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;

/**
 * @typedef {(this: any, key: string | number | undefined, value: any) => any} Replacer
 * @typedef {(key: string | number | undefined, value: any, context?: { source: string }) => any} Reviver
 */

/**
 * Checks if a value is unstringifiable according to native JSON.stringify rules.
 *
 * @param {any} val The value to check.
 * @returns {boolean} True if the value is undefined, a function, or a symbol.
 */
const isUnstringifiable = (val) =>
  val === undefined || typeof val === "function" || typeof val === "symbol";

/**
 * Checks if a value is a native JSON.rawJSON object (Node.js 22+).
 *
 * @param {any} val The value to check.
 * @returns {boolean} True if the value is a RawJSON instance.
 */
const isRawJSON = (val) =>
  typeof JSON.isRawJSON === "function" && JSON.isRawJSON(val);

/**
 * Decodes custom-format BigInt strings and unescapes noise strings.
 *
 * @param {any} value Candidate value to decode.
 * @returns {any} Converted BigInt, unescaped noise string, or original value.
 */
const decodeMarkedString = (value) => {
  if (typeof value !== "string") return value;

  if (customFormat.test(value)) return BigInt(value.slice(0, -1));

  if (noiseValue.test(value)) return value.slice(0, -1);

  return value;
};

/**
 * Invokes a user reviver function if provided, preserving receiver and arguments.
 *
 * @param {Reviver | undefined} reviver Custom reviver callback.
 * @param {any} thisArg Receiver value (`this`) for the callback.
 * @param {string | number | undefined} key Current property key or array index.
 * @param {any} value Current value.
 * @param {{ source: string }} [context] Native JSON.parse reviver context when available.
 * @returns {any} Transformed value or original value when reviver is absent.
 */
const applyUserReviver = (reviver, thisArg, key, value, context) => {
  if (typeof reviver !== "function") return value;

  return reviver.call(thisArg, key, value, context);
};

/**
 * Iteratively converts a JS value to a JSON string.
 * Used as a fallback when the native JSON.stringify hits the Maximum Call Stack size.
 * Fully compliant with JSON formatting (space), replacers, and toJSON behaviors.
 *
 * @param {any} rootValue The value to stringify.
 * @param {Replacer | Array<string | number> | null} [replacer] User's custom replacer function.
 * @param {string | number} [spaceParam] Indentation for pretty-printing.
 * @returns {string | undefined} The generated JSON string.
 */
const stringifyIteratively = (rootValue, replacer, spaceParam) => {
  let space = "";

  if (typeof spaceParam === "number") {
    space = " ".repeat(Math.min(10, Math.max(0, Math.floor(spaceParam))));
  } else if (typeof spaceParam === "string") {
    space = spaceParam.slice(0, 10);
  }

  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer)
    ? new Set(replacer.map(String))
    : null;
  const supportsRawJSON = "rawJSON" in JSON;

  /**
   * Prepares a value for stringification by resolving toJSON, applying custom replacers,
   * handling BigInts/noise strings, and unwrapping primitive objects.
   *
   * @param {object|Array} parent The parent object or array holding the value.
   * @param {string} key The key associated with the value.
   * @param {any} val The raw value to process.
   * @returns {any} The processed value ready for stringification.
   */
  const prepareVal = (parent, key, val) => {
    const isObject = val !== null && typeof val === "object";
    const hasToJSON = isObject && typeof val.toJSON === "function";

    if (hasToJSON) {
      val = val.toJSON(key);
    }

    if (isFunctionReplacer) {
      val = replacer.call(parent, key, val);
    }

    const isPostReplacerObject = val !== null && typeof val === "object";

    if (isPostReplacerObject) {
      const isPrimitiveWrapper =
        val instanceof Number ||
        val instanceof String ||
        val instanceof Boolean;

      if (isPrimitiveWrapper) {
        val = val.valueOf();
      }
    }

    if (!supportsRawJSON && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }

    if (typeof val === "bigint") {
      if (supportsRawJSON) return JSON.rawJSON(val.toString());

      return val.toString() + "n";
    }

    return val;
  };

  const rootProcessed = prepareVal({ "": rootValue }, "", rootValue);

  if (isUnstringifiable(rootProcessed)) {
    return undefined;
  }

  const isRootPrimitive =
    rootProcessed === null || typeof rootProcessed !== "object";
  const isRootNativeRawJSON = isRawJSON(rootProcessed);

  if (isRootPrimitive || isRootNativeRawJSON) {
    return originalStringify(rootProcessed);
  }

  /**
   * Creates an iterative traversal stack frame for an object or array.
   *
   * @param {object|Array} parent Parent container.
   * @param {string} key Property key or array index in parent.
   * @param {object|Array} val Current container value.
   * @returns {object} Stack frame descriptor.
   */
  const createStackNode = (parent, key, val) => {
    const isArray = Array.isArray(val);

    return {
      parent,
      key,
      val,
      isArray,
      length: isArray ? val.length : 0,
      keys: isArray ? null : Object.keys(val),
      index: 0,
      first: true,
    };
  };

  const chunks = [];
  let level = 0;

  const stack = [createStackNode({ "": rootProcessed }, "", rootProcessed)];

  const visited = new WeakSet([rootProcessed]);

  while (stack.length > 0) {
    const node = stack[stack.length - 1];

    if (node.index === 0) {
      chunks.push(node.isArray ? "[" : "{");
      level++;
    }

    let isDone = false;

    if (node.isArray) {
      if (node.index < node.length) {
        if (!node.first) chunks.push(",");

        if (space) chunks.push("\n" + space.repeat(level));

        const childRaw = node.val[node.index];
        const childVal = prepareVal(node.val, String(node.index), childRaw);

        if (isUnstringifiable(childVal)) {
          chunks.push("null");
          node.first = false;
          node.index++;
        } else {
          const isComplexObject =
            childVal !== null && typeof childVal === "object";
          const isNativeRaw = isRawJSON(childVal);

          if (isComplexObject && !isNativeRaw) {
            if (visited.has(childVal)) {
              throw new TypeError("Converting circular structure to JSON");
            }

            visited.add(childVal);

            stack.push(createStackNode(node.val, String(node.index), childVal));

            node.first = false;
            node.index++;
          } else {
            chunks.push(originalStringify(childVal));
            node.first = false;
            node.index++;
          }
        }
      } else {
        isDone = true;
      }
    } else {
      while (node.index < node.keys.length) {
        const k = node.keys[node.index++];

        const isFilteredOutByArray = propertyList && !propertyList.has(k);

        if (isFilteredOutByArray) continue;

        const childRaw = node.val[k];
        const childVal = prepareVal(node.val, k, childRaw);

        if (isUnstringifiable(childVal)) continue;

        if (!node.first) chunks.push(",");

        if (space) {
          chunks.push("\n" + space.repeat(level) + originalStringify(k) + ": ");
        } else {
          chunks.push(originalStringify(k) + ":");
        }

        const isComplexObject =
          childVal !== null && typeof childVal === "object";
        const isNativeRaw = isRawJSON(childVal);

        if (isComplexObject && !isNativeRaw) {
          if (visited.has(childVal)) {
            throw new TypeError("Converting circular structure to JSON");
          }

          visited.add(childVal);

          stack.push(createStackNode(node.val, k, childVal));

          node.first = false;

          break; // Stop current loop level to process the newly pushed stack node
        } else {
          chunks.push(originalStringify(childVal));
          node.first = false;
        }
      }

      const isNodeFullyProcessed =
        node.index >= node.keys.length && stack[stack.length - 1] === node;

      if (isNodeFullyProcessed) {
        isDone = true;
      }
    }

    if (isDone) {
      level--;

      if (!node.first && space) chunks.push("\n" + space.repeat(level));

      chunks.push(node.isArray ? "]" : "}");
      visited.delete(node.val);
      stack.pop();
    }
  }

  return chunks.join("");
};

/**
 * Builds a native JSON.stringify replacer callback that filters object keys by allowlist,
 * invokes custom replacers on original values, marks noise strings, and maps BigInts.
 *
 * @param {Replacer | Array<string | number> | null | undefined} replacer User replacer function or property allowlist.
 * @param {(val: bigint) => any} mapBigInt Mapper converting BigInt values to JSON.rawJSON or suffixed strings.
 * @param {boolean} markNoise Whether to append an extra `"n"` to noise strings for fallback unescaping.
 * @returns {(this: any, key: string, val: any) => any} Replacer callback for native JSON.stringify.
 */
const createStringifyReplacer = (replacer, mapBigInt, markNoise) => {
  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer)
    ? new Set(replacer.map(String))
    : null;
  let isTopLevel = true;

  return function (key, val) {
    const isPlainHolderObject =
      typeof this === "object" && this !== null && !Array.isArray(this);
    const isFilteredKey =
      !isTopLevel &&
      propertyList !== null &&
      isPlainHolderObject &&
      !propertyList.has(String(key));

    isTopLevel = false;
    if (isFilteredKey) return undefined;

    if (isFunctionReplacer) {
      val = replacer.call(this, key, val);
    }

    if (markNoise && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }

    if (typeof val === "bigint") {
      return mapBigInt(val);
    }

    return val;
  };
};

/**
 * Converts a JavaScript value to a JSON string.
 *
 * Supports serialization of BigInt values using two strategies:
 * 1. Custom format "123n" → "123" (universal fallback)
 * 2. Native JSON.rawJSON() (Node.js 22+, fastest) when available
 *
 * All other values are serialized exactly like native JSON.stringify().
 *
 * @param {*} value The value to convert to a JSON string.
 * @param {Replacer | Array<string | number> | null} [replacer]
 * A function that alters the behavior of the stringification process,
 * or an array of strings/numbers to indicate properties to exclude.
 * @param {string | number} [space]
 * A string or number to specify indentation or pretty-printing.
 * @returns {string} The JSON string representation.
 */
const JSONStringify = (value, replacer, space) => {
  try {
    const supportsRawJSON = "rawJSON" in JSON;

    if (supportsRawJSON) {
      return originalStringify(
        value,
        createStringifyReplacer(
          replacer,
          (val) => JSON.rawJSON(val.toString()),
          false,
        ),
        space,
      );
    }

    // `0n` is falsy but must go through the BigInt path
    if (!value && typeof value !== "bigint") {
      return originalStringify(value, replacer, space);
    }

    const convertedToCustomJSON = originalStringify(
      value,
      createStringifyReplacer(replacer, (val) => val.toString() + "n", true),
      space,
    );

    if (convertedToCustomJSON === undefined) return undefined;

    const processedJSON = convertedToCustomJSON.replace(
      bigIntsStringify,
      "$1$2$3",
    ); // Delete one "n" off the end of every BigInt value

    return processedJSON.replace(noiseStringify, "$1$2$3"); // Remove one "n" off the end of every noisy string
  } catch (error) {
    if (error instanceof RangeError) {
      const convertedJSON = stringifyIteratively(value, replacer, space);

      if (convertedJSON === undefined) return undefined;

      const supportsRawJSON = "rawJSON" in JSON;

      if (supportsRawJSON) return convertedJSON;

      const processedJSON = convertedJSON.replace(bigIntsStringify, "$1$2$3");

      return processedJSON.replace(noiseStringify, "$1$2$3");
    }

    throw error;
  }
};

const featureCache = new Map();

/**
 * Detects if the current JSON.parse implementation supports the context.source feature.
 *
 * Uses toString() fingerprinting to cache results and automatically detect runtime
 * replacements of JSON.parse (polyfills, mocks, etc.).
 *
 * @returns {boolean} true if context.source is supported, false otherwise.
 */
const isContextSourceSupported = () => {
  const parseFingerprint = JSON.parse.toString();

  if (featureCache.has(parseFingerprint)) {
    return featureCache.get(parseFingerprint);
  }

  try {
    const result = JSON.parse(
      "1",
      (_, __, context) => !!context?.source && context.source === "1",
    );
    featureCache.set(parseFingerprint, result);

    return result;
  } catch {
    featureCache.set(parseFingerprint, false);

    return false;
  }
};

/**
 * Reviver function that converts custom-format BigInt strings back to BigInt values.
 * Also handles "noise" strings that accidentally match the BigInt format.
 *
 * @param {string | number | undefined} key The object key.
 * @param {*} value The value being parsed.
 * @param {object} [context] Parse context (if supported by JSON.parse).
 * @param {Reviver} [userReviver] User's custom reviver function.
 * @returns {any} The transformed value.
 */
const convertMarkedBigIntsReviver = function (
  key,
  value,
  context,
  userReviver,
) {
  value = decodeMarkedString(value);

  return applyUserReviver(userReviver, this, key, value, context);
};

/**
 * Fast JSON.parse implementation (~2x faster than classic fallback).
 * Uses JSON.parse's context.source feature to detect integers and convert
 * large numbers directly to BigInt without string manipulation.
 *
 * Does not support legacy custom format from v1 of this library.
 *
 * @param {string} text JSON string to parse.
 * @param {Reviver} [reviver] Transform function to apply to each value.
 * @returns {any} Parsed JavaScript value.
 */
const JSONParseV2 = (text, reviver) => {
  return JSON.parse(text, function (key, value, context) {
    const isNumber = typeof value === "number";
    const isBigNumber =
      isNumber &&
      (value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER);
    const hasSource =
      context !== undefined && typeof context.source === "string";
    const isIntSource = hasSource && intRegex.test(context.source);
    const isBigInt = isBigNumber && isIntSource;

    if (isBigInt) value = BigInt(context.source);

    return applyUserReviver(reviver, this, key, value, context);
  });
};

const MAX_INT = Number.MAX_SAFE_INTEGER.toString();
const MAX_DIGITS = MAX_INT.length;
const stringsOrLargeNumbers =
  /"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
const noiseValueWithQuotes = /^"-?\d+n+"$/; // Noise - strings that match the custom format before being converted to it
const jsonWhitespace = new Set([" ", "\t", "\r", "\n"]);

/**
 * Checks whether the next non-whitespace character starting at `startIndex` is `:`.
 *
 * @param {string} text Full JSON string.
 * @param {number} startIndex Offset immediately after the matched string token.
 * @returns {boolean} True if `:` follows optional JSON whitespace.
 */
const isFollowedByColon = (text, startIndex) => {
  let index = startIndex;

  while (jsonWhitespace.has(text[index])) {
    index++;
  }

  return text[index] === ":";
};

/**
 * Iteratively traverses the parsed object bottom-up (post-order),
 * emulating the native JSON.parse reviver behavior.
 * This avoids Call Stack overflows (RangeError) on deeply nested structures.
 *
 * @param {any} parsed The natively parsed JSON object.
 * @param {Reviver} [userReviver] User's custom reviver function.
 * @returns {any} The fully processed object.
 */
const applyReviverIteratively = (parsed, userReviver) => {
  const rootHolder = { "": parsed };
  const stack = [{ parent: rootHolder, key: "", visited: false }];

  while (stack.length > 0) {
    const node = stack[stack.length - 1];

    if (!node.visited) {
      node.visited = true;

      const value = node.parent[node.key];
      const isComplexObject = value !== null && typeof value === "object";

      if (isComplexObject) {
        const keys = Object.keys(value);

        for (let i = keys.length - 1; i >= 0; i--) {
          stack.push({ parent: value, key: keys[i], visited: false });
        }
      }
    } else {
      const { parent, key } = node;
      let value = decodeMarkedString(parent[key]);

      value = applyUserReviver(userReviver, parent, key, value);

      const isDeleted = value === undefined;

      if (isDeleted) {
        Reflect.deleteProperty(parent, key);
      } else {
        Reflect.defineProperty(parent, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      }

      stack.pop();
    }
  }

  return rootHolder[""];
};

/**
 * Pre-processes the JSON string to mark large numbers with an 'n' suffix.
 *
 * @param {string} text The raw JSON string.
 * @returns {string} The serialized string with marked BigInts.
 */
const serializeBigInts = (text) => {
  return text.replace(
    stringsOrLargeNumbers,
    (match, digits, fractional, exponential, offset) => {
      const isString = match[0] === '"';
      const isNoise = isString && noiseValueWithQuotes.test(match);

      if (isNoise) {
        const afterMatch = offset + match.length;
        const isPropertyName = isFollowedByColon(text, afterMatch);

        if (isPropertyName) return match;

        return match.slice(0, -1) + 'n"'; // Mark noise values with additional "n" to offset the deletion of one "n" during the processing
      }

      const hasFractionalOrExponential = fractional || exponential;

      // With a fixed number of digits, we can correctly use lexicographical comparison to do a numeric comparison
      const isLessThanMaxSafeInt =
        digits &&
        (digits.length < MAX_DIGITS ||
          (digits.length === MAX_DIGITS && digits <= MAX_INT));

      const isStandardValue =
        isString || hasFractionalOrExponential || isLessThanMaxSafeInt;

      if (isStandardValue) return match;

      return '"' + match + 'n"';
    },
  );
};

/**
 * Wraps a reviver callback to record whether an exception originated inside user code.
 *
 * @param {Reviver | undefined} reviver User reviver callback.
 * @param {() => void} onError Callback invoked if `reviver` throws.
 * @returns {Reviver | undefined} Guarded reviver function or original non-function value.
 */
const createGuardedReviver = (reviver, onError) => {
  if (typeof reviver !== "function") return reviver;

  return function (...args) {
    try {
      return Reflect.apply(reviver, this, args);
    } catch (error) {
      onError();
      throw error;
    }
  };
};

/**
 * Converts a JSON string into a JavaScript value.
 *
 * Supports parsing of large integers using two strategies:
 * 1. Classic fallback: Marks large numbers with "123n" format, then converts to BigInt
 * 2. Fast path (JSONParseV2): Uses context.source feature (~2x faster) when available
 *
 * All other JSON values are parsed exactly like native JSON.parse().
 *
 * @param {string} text A valid JSON string.
 * @param {Reviver} [reviver]
 * A function that transforms the results. This function is called for each member
 * of the object. If a member contains nested objects, the nested objects are
 * transformed before the parent object is.
 * @returns {any} The parsed JavaScript value.
 * @throws {SyntaxError} If text is not valid JSON.
 */
const JSONParse = (text, reviver) => {
  // Native JSON.parse coerces non-string input via toString, so delegate to it
  if (typeof text !== "string" || !text) return originalParse(text, reviver);

  let reviverFailed = false;
  const guardedReviver = createGuardedReviver(reviver, () => {
    reviverFailed = true;
  });

  try {
    if (isContextSourceSupported()) return JSONParseV2(text, guardedReviver); // Shortcut to a faster (2x) and simpler version

    // Find and mark big numbers with "n"
    const serializedData = serializeBigInts(text);

    return originalParse(serializedData, function (key, value, context) {
      return convertMarkedBigIntsReviver.call(
        this,
        key,
        value,
        context,
        guardedReviver,
      );
    });
  } catch (error) {
    if (error instanceof RangeError && !reviverFailed) {
      const serializedData = serializeBigInts(text);
      const parsed = originalParse(serializedData);

      return applyReviverIteratively(parsed, reviver);
    }

    throw error;
  }
};



;// CONCATENATED MODULE: ./node_modules/@octokit/request-error/dist-src/index.js
class RequestError extends Error {
  name;
  /**
   * http status code
   */
  status;
  /**
   * Request options that lead to the error.
   */
  request;
  /**
   * Response object if a response was received
   */
  response;
  constructor(message, statusCode, options) {
    super(message, { cause: options.cause });
    this.name = "HttpError";
    this.status = Number.parseInt(statusCode);
    if (Number.isNaN(this.status)) {
      this.status = 0;
    }
    /* v8 ignore else -- @preserve -- Bug with vitest coverage where it sees an else branch that doesn't exist */
    if ("response" in options) {
      this.response = options.response;
    }
    const requestCopy = Object.assign({}, options.request);
    if (options.request.headers.authorization) {
      requestCopy.headers = Object.assign({}, options.request.headers, {
        authorization: options.request.headers.authorization.replace(
          /(?<! ) .*$/,
          " [REDACTED]"
        )
      });
    }
    requestCopy.url = requestCopy.url.replace(/\bclient_secret=\w+/g, "client_secret=[REDACTED]").replace(/\baccess_token=\w+/g, "access_token=[REDACTED]");
    this.request = requestCopy;
  }
}


;// CONCATENATED MODULE: ./node_modules/@octokit/request/dist-bundle/index.js
// pkg/dist-src/index.js


// pkg/dist-src/defaults.js


// pkg/dist-src/version.js
var dist_bundle_VERSION = "10.0.19";

// pkg/dist-src/defaults.js
var defaults_default = {
  headers: {
    "user-agent": `octokit-request.js/${dist_bundle_VERSION} ${getUserAgent()}`
  }
};

// pkg/dist-src/fetch-wrapper.js



// pkg/dist-src/is-plain-object.js
function dist_bundle_isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}

// pkg/dist-src/fetch-wrapper.js

var noop = () => "";
async function fetchWrapper(requestOptions) {
  const fetch = requestOptions.request?.fetch || globalThis.fetch;
  if (!fetch) {
    throw new Error(
      "fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing"
    );
  }
  const log = requestOptions.request?.log || console;
  const parseSuccessResponseBody = requestOptions.request?.parseSuccessResponseBody !== false;
  const body = dist_bundle_isPlainObject(requestOptions.body) || Array.isArray(requestOptions.body) ? JSONStringify(requestOptions.body) : requestOptions.body;
  const requestHeaders = Object.fromEntries(
    Object.entries(requestOptions.headers).map(([name, value]) => [
      name,
      String(value)
    ])
  );
  let fetchResponse;
  try {
    fetchResponse = await fetch(requestOptions.url, {
      method: requestOptions.method,
      body,
      redirect: requestOptions.request?.redirect,
      headers: requestHeaders,
      signal: requestOptions.request?.signal,
      // duplex must be set if request.body is ReadableStream or Async Iterables.
      // See https://fetch.spec.whatwg.org/#dom-requestinit-duplex.
      ...requestOptions.body && { duplex: "half" }
    });
  } catch (error) {
    let message = "Unknown Error";
    if (error instanceof Error) {
      if (error.name === "AbortError") {
        error.status = 500;
        throw error;
      }
      message = error.message;
      if (error.name === "TypeError" && "cause" in error) {
        if (error.cause instanceof Error) {
          message = error.cause.message;
        } else if (typeof error.cause === "string") {
          message = error.cause;
        }
      }
    }
    const requestError = new RequestError(message, 500, {
      request: requestOptions
    });
    requestError.cause = error;
    throw requestError;
  }
  const status = fetchResponse.status;
  const url = fetchResponse.url;
  const responseHeaders = Object.fromEntries(fetchResponse.headers);
  const octokitResponse = {
    url,
    status,
    headers: responseHeaders,
    data: ""
  };
  if ("deprecation" in responseHeaders) {
    const matches = responseHeaders.link && responseHeaders.link.match(/<([^<>]+)>; rel="deprecation"/);
    const deprecationLink = matches && matches.pop();
    log.warn(
      `[@octokit/request] "${requestOptions.method} ${requestOptions.url}" is deprecated. It is scheduled to be removed on ${responseHeaders.sunset}${deprecationLink ? `. See ${deprecationLink}` : ""}`
    );
  }
  if (status === 204 || status === 205) {
    return octokitResponse;
  }
  if (requestOptions.method === "HEAD") {
    if (status < 400) {
      return octokitResponse;
    }
    throw new RequestError(fetchResponse.statusText, status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status === 304) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError("Not modified", status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status >= 400) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError(toErrorMessage(octokitResponse.data), status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  octokitResponse.data = parseSuccessResponseBody ? await getResponseData(fetchResponse) : fetchResponse.body;
  return octokitResponse;
}
async function getResponseData(response) {
  const contentType = response.headers.get("content-type");
  if (!contentType) {
    return response.text().catch(noop);
  }
  const mimetype = dist_parse(contentType);
  if (isJSONResponse(mimetype)) {
    let text = "";
    try {
      text = await response.text();
      return JSONParse(text);
    } catch (err) {
      return text;
    }
  } else if (mimetype.type.startsWith("text/") || // `application/octet-stream` is the canonical "arbitrary binary" type
  // (RFC 2046) and must never be decoded as text, even when the response
  // carries a (misleading) `charset=utf-8` parameter — see #751.
  mimetype.parameters.charset?.toLowerCase() === "utf-8" && mimetype.type !== "application/octet-stream") {
    return response.text().catch(noop);
  } else {
    return response.arrayBuffer().catch(
      /* v8 ignore next -- @preserve */
      () => new ArrayBuffer(0)
    );
  }
}
function isJSONResponse(mimetype) {
  return mimetype.type === "application/json" || mimetype.type === "application/graphql-response+json" || mimetype.type === "application/scim+json";
}
function toErrorMessage(data) {
  if (typeof data === "string") {
    return data;
  }
  if (data instanceof ArrayBuffer) {
    return "Unknown error";
  }
  if (typeof data === "object" && data !== null && "message" in data) {
    const objectData = data;
    const suffix = "documentation_url" in objectData ? ` - ${objectData.documentation_url}` : "";
    return Array.isArray(objectData.errors) ? `${objectData.message}: ${objectData.errors.map((v) => JSONStringify(v)).join(", ")}${suffix}` : `${objectData.message}${suffix}`;
  }
  return `Unknown error: ${JSONStringify(data)}`;
}

// pkg/dist-src/with-defaults.js
function dist_bundle_withDefaults(oldEndpoint, newDefaults) {
  const endpoint2 = oldEndpoint.defaults(newDefaults);
  const newApi = function(route, parameters) {
    const endpointOptions = endpoint2.merge(route, parameters);
    if (!endpointOptions.request || !endpointOptions.request.hook) {
      return fetchWrapper(endpoint2.parse(endpointOptions));
    }
    const request2 = (route2, parameters2) => {
      return fetchWrapper(
        endpoint2.parse(endpoint2.merge(route2, parameters2))
      );
    };
    Object.assign(request2, {
      endpoint: endpoint2,
      defaults: dist_bundle_withDefaults.bind(null, endpoint2)
    });
    return endpointOptions.request.hook(request2, endpointOptions);
  };
  return Object.assign(newApi, {
    endpoint: endpoint2,
    defaults: dist_bundle_withDefaults.bind(null, endpoint2)
  });
}

// pkg/dist-src/index.js
var request = dist_bundle_withDefaults(endpoint, defaults_default);

/* v8 ignore next -- @preserve */
/* v8 ignore else -- @preserve */

;// CONCATENATED MODULE: ./node_modules/@octokit/graphql/dist-bundle/index.js
// pkg/dist-src/index.js



// pkg/dist-src/version.js
var graphql_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/with-defaults.js


// pkg/dist-src/graphql.js


// pkg/dist-src/error.js
function _buildMessageForResponseErrors(data) {
  return `Request failed due to following response errors:
` + data.errors.map((e) => ` - ${e.message}`).join("\n");
}
var GraphqlResponseError = class extends Error {
  constructor(request2, headers, response) {
    super(_buildMessageForResponseErrors(response));
    this.request = request2;
    this.headers = headers;
    this.response = response;
    this.errors = response.errors;
    this.data = response.data;
    if (Error.captureStackTrace) {
      Error.captureStackTrace(this, this.constructor);
    }
  }
  request;
  headers;
  response;
  name = "GraphqlResponseError";
  errors;
  data;
};

// pkg/dist-src/graphql.js
var NON_VARIABLE_OPTIONS = [
  "method",
  "baseUrl",
  "url",
  "headers",
  "request",
  "query",
  "mediaType",
  "operationName"
];
var FORBIDDEN_VARIABLE_OPTIONS = ["query", "method", "url"];
var GHES_V3_SUFFIX_REGEX = /\/api\/v3\/?$/;
function graphql(request2, query, options) {
  if (options) {
    if (typeof query === "string" && "query" in options) {
      return Promise.reject(
        new Error(`[@octokit/graphql] "query" cannot be used as variable name`)
      );
    }
    for (const key in options) {
      if (!FORBIDDEN_VARIABLE_OPTIONS.includes(key)) continue;
      return Promise.reject(
        new Error(
          `[@octokit/graphql] "${key}" cannot be used as variable name`
        )
      );
    }
  }
  const parsedOptions = typeof query === "string" ? Object.assign({ query }, options) : query;
  const requestOptions = Object.keys(
    parsedOptions
  ).reduce((result, key) => {
    if (NON_VARIABLE_OPTIONS.includes(key)) {
      result[key] = parsedOptions[key];
      return result;
    }
    if (!result.variables) {
      result.variables = {};
    }
    result.variables[key] = parsedOptions[key];
    return result;
  }, {});
  const baseUrl = parsedOptions.baseUrl || request2.endpoint.DEFAULTS.baseUrl;
  if (GHES_V3_SUFFIX_REGEX.test(baseUrl)) {
    requestOptions.url = baseUrl.replace(GHES_V3_SUFFIX_REGEX, "/api/graphql");
  }
  return request2(requestOptions).then((response) => {
    if (response.data.errors) {
      const headers = {};
      for (const key of Object.keys(response.headers)) {
        headers[key] = response.headers[key];
      }
      throw new GraphqlResponseError(
        requestOptions,
        headers,
        response.data
      );
    }
    return response.data.data;
  });
}

// pkg/dist-src/with-defaults.js
function graphql_dist_bundle_withDefaults(request2, newDefaults) {
  const newRequest = request2.defaults(newDefaults);
  const newApi = (query, options) => {
    return graphql(newRequest, query, options);
  };
  return Object.assign(newApi, {
    defaults: graphql_dist_bundle_withDefaults.bind(null, newRequest),
    endpoint: newRequest.endpoint
  });
}

// pkg/dist-src/index.js
var graphql2 = graphql_dist_bundle_withDefaults(request, {
  headers: {
    "user-agent": `octokit-graphql.js/${graphql_dist_bundle_VERSION} ${getUserAgent()}`
  },
  method: "POST",
  url: "/graphql"
});
function withCustomRequest(customRequest) {
  return graphql_dist_bundle_withDefaults(customRequest, {
    method: "POST",
    url: "/graphql"
  });
}

/* v8 ignore if -- @preserve */

;// CONCATENATED MODULE: ./node_modules/@octokit/auth-token/dist-bundle/index.js
// pkg/dist-src/is-jwt.js
var b64url = "(?:[a-zA-Z0-9_-]+)";
var sep = "\\.";
var jwtRE = new RegExp(`^${b64url}${sep}${b64url}${sep}${b64url}$`);
var isJWT = jwtRE.test.bind(jwtRE);

// pkg/dist-src/auth.js
async function auth(token) {
  const isApp = isJWT(token);
  const isInstallation = token.startsWith("v1.") || token.startsWith("ghs_");
  const isUserToServer = token.startsWith("ghu_");
  const tokenType = isApp ? "app" : isInstallation ? "installation" : isUserToServer ? "user-to-server" : "oauth";
  return {
    type: "token",
    token,
    tokenType
  };
}

// pkg/dist-src/with-authorization-prefix.js
function withAuthorizationPrefix(token) {
  if (token.split(/\./).length === 3) {
    return `bearer ${token}`;
  }
  return `token ${token}`;
}

// pkg/dist-src/hook.js
async function hook(token, request, route, parameters) {
  const endpoint = request.endpoint.merge(
    route,
    parameters
  );
  endpoint.headers.authorization = withAuthorizationPrefix(token);
  return request(endpoint);
}

// pkg/dist-src/index.js
var createTokenAuth = function createTokenAuth2(token) {
  if (!token) {
    throw new Error("[@octokit/auth-token] No token passed to createTokenAuth");
  }
  if (typeof token !== "string") {
    throw new Error(
      "[@octokit/auth-token] Token passed to createTokenAuth is not a string"
    );
  }
  token = token.replace(/^(token|bearer) +/i, "");
  return Object.assign(auth.bind(null, token), {
    hook: hook.bind(null, token)
  });
};


;// CONCATENATED MODULE: ./node_modules/@octokit/core/dist-src/version.js
const version_VERSION = "7.0.8";


;// CONCATENATED MODULE: ./node_modules/@octokit/core/dist-src/index.js






const dist_src_noop = () => {
};
const consoleWarn = console.warn.bind(console);
const consoleError = console.error.bind(console);
function createLogger(logger = {}) {
  if (typeof logger.debug !== "function") {
    logger.debug = dist_src_noop;
  }
  if (typeof logger.info !== "function") {
    logger.info = dist_src_noop;
  }
  if (typeof logger.warn !== "function") {
    logger.warn = consoleWarn;
  }
  if (typeof logger.error !== "function") {
    logger.error = consoleError;
  }
  return logger;
}
const userAgentTrail = `octokit-core.js/${version_VERSION} ${getUserAgent()}`;
class Octokit {
  static VERSION = version_VERSION;
  static defaults(defaults) {
    const OctokitWithDefaults = class extends this {
      constructor(...args) {
        const options = args[0] || {};
        if (typeof defaults === "function") {
          super(defaults(options));
          return;
        }
        super(
          Object.assign(
            {},
            defaults,
            options,
            options.userAgent && defaults.userAgent ? {
              userAgent: `${options.userAgent} ${defaults.userAgent}`
            } : null
          )
        );
      }
    };
    return OctokitWithDefaults;
  }
  static plugins = [];
  /**
   * Attach a plugin (or many) to your Octokit instance.
   *
   * @example
   * const API = Octokit.plugin(plugin1, plugin2, plugin3, ...)
   */
  static plugin(...newPlugins) {
    const currentPlugins = this.plugins;
    const NewOctokit = class extends this {
      static plugins = currentPlugins.concat(
        newPlugins.filter((plugin) => !currentPlugins.includes(plugin))
      );
    };
    return NewOctokit;
  }
  constructor(options = {}) {
    const hook = new before_after_hook.Collection();
    const requestDefaults = {
      baseUrl: request.endpoint.DEFAULTS.baseUrl,
      headers: {},
      request: Object.assign({}, options.request, {
        // @ts-ignore internal usage only, no need to type
        hook: hook.bind(null, "request")
      }),
      mediaType: {
        previews: [],
        format: ""
      }
    };
    requestDefaults.headers["user-agent"] = options.userAgent ? `${options.userAgent} ${userAgentTrail}` : userAgentTrail;
    if (options.baseUrl) {
      requestDefaults.baseUrl = options.baseUrl;
    }
    if (options.previews) {
      requestDefaults.mediaType.previews = options.previews;
    }
    if (options.timeZone) {
      requestDefaults.headers["time-zone"] = options.timeZone;
    }
    this.request = request.defaults(requestDefaults);
    this.graphql = withCustomRequest(this.request).defaults(requestDefaults);
    this.log = createLogger(options.log);
    this.hook = hook;
    if (!options.authStrategy) {
      if (!options.auth) {
        this.auth = async () => ({
          type: "unauthenticated"
        });
      } else {
        const auth = createTokenAuth(options.auth);
        hook.wrap("request", auth.hook);
        this.auth = auth;
      }
    } else {
      const { authStrategy, ...otherOptions } = options;
      const auth = authStrategy(
        Object.assign(
          {
            request: this.request,
            log: this.log,
            // we pass the current octokit instance as well as its constructor options
            // to allow for authentication strategies that return a new octokit instance
            // that shares the same internal state as the current one. The original
            // requirement for this was the "event-octokit" authentication strategy
            // of https://github.com/probot/octokit-auth-probot.
            octokit: this,
            octokitOptions: otherOptions
          },
          options.auth
        )
      );
      hook.wrap("request", auth.hook);
      this.auth = auth;
    }
    const classConstructor = this.constructor;
    for (let i = 0; i < classConstructor.plugins.length; ++i) {
      Object.assign(this, classConstructor.plugins[i](this, options));
    }
  }
  // assigned during constructor
  request;
  graphql;
  log;
  hook;
  // TODO: type `octokit.auth` based on passed options.authStrategy
  auth;
}


;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js
const dist_src_version_VERSION = "17.0.0";

//# sourceMappingURL=version.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js
const Endpoints = {
  actions: {
    addCustomLabelsToSelfHostedRunnerForOrg: [
      "POST /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    addCustomLabelsToSelfHostedRunnerForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    addRepoAccessToSelfHostedRunnerGroupInOrg: [
      "PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    approveWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"
    ],
    cancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"
    ],
    createEnvironmentVariable: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    createHostedRunnerForOrg: ["POST /orgs/{org}/actions/hosted-runners"],
    createOrUpdateEnvironmentSecret: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    createOrUpdateOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}"],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    createOrgVariable: ["POST /orgs/{org}/actions/variables"],
    createRegistrationTokenForOrg: [
      "POST /orgs/{org}/actions/runners/registration-token"
    ],
    createRegistrationTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/registration-token"
    ],
    createRemoveTokenForOrg: ["POST /orgs/{org}/actions/runners/remove-token"],
    createRemoveTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/remove-token"
    ],
    createRepoVariable: ["POST /repos/{owner}/{repo}/actions/variables"],
    createWorkflowDispatch: [
      "POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"
    ],
    deleteActionsCacheById: [
      "DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}"
    ],
    deleteActionsCacheByKey: [
      "DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"
    ],
    deleteArtifact: [
      "DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"
    ],
    deleteCustomImageFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    deleteCustomImageVersionFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    deleteEnvironmentSecret: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    deleteEnvironmentVariable: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    deleteHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/actions/secrets/{secret_name}"],
    deleteOrgVariable: ["DELETE /orgs/{org}/actions/variables/{name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    deleteRepoVariable: [
      "DELETE /repos/{owner}/{repo}/actions/variables/{name}"
    ],
    deleteSelfHostedRunnerFromOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}"
    ],
    deleteSelfHostedRunnerFromRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    deleteWorkflowRun: ["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"],
    deleteWorkflowRunLogs: [
      "DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    disableSelectedRepositoryGithubActionsOrganization: [
      "DELETE /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    disableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"
    ],
    downloadArtifact: [
      "GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}"
    ],
    downloadJobLogsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"
    ],
    downloadWorkflowRunAttemptLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/logs"
    ],
    downloadWorkflowRunLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    enableSelectedRepositoryGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    enableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"
    ],
    forceCancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/force-cancel"
    ],
    generateRunnerJitconfigForOrg: [
      "POST /orgs/{org}/actions/runners/generate-jitconfig"
    ],
    generateRunnerJitconfigForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"
    ],
    getActionsCacheList: ["GET /repos/{owner}/{repo}/actions/caches"],
    getActionsCacheUsage: ["GET /repos/{owner}/{repo}/actions/cache/usage"],
    getActionsCacheUsageByRepoForOrg: [
      "GET /orgs/{org}/actions/cache/usage-by-repository"
    ],
    getActionsCacheUsageForOrg: ["GET /orgs/{org}/actions/cache/usage"],
    getAllowedActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/selected-actions"
    ],
    getAllowedActionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    getArtifact: ["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],
    getCustomImageForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    getCustomImageVersionForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    getCustomOidcSubClaimForRepo: [
      "GET /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    getEnvironmentPublicKey: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"
    ],
    getEnvironmentSecret: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    getEnvironmentVariable: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    getGithubActionsDefaultWorkflowPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions/workflow"
    ],
    getGithubActionsDefaultWorkflowPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    getGithubActionsPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions"
    ],
    getGithubActionsPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions"
    ],
    getHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    getHostedRunnersGithubOwnedImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/github-owned"
    ],
    getHostedRunnersLimitsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/limits"
    ],
    getHostedRunnersMachineSpecsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/machine-sizes"
    ],
    getHostedRunnersPartnerImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/partner"
    ],
    getHostedRunnersPlatformsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/platforms"
    ],
    getJobForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],
    getOrgPublicKey: ["GET /orgs/{org}/actions/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/actions/secrets/{secret_name}"],
    getOrgVariable: ["GET /orgs/{org}/actions/variables/{name}"],
    getPendingDeploymentsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    getRepoPermissions: [
      "GET /repos/{owner}/{repo}/actions/permissions",
      {},
      { renamed: ["actions", "getGithubActionsPermissionsRepository"] }
    ],
    getRepoPublicKey: ["GET /repos/{owner}/{repo}/actions/secrets/public-key"],
    getRepoSecret: ["GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
    getRepoVariable: ["GET /repos/{owner}/{repo}/actions/variables/{name}"],
    getReviewsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"
    ],
    getSelfHostedRunnerForOrg: ["GET /orgs/{org}/actions/runners/{runner_id}"],
    getSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    getWorkflow: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}"],
    getWorkflowAccessToRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/access"
    ],
    getWorkflowRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],
    getWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"
    ],
    getWorkflowRunUsage: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"
    ],
    getWorkflowUsage: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/timing"
    ],
    listArtifactsForRepo: ["GET /repos/{owner}/{repo}/actions/artifacts"],
    listCustomImageVersionsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions"
    ],
    listCustomImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom"
    ],
    listEnvironmentSecrets: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"
    ],
    listEnvironmentVariables: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    listGithubHostedRunnersInGroupForOrg: [
      "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners"
    ],
    listHostedRunnersForOrg: ["GET /orgs/{org}/actions/hosted-runners"],
    listJobsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"
    ],
    listJobsForWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"
    ],
    listLabelsForSelfHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    listLabelsForSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    listOrgSecrets: ["GET /orgs/{org}/actions/secrets"],
    listOrgVariables: ["GET /orgs/{org}/actions/variables"],
    listRepoOrganizationSecrets: [
      "GET /repos/{owner}/{repo}/actions/organization-secrets"
    ],
    listRepoOrganizationVariables: [
      "GET /repos/{owner}/{repo}/actions/organization-variables"
    ],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/actions/secrets"],
    listRepoVariables: ["GET /repos/{owner}/{repo}/actions/variables"],
    listRepoWorkflows: ["GET /repos/{owner}/{repo}/actions/workflows"],
    listRunnerApplicationsForOrg: ["GET /orgs/{org}/actions/runners/downloads"],
    listRunnerApplicationsForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/downloads"
    ],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    listSelectedReposForOrgVariable: [
      "GET /orgs/{org}/actions/variables/{name}/repositories"
    ],
    listSelectedRepositoriesEnabledGithubActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/repositories"
    ],
    listSelfHostedRunnersForOrg: ["GET /orgs/{org}/actions/runners"],
    listSelfHostedRunnersForRepo: ["GET /repos/{owner}/{repo}/actions/runners"],
    listWorkflowRunArtifacts: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"
    ],
    listWorkflowRuns: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"
    ],
    listWorkflowRunsForRepo: ["GET /repos/{owner}/{repo}/actions/runs"],
    reRunJobForWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun"
    ],
    reRunWorkflow: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],
    reRunWorkflowFailedJobs: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    removeCustomLabelFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeCustomLabelFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgVariable: [
      "DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    reviewCustomGatesForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"
    ],
    reviewPendingDeploymentsForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    setAllowedActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/selected-actions"
    ],
    setAllowedActionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    setCustomLabelsForSelfHostedRunnerForOrg: [
      "PUT /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    setCustomLabelsForSelfHostedRunnerForRepo: [
      "PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    setCustomOidcSubClaimForRepo: [
      "PUT /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    setGithubActionsDefaultWorkflowPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/workflow"
    ],
    setGithubActionsDefaultWorkflowPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    setGithubActionsPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions"
    ],
    setGithubActionsPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories"
    ],
    setSelectedRepositoriesEnabledGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories"
    ],
    setWorkflowAccessToRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/access"
    ],
    updateEnvironmentVariable: [
      "PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    updateHostedRunnerForOrg: [
      "PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    updateOrgVariable: ["PATCH /orgs/{org}/actions/variables/{name}"],
    updateRepoVariable: [
      "PATCH /repos/{owner}/{repo}/actions/variables/{name}"
    ]
  },
  activity: {
    checkRepoIsStarredByAuthenticatedUser: ["GET /user/starred/{owner}/{repo}"],
    deleteRepoSubscription: ["DELETE /repos/{owner}/{repo}/subscription"],
    deleteThreadSubscription: [
      "DELETE /notifications/threads/{thread_id}/subscription"
    ],
    getFeeds: ["GET /feeds"],
    getRepoSubscription: ["GET /repos/{owner}/{repo}/subscription"],
    getThread: ["GET /notifications/threads/{thread_id}"],
    getThreadSubscriptionForAuthenticatedUser: [
      "GET /notifications/threads/{thread_id}/subscription"
    ],
    listEventsForAuthenticatedUser: ["GET /users/{username}/events"],
    listNotificationsForAuthenticatedUser: ["GET /notifications"],
    listOrgEventsForAuthenticatedUser: [
      "GET /users/{username}/events/orgs/{org}"
    ],
    listPublicEvents: ["GET /events"],
    listPublicEventsForRepoNetwork: ["GET /networks/{owner}/{repo}/events"],
    listPublicEventsForUser: ["GET /users/{username}/events/public"],
    listPublicOrgEvents: ["GET /orgs/{org}/events"],
    listReceivedEventsForUser: ["GET /users/{username}/received_events"],
    listReceivedPublicEventsForUser: [
      "GET /users/{username}/received_events/public"
    ],
    listRepoEvents: ["GET /repos/{owner}/{repo}/events"],
    listRepoNotificationsForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/notifications"
    ],
    listReposStarredByAuthenticatedUser: ["GET /user/starred"],
    listReposStarredByUser: ["GET /users/{username}/starred"],
    listReposWatchedByUser: ["GET /users/{username}/subscriptions"],
    listStargazersForRepo: ["GET /repos/{owner}/{repo}/stargazers"],
    listWatchedReposForAuthenticatedUser: ["GET /user/subscriptions"],
    listWatchersForRepo: ["GET /repos/{owner}/{repo}/subscribers"],
    markNotificationsAsRead: ["PUT /notifications"],
    markRepoNotificationsAsRead: ["PUT /repos/{owner}/{repo}/notifications"],
    markThreadAsDone: ["DELETE /notifications/threads/{thread_id}"],
    markThreadAsRead: ["PATCH /notifications/threads/{thread_id}"],
    setRepoSubscription: ["PUT /repos/{owner}/{repo}/subscription"],
    setThreadSubscription: [
      "PUT /notifications/threads/{thread_id}/subscription"
    ],
    starRepoForAuthenticatedUser: ["PUT /user/starred/{owner}/{repo}"],
    unstarRepoForAuthenticatedUser: ["DELETE /user/starred/{owner}/{repo}"]
  },
  apps: {
    addRepoToInstallation: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "addRepoToInstallationForAuthenticatedUser"] }
    ],
    addRepoToInstallationForAuthenticatedUser: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    checkToken: ["POST /applications/{client_id}/token"],
    createFromManifest: ["POST /app-manifests/{code}/conversions"],
    createInstallationAccessToken: [
      "POST /app/installations/{installation_id}/access_tokens"
    ],
    deleteAuthorization: ["DELETE /applications/{client_id}/grant"],
    deleteInstallation: ["DELETE /app/installations/{installation_id}"],
    deleteToken: ["DELETE /applications/{client_id}/token"],
    getAuthenticated: ["GET /app"],
    getBySlug: ["GET /apps/{app_slug}"],
    getInstallation: ["GET /app/installations/{installation_id}"],
    getOrgInstallation: ["GET /orgs/{org}/installation"],
    getRepoInstallation: ["GET /repos/{owner}/{repo}/installation"],
    getSubscriptionPlanForAccount: [
      "GET /marketplace_listing/accounts/{account_id}"
    ],
    getSubscriptionPlanForAccountStubbed: [
      "GET /marketplace_listing/stubbed/accounts/{account_id}"
    ],
    getUserInstallation: ["GET /users/{username}/installation"],
    getWebhookConfigForApp: ["GET /app/hook/config"],
    getWebhookDelivery: ["GET /app/hook/deliveries/{delivery_id}"],
    listAccountsForPlan: ["GET /marketplace_listing/plans/{plan_id}/accounts"],
    listAccountsForPlanStubbed: [
      "GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"
    ],
    listInstallationReposForAuthenticatedUser: [
      "GET /user/installations/{installation_id}/repositories"
    ],
    listInstallationRequestsForAuthenticatedApp: [
      "GET /app/installation-requests"
    ],
    listInstallations: ["GET /app/installations"],
    listInstallationsForAuthenticatedUser: ["GET /user/installations"],
    listPlans: ["GET /marketplace_listing/plans"],
    listPlansStubbed: ["GET /marketplace_listing/stubbed/plans"],
    listReposAccessibleToInstallation: ["GET /installation/repositories"],
    listSubscriptionsForAuthenticatedUser: ["GET /user/marketplace_purchases"],
    listSubscriptionsForAuthenticatedUserStubbed: [
      "GET /user/marketplace_purchases/stubbed"
    ],
    listWebhookDeliveries: ["GET /app/hook/deliveries"],
    redeliverWebhookDelivery: [
      "POST /app/hook/deliveries/{delivery_id}/attempts"
    ],
    removeRepoFromInstallation: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "removeRepoFromInstallationForAuthenticatedUser"] }
    ],
    removeRepoFromInstallationForAuthenticatedUser: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    resetToken: ["PATCH /applications/{client_id}/token"],
    revokeInstallationAccessToken: ["DELETE /installation/token"],
    scopeToken: ["POST /applications/{client_id}/token/scoped"],
    suspendInstallation: ["PUT /app/installations/{installation_id}/suspended"],
    unsuspendInstallation: [
      "DELETE /app/installations/{installation_id}/suspended"
    ],
    updateWebhookConfigForApp: ["PATCH /app/hook/config"]
  },
  billing: {
    getGithubActionsBillingOrg: ["GET /orgs/{org}/settings/billing/actions"],
    getGithubActionsBillingUser: [
      "GET /users/{username}/settings/billing/actions"
    ],
    getGithubBillingPremiumRequestUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/premium_request/usage"
    ],
    getGithubBillingPremiumRequestUsageReportUser: [
      "GET /users/{username}/settings/billing/premium_request/usage"
    ],
    getGithubBillingUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/usage"
    ],
    getGithubBillingUsageReportUser: [
      "GET /users/{username}/settings/billing/usage"
    ],
    getGithubPackagesBillingOrg: ["GET /orgs/{org}/settings/billing/packages"],
    getGithubPackagesBillingUser: [
      "GET /users/{username}/settings/billing/packages"
    ],
    getSharedStorageBillingOrg: [
      "GET /orgs/{org}/settings/billing/shared-storage"
    ],
    getSharedStorageBillingUser: [
      "GET /users/{username}/settings/billing/shared-storage"
    ]
  },
  campaigns: {
    createCampaign: ["POST /orgs/{org}/campaigns"],
    deleteCampaign: ["DELETE /orgs/{org}/campaigns/{campaign_number}"],
    getCampaignSummary: ["GET /orgs/{org}/campaigns/{campaign_number}"],
    listOrgCampaigns: ["GET /orgs/{org}/campaigns"],
    updateCampaign: ["PATCH /orgs/{org}/campaigns/{campaign_number}"]
  },
  checks: {
    create: ["POST /repos/{owner}/{repo}/check-runs"],
    createSuite: ["POST /repos/{owner}/{repo}/check-suites"],
    get: ["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],
    getSuite: ["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],
    listAnnotations: [
      "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations"
    ],
    listForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],
    listForSuite: [
      "GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"
    ],
    listSuitesForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-suites"],
    rerequestRun: [
      "POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"
    ],
    rerequestSuite: [
      "POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/rerequest"
    ],
    setSuitesPreferences: [
      "PATCH /repos/{owner}/{repo}/check-suites/preferences"
    ],
    update: ["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]
  },
  codeScanning: {
    commitAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"
    ],
    createAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    createVariantAnalysis: [
      "POST /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses"
    ],
    deleteAnalysis: [
      "DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"
    ],
    deleteCodeqlDatabase: [
      "DELETE /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",
      {},
      { renamedParameters: { alert_id: "alert_number" } }
    ],
    getAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}"
    ],
    getAutofix: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    getCodeqlDatabase: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getDefaultSetup: ["GET /repos/{owner}/{repo}/code-scanning/default-setup"],
    getSarif: ["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],
    getVariantAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"
    ],
    getVariantAnalysisRepoTask: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}/repos/{repo_owner}/{repo_name}"
    ],
    listAlertInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/code-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/code-scanning/alerts"],
    listAlertsInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
      {},
      { renamed: ["codeScanning", "listAlertInstances"] }
    ],
    listCodeqlDatabases: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases"
    ],
    listRecentAnalyses: ["GET /repos/{owner}/{repo}/code-scanning/analyses"],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}"
    ],
    updateDefaultSetup: [
      "PATCH /repos/{owner}/{repo}/code-scanning/default-setup"
    ],
    uploadSarif: ["POST /repos/{owner}/{repo}/code-scanning/sarifs"]
  },
  codeSecurity: {
    attachConfiguration: [
      "POST /orgs/{org}/code-security/configurations/{configuration_id}/attach"
    ],
    attachEnterpriseConfiguration: [
      "POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"
    ],
    createConfiguration: ["POST /orgs/{org}/code-security/configurations"],
    createConfigurationForEnterprise: [
      "POST /enterprises/{enterprise}/code-security/configurations"
    ],
    deleteConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    deleteConfigurationForEnterprise: [
      "DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    detachConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/detach"
    ],
    getConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    getConfigurationForRepository: [
      "GET /repos/{owner}/{repo}/code-security-configuration"
    ],
    getConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations"
    ],
    getConfigurationsForOrg: ["GET /orgs/{org}/code-security/configurations"],
    getDefaultConfigurations: [
      "GET /orgs/{org}/code-security/configurations/defaults"
    ],
    getDefaultConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/defaults"
    ],
    getRepositoriesForConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"
    ],
    getRepositoriesForEnterpriseConfiguration: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories"
    ],
    getSingleConfigurationForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    setConfigurationAsDefault: [
      "PUT /orgs/{org}/code-security/configurations/{configuration_id}/defaults"
    ],
    setConfigurationAsDefaultForEnterprise: [
      "PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"
    ],
    updateConfiguration: [
      "PATCH /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    updateEnterpriseConfiguration: [
      "PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ]
  },
  codesOfConduct: {
    getAllCodesOfConduct: ["GET /codes_of_conduct"],
    getConductCode: ["GET /codes_of_conduct/{key}"]
  },
  codespaces: {
    addRepositoryForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    checkPermissionsForDevcontainer: [
      "GET /repos/{owner}/{repo}/codespaces/permissions_check"
    ],
    codespaceMachinesForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/machines"
    ],
    createForAuthenticatedUser: ["POST /user/codespaces"],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}"
    ],
    createWithPrForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"
    ],
    createWithRepoForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/codespaces"
    ],
    deleteForAuthenticatedUser: ["DELETE /user/codespaces/{codespace_name}"],
    deleteFromOrganization: [
      "DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    deleteSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}"
    ],
    exportForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/exports"
    ],
    getCodespacesForUserInOrg: [
      "GET /orgs/{org}/members/{username}/codespaces"
    ],
    getExportDetailsForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/exports/{export_id}"
    ],
    getForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/codespaces/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/codespaces/secrets/{secret_name}"],
    getPublicKeyForAuthenticatedUser: [
      "GET /user/codespaces/secrets/public-key"
    ],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    getSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}"
    ],
    listDevcontainersInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/devcontainers"
    ],
    listForAuthenticatedUser: ["GET /user/codespaces"],
    listInOrganization: [
      "GET /orgs/{org}/codespaces",
      {},
      { renamedParameters: { org_id: "org" } }
    ],
    listInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces"
    ],
    listOrgSecrets: ["GET /orgs/{org}/codespaces/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/codespaces/secrets"],
    listRepositoriesForSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}/repositories"
    ],
    listSecretsForAuthenticatedUser: ["GET /user/codespaces/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    preFlightWithRepoForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/new"
    ],
    publishForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/publish"
    ],
    removeRepositoryForSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repoMachinesForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/machines"
    ],
    setRepositoriesForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    startForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/start"],
    stopForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/stop"],
    stopInOrganization: [
      "POST /orgs/{org}/members/{username}/codespaces/{codespace_name}/stop"
    ],
    updateForAuthenticatedUser: ["PATCH /user/codespaces/{codespace_name}"]
  },
  copilot: {
    addCopilotSeatsForTeams: [
      "POST /orgs/{org}/copilot/billing/selected_teams"
    ],
    addCopilotSeatsForUsers: [
      "POST /orgs/{org}/copilot/billing/selected_users"
    ],
    cancelCopilotSeatAssignmentForTeams: [
      "DELETE /orgs/{org}/copilot/billing/selected_teams"
    ],
    cancelCopilotSeatAssignmentForUsers: [
      "DELETE /orgs/{org}/copilot/billing/selected_users"
    ],
    copilotMetricsForOrganization: ["GET /orgs/{org}/copilot/metrics"],
    copilotMetricsForTeam: ["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],
    getCopilotOrganizationDetails: ["GET /orgs/{org}/copilot/billing"],
    getCopilotSeatDetailsForUser: [
      "GET /orgs/{org}/members/{username}/copilot"
    ],
    listCopilotSeats: ["GET /orgs/{org}/copilot/billing/seats"]
  },
  credentials: { revoke: ["POST /credentials/revoke"] },
  dependabot: {
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    getAlert: ["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],
    getOrgPublicKey: ["GET /orgs/{org}/dependabot/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/dependabot/secrets/{secret_name}"],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    listAlertsForEnterprise: [
      "GET /enterprises/{enterprise}/dependabot/alerts"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/dependabot/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/dependabot/alerts"],
    listOrgSecrets: ["GET /orgs/{org}/dependabot/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/dependabot/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repositoryAccessForOrg: [
      "GET /organizations/{org}/dependabot/repository-access"
    ],
    setRepositoryAccessDefaultLevel: [
      "PUT /organizations/{org}/dependabot/repository-access/default-level"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"
    ],
    updateRepositoryAccessForOrg: [
      "PATCH /organizations/{org}/dependabot/repository-access"
    ]
  },
  dependencyGraph: {
    createRepositorySnapshot: [
      "POST /repos/{owner}/{repo}/dependency-graph/snapshots"
    ],
    diffRange: [
      "GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"
    ],
    exportSbom: ["GET /repos/{owner}/{repo}/dependency-graph/sbom"]
  },
  emojis: { get: ["GET /emojis"] },
  enterpriseTeamMemberships: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"
    ],
    get: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    list: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],
    remove: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ]
  },
  enterpriseTeamOrganizations: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/remove"
    ],
    delete: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignment: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignments: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"
    ]
  },
  enterpriseTeams: {
    create: ["POST /enterprises/{enterprise}/teams"],
    delete: ["DELETE /enterprises/{enterprise}/teams/{team_slug}"],
    get: ["GET /enterprises/{enterprise}/teams/{team_slug}"],
    list: ["GET /enterprises/{enterprise}/teams"],
    update: ["PATCH /enterprises/{enterprise}/teams/{team_slug}"]
  },
  gists: {
    checkIsStarred: ["GET /gists/{gist_id}/star"],
    create: ["POST /gists"],
    createComment: ["POST /gists/{gist_id}/comments"],
    delete: ["DELETE /gists/{gist_id}"],
    deleteComment: ["DELETE /gists/{gist_id}/comments/{comment_id}"],
    fork: ["POST /gists/{gist_id}/forks"],
    get: ["GET /gists/{gist_id}"],
    getComment: ["GET /gists/{gist_id}/comments/{comment_id}"],
    getRevision: ["GET /gists/{gist_id}/{sha}"],
    list: ["GET /gists"],
    listComments: ["GET /gists/{gist_id}/comments"],
    listCommits: ["GET /gists/{gist_id}/commits"],
    listForUser: ["GET /users/{username}/gists"],
    listForks: ["GET /gists/{gist_id}/forks"],
    listPublic: ["GET /gists/public"],
    listStarred: ["GET /gists/starred"],
    star: ["PUT /gists/{gist_id}/star"],
    unstar: ["DELETE /gists/{gist_id}/star"],
    update: ["PATCH /gists/{gist_id}"],
    updateComment: ["PATCH /gists/{gist_id}/comments/{comment_id}"]
  },
  git: {
    createBlob: ["POST /repos/{owner}/{repo}/git/blobs"],
    createCommit: ["POST /repos/{owner}/{repo}/git/commits"],
    createRef: ["POST /repos/{owner}/{repo}/git/refs"],
    createTag: ["POST /repos/{owner}/{repo}/git/tags"],
    createTree: ["POST /repos/{owner}/{repo}/git/trees"],
    deleteRef: ["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],
    getBlob: ["GET /repos/{owner}/{repo}/git/blobs/{file_sha}"],
    getCommit: ["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],
    getRef: ["GET /repos/{owner}/{repo}/git/ref/{ref}"],
    getTag: ["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],
    getTree: ["GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],
    listMatchingRefs: ["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],
    updateRef: ["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]
  },
  gitignore: {
    getAllTemplates: ["GET /gitignore/templates"],
    getTemplate: ["GET /gitignore/templates/{name}"]
  },
  hostedCompute: {
    createNetworkConfigurationForOrg: [
      "POST /orgs/{org}/settings/network-configurations"
    ],
    deleteNetworkConfigurationFromOrg: [
      "DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkConfigurationForOrg: [
      "GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkSettingsForOrg: [
      "GET /orgs/{org}/settings/network-settings/{network_settings_id}"
    ],
    listNetworkConfigurationsForOrg: [
      "GET /orgs/{org}/settings/network-configurations"
    ],
    updateNetworkConfigurationForOrg: [
      "PATCH /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ]
  },
  interactions: {
    getRestrictionsForAuthenticatedUser: ["GET /user/interaction-limits"],
    getRestrictionsForOrg: ["GET /orgs/{org}/interaction-limits"],
    getRestrictionsForRepo: ["GET /repos/{owner}/{repo}/interaction-limits"],
    getRestrictionsForYourPublicRepos: [
      "GET /user/interaction-limits",
      {},
      { renamed: ["interactions", "getRestrictionsForAuthenticatedUser"] }
    ],
    removeRestrictionsForAuthenticatedUser: ["DELETE /user/interaction-limits"],
    removeRestrictionsForOrg: ["DELETE /orgs/{org}/interaction-limits"],
    removeRestrictionsForRepo: [
      "DELETE /repos/{owner}/{repo}/interaction-limits"
    ],
    removeRestrictionsForYourPublicRepos: [
      "DELETE /user/interaction-limits",
      {},
      { renamed: ["interactions", "removeRestrictionsForAuthenticatedUser"] }
    ],
    setRestrictionsForAuthenticatedUser: ["PUT /user/interaction-limits"],
    setRestrictionsForOrg: ["PUT /orgs/{org}/interaction-limits"],
    setRestrictionsForRepo: ["PUT /repos/{owner}/{repo}/interaction-limits"],
    setRestrictionsForYourPublicRepos: [
      "PUT /user/interaction-limits",
      {},
      { renamed: ["interactions", "setRestrictionsForAuthenticatedUser"] }
    ]
  },
  issues: {
    addAssignees: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    addBlockedByDependency: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    addLabels: ["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    addSubIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    checkUserCanBeAssigned: ["GET /repos/{owner}/{repo}/assignees/{assignee}"],
    checkUserCanBeAssignedToIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"
    ],
    create: ["POST /repos/{owner}/{repo}/issues"],
    createComment: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/comments"
    ],
    createLabel: ["POST /repos/{owner}/{repo}/labels"],
    createMilestone: ["POST /repos/{owner}/{repo}/milestones"],
    deleteComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"
    ],
    deleteLabel: ["DELETE /repos/{owner}/{repo}/labels/{name}"],
    deleteMilestone: [
      "DELETE /repos/{owner}/{repo}/milestones/{milestone_number}"
    ],
    get: ["GET /repos/{owner}/{repo}/issues/{issue_number}"],
    getComment: ["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    getEvent: ["GET /repos/{owner}/{repo}/issues/events/{event_id}"],
    getLabel: ["GET /repos/{owner}/{repo}/labels/{name}"],
    getMilestone: ["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],
    getParent: ["GET /repos/{owner}/{repo}/issues/{issue_number}/parent"],
    list: ["GET /issues"],
    listAssignees: ["GET /repos/{owner}/{repo}/assignees"],
    listComments: ["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],
    listCommentsForRepo: ["GET /repos/{owner}/{repo}/issues/comments"],
    listDependenciesBlockedBy: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    listDependenciesBlocking: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking"
    ],
    listEvents: ["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],
    listEventsForRepo: ["GET /repos/{owner}/{repo}/issues/events"],
    listEventsForTimeline: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline"
    ],
    listForAuthenticatedUser: ["GET /user/issues"],
    listForOrg: ["GET /orgs/{org}/issues"],
    listForRepo: ["GET /repos/{owner}/{repo}/issues"],
    listLabelsForMilestone: [
      "GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"
    ],
    listLabelsForRepo: ["GET /repos/{owner}/{repo}/labels"],
    listLabelsOnIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    listMilestones: ["GET /repos/{owner}/{repo}/milestones"],
    listSubIssues: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    lock: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    removeAllLabels: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    removeAssignees: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    removeDependencyBlockedBy: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by/{issue_id}"
    ],
    removeLabel: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"
    ],
    removeSubIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/sub_issue"
    ],
    reprioritizeSubIssue: [
      "PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"
    ],
    setLabels: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    unlock: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    update: ["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],
    updateComment: ["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    updateLabel: ["PATCH /repos/{owner}/{repo}/labels/{name}"],
    updateMilestone: [
      "PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"
    ]
  },
  licenses: {
    get: ["GET /licenses/{license}"],
    getAllCommonlyUsed: ["GET /licenses"],
    getForRepo: ["GET /repos/{owner}/{repo}/license"]
  },
  markdown: {
    render: ["POST /markdown"],
    renderRaw: [
      "POST /markdown/raw",
      { headers: { "content-type": "text/plain; charset=utf-8" } }
    ]
  },
  meta: {
    get: ["GET /meta"],
    getAllVersions: ["GET /versions"],
    getOctocat: ["GET /octocat"],
    getZen: ["GET /zen"],
    root: ["GET /"]
  },
  migrations: {
    deleteArchiveForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/archive"
    ],
    deleteArchiveForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/archive"
    ],
    downloadArchiveForOrg: [
      "GET /orgs/{org}/migrations/{migration_id}/archive"
    ],
    getArchiveForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/archive"
    ],
    getStatusForAuthenticatedUser: ["GET /user/migrations/{migration_id}"],
    getStatusForOrg: ["GET /orgs/{org}/migrations/{migration_id}"],
    listForAuthenticatedUser: ["GET /user/migrations"],
    listForOrg: ["GET /orgs/{org}/migrations"],
    listReposForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/repositories"
    ],
    listReposForOrg: ["GET /orgs/{org}/migrations/{migration_id}/repositories"],
    listReposForUser: [
      "GET /user/migrations/{migration_id}/repositories",
      {},
      { renamed: ["migrations", "listReposForAuthenticatedUser"] }
    ],
    startForAuthenticatedUser: ["POST /user/migrations"],
    startForOrg: ["POST /orgs/{org}/migrations"],
    unlockRepoForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"
    ],
    unlockRepoForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"
    ]
  },
  oidc: {
    getOidcCustomSubTemplateForOrg: [
      "GET /orgs/{org}/actions/oidc/customization/sub"
    ],
    updateOidcCustomSubTemplateForOrg: [
      "PUT /orgs/{org}/actions/oidc/customization/sub"
    ]
  },
  orgs: {
    addSecurityManagerTeam: [
      "PUT /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-manager-team"
      }
    ],
    assignTeamToOrgRole: [
      "PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    assignUserToOrgRole: [
      "PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    blockUser: ["PUT /orgs/{org}/blocks/{username}"],
    cancelInvitation: ["DELETE /orgs/{org}/invitations/{invitation_id}"],
    checkBlockedUser: ["GET /orgs/{org}/blocks/{username}"],
    checkMembershipForUser: ["GET /orgs/{org}/members/{username}"],
    checkPublicMembershipForUser: ["GET /orgs/{org}/public_members/{username}"],
    convertMemberToOutsideCollaborator: [
      "PUT /orgs/{org}/outside_collaborators/{username}"
    ],
    createArtifactStorageRecord: [
      "POST /orgs/{org}/artifacts/metadata/storage-record"
    ],
    createInvitation: ["POST /orgs/{org}/invitations"],
    createIssueType: ["POST /orgs/{org}/issue-types"],
    createWebhook: ["POST /orgs/{org}/hooks"],
    customPropertiesForOrgsCreateOrUpdateOrganizationValues: [
      "PATCH /organizations/{org}/org-properties/values"
    ],
    customPropertiesForOrgsGetOrganizationValues: [
      "GET /organizations/{org}/org-properties/values"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinition: [
      "PUT /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinitions: [
      "PATCH /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationValues: [
      "PATCH /orgs/{org}/properties/values"
    ],
    customPropertiesForReposDeleteOrganizationDefinition: [
      "DELETE /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinition: [
      "GET /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinitions: [
      "GET /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposGetOrganizationValues: [
      "GET /orgs/{org}/properties/values"
    ],
    delete: ["DELETE /orgs/{org}"],
    deleteAttestationsBulk: ["POST /orgs/{org}/attestations/delete-request"],
    deleteAttestationsById: [
      "DELETE /orgs/{org}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /orgs/{org}/attestations/digest/{subject_digest}"
    ],
    deleteIssueType: ["DELETE /orgs/{org}/issue-types/{issue_type_id}"],
    deleteWebhook: ["DELETE /orgs/{org}/hooks/{hook_id}"],
    disableSelectedRepositoryImmutableReleasesOrganization: [
      "DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    enableSelectedRepositoryImmutableReleasesOrganization: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    get: ["GET /orgs/{org}"],
    getImmutableReleasesSettings: [
      "GET /orgs/{org}/settings/immutable-releases"
    ],
    getImmutableReleasesSettingsRepositories: [
      "GET /orgs/{org}/settings/immutable-releases/repositories"
    ],
    getMembershipForAuthenticatedUser: ["GET /user/memberships/orgs/{org}"],
    getMembershipForUser: ["GET /orgs/{org}/memberships/{username}"],
    getOrgRole: ["GET /orgs/{org}/organization-roles/{role_id}"],
    getOrgRulesetHistory: ["GET /orgs/{org}/rulesets/{ruleset_id}/history"],
    getOrgRulesetVersion: [
      "GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getWebhook: ["GET /orgs/{org}/hooks/{hook_id}"],
    getWebhookConfigForOrg: ["GET /orgs/{org}/hooks/{hook_id}/config"],
    getWebhookDelivery: [
      "GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    list: ["GET /organizations"],
    listAppInstallations: ["GET /orgs/{org}/installations"],
    listArtifactStorageRecords: [
      "GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"
    ],
    listAttestationRepositories: ["GET /orgs/{org}/attestations/repositories"],
    listAttestations: ["GET /orgs/{org}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedUsers: ["GET /orgs/{org}/blocks"],
    listFailedInvitations: ["GET /orgs/{org}/failed_invitations"],
    listForAuthenticatedUser: ["GET /user/orgs"],
    listForUser: ["GET /users/{username}/orgs"],
    listInvitationTeams: ["GET /orgs/{org}/invitations/{invitation_id}/teams"],
    listIssueTypes: ["GET /orgs/{org}/issue-types"],
    listMembers: ["GET /orgs/{org}/members"],
    listMembershipsForAuthenticatedUser: ["GET /user/memberships/orgs"],
    listOrgRoleTeams: ["GET /orgs/{org}/organization-roles/{role_id}/teams"],
    listOrgRoleUsers: ["GET /orgs/{org}/organization-roles/{role_id}/users"],
    listOrgRoles: ["GET /orgs/{org}/organization-roles"],
    listOrganizationFineGrainedPermissions: [
      "GET /orgs/{org}/organization-fine-grained-permissions"
    ],
    listOutsideCollaborators: ["GET /orgs/{org}/outside_collaborators"],
    listPatGrantRepositories: [
      "GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories"
    ],
    listPatGrantRequestRepositories: [
      "GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"
    ],
    listPatGrantRequests: ["GET /orgs/{org}/personal-access-token-requests"],
    listPatGrants: ["GET /orgs/{org}/personal-access-tokens"],
    listPendingInvitations: ["GET /orgs/{org}/invitations"],
    listPublicMembers: ["GET /orgs/{org}/public_members"],
    listSecurityManagerTeams: [
      "GET /orgs/{org}/security-managers",
      {},
      {
        deprecated: "octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#list-security-manager-teams"
      }
    ],
    listWebhookDeliveries: ["GET /orgs/{org}/hooks/{hook_id}/deliveries"],
    listWebhooks: ["GET /orgs/{org}/hooks"],
    pingWebhook: ["POST /orgs/{org}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeMember: ["DELETE /orgs/{org}/members/{username}"],
    removeMembershipForUser: ["DELETE /orgs/{org}/memberships/{username}"],
    removeOutsideCollaborator: [
      "DELETE /orgs/{org}/outside_collaborators/{username}"
    ],
    removePublicMembershipForAuthenticatedUser: [
      "DELETE /orgs/{org}/public_members/{username}"
    ],
    removeSecurityManagerTeam: [
      "DELETE /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team"
      }
    ],
    reviewPatGrantRequest: [
      "POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"
    ],
    reviewPatGrantRequestsInBulk: [
      "POST /orgs/{org}/personal-access-token-requests"
    ],
    revokeAllOrgRolesTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}"
    ],
    revokeAllOrgRolesUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}"
    ],
    revokeOrgRoleTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    revokeOrgRoleUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    setImmutableReleasesSettings: [
      "PUT /orgs/{org}/settings/immutable-releases"
    ],
    setImmutableReleasesSettingsRepositories: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories"
    ],
    setMembershipForUser: ["PUT /orgs/{org}/memberships/{username}"],
    setPublicMembershipForAuthenticatedUser: [
      "PUT /orgs/{org}/public_members/{username}"
    ],
    unblockUser: ["DELETE /orgs/{org}/blocks/{username}"],
    update: ["PATCH /orgs/{org}"],
    updateIssueType: ["PUT /orgs/{org}/issue-types/{issue_type_id}"],
    updateMembershipForAuthenticatedUser: [
      "PATCH /user/memberships/orgs/{org}"
    ],
    updatePatAccess: ["POST /orgs/{org}/personal-access-tokens/{pat_id}"],
    updatePatAccesses: ["POST /orgs/{org}/personal-access-tokens"],
    updateWebhook: ["PATCH /orgs/{org}/hooks/{hook_id}"],
    updateWebhookConfigForOrg: ["PATCH /orgs/{org}/hooks/{hook_id}/config"]
  },
  packages: {
    deletePackageForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}"
    ],
    deletePackageForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    deletePackageForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}"
    ],
    deletePackageVersionForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getAllPackageVersionsForAPackageOwnedByAnOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
      {},
      { renamed: ["packages", "getAllPackageVersionsForPackageOwnedByOrg"] }
    ],
    getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions",
      {},
      {
        renamed: [
          "packages",
          "getAllPackageVersionsForPackageOwnedByAuthenticatedUser"
        ]
      }
    ],
    getAllPackageVersionsForPackageOwnedByAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions"
    ],
    getPackageForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}"
    ],
    getPackageForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    getPackageForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}"
    ],
    getPackageVersionForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    listDockerMigrationConflictingPackagesForAuthenticatedUser: [
      "GET /user/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForOrganization: [
      "GET /orgs/{org}/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForUser: [
      "GET /users/{username}/docker/conflicts"
    ],
    listPackagesForAuthenticatedUser: ["GET /user/packages"],
    listPackagesForOrganization: ["GET /orgs/{org}/packages"],
    listPackagesForUser: ["GET /users/{username}/packages"],
    restorePackageForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageVersionForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ]
  },
  privateRegistries: {
    createOrgPrivateRegistry: ["POST /orgs/{org}/private-registries"],
    deleteOrgPrivateRegistry: [
      "DELETE /orgs/{org}/private-registries/{secret_name}"
    ],
    getOrgPrivateRegistry: ["GET /orgs/{org}/private-registries/{secret_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/private-registries/public-key"],
    listOrgPrivateRegistries: ["GET /orgs/{org}/private-registries"],
    updateOrgPrivateRegistry: [
      "PATCH /orgs/{org}/private-registries/{secret_name}"
    ]
  },
  projects: {
    addItemForOrg: ["POST /orgs/{org}/projectsV2/{project_number}/items"],
    addItemForUser: [
      "POST /users/{username}/projectsV2/{project_number}/items"
    ],
    deleteItemForOrg: [
      "DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    deleteItemForUser: [
      "DELETE /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    getFieldForOrg: [
      "GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getFieldForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getForOrg: ["GET /orgs/{org}/projectsV2/{project_number}"],
    getForUser: ["GET /users/{username}/projectsV2/{project_number}"],
    getOrgItem: ["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
    getUserItem: [
      "GET /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    listFieldsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/fields"],
    listFieldsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields"
    ],
    listForOrg: ["GET /orgs/{org}/projectsV2"],
    listForUser: ["GET /users/{username}/projectsV2"],
    listItemsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/items"],
    listItemsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/items"
    ],
    updateItemForOrg: [
      "PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    updateItemForUser: [
      "PATCH /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ]
  },
  pulls: {
    checkIfMerged: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    create: ["POST /repos/{owner}/{repo}/pulls"],
    createReplyForReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"
    ],
    createReview: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    createReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    deletePendingReview: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    deleteReviewComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ],
    dismissReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"
    ],
    get: ["GET /repos/{owner}/{repo}/pulls/{pull_number}"],
    getReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    getReviewComment: ["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],
    list: ["GET /repos/{owner}/{repo}/pulls"],
    listCommentsForReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],
    listFiles: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],
    listRequestedReviewers: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    listReviewComments: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    listReviewCommentsForRepo: ["GET /repos/{owner}/{repo}/pulls/comments"],
    listReviews: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    merge: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    removeRequestedReviewers: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    requestReviewers: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    submitReview: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/events"
    ],
    update: ["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],
    updateBranch: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"
    ],
    updateReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    updateReviewComment: [
      "PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ]
  },
  rateLimit: { get: ["GET /rate_limit"] },
  reactions: {
    createForCommitComment: [
      "POST /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    createForIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"
    ],
    createForIssueComment: [
      "POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    createForPullRequestReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    createForRelease: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    createForTeamDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    createForTeamDiscussionInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ],
    deleteForCommitComment: [
      "DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/reactions/{reaction_id}"
    ],
    deleteForIssueComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForPullRequestComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForRelease: [
      "DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussion: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussionComment: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions/{reaction_id}"
    ],
    listForCommitComment: [
      "GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    listForIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
    listForIssueComment: [
      "GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    listForPullRequestReviewComment: [
      "GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    listForRelease: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    listForTeamDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    listForTeamDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ]
  },
  repos: {
    acceptInvitation: [
      "PATCH /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "acceptInvitationForAuthenticatedUser"] }
    ],
    acceptInvitationForAuthenticatedUser: [
      "PATCH /user/repository_invitations/{invitation_id}"
    ],
    addAppAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    addCollaborator: ["PUT /repos/{owner}/{repo}/collaborators/{username}"],
    addStatusCheckContexts: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    addTeamAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    addUserAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    cancelPagesDeployment: [
      "POST /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}/cancel"
    ],
    checkAutomatedSecurityFixes: [
      "GET /repos/{owner}/{repo}/automated-security-fixes"
    ],
    checkCollaborator: ["GET /repos/{owner}/{repo}/collaborators/{username}"],
    checkImmutableReleases: ["GET /repos/{owner}/{repo}/immutable-releases"],
    checkPrivateVulnerabilityReporting: [
      "GET /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    checkVulnerabilityAlerts: [
      "GET /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    codeownersErrors: ["GET /repos/{owner}/{repo}/codeowners/errors"],
    compareCommits: ["GET /repos/{owner}/{repo}/compare/{base}...{head}"],
    compareCommitsWithBasehead: [
      "GET /repos/{owner}/{repo}/compare/{basehead}"
    ],
    createAttestation: ["POST /repos/{owner}/{repo}/attestations"],
    createAutolink: ["POST /repos/{owner}/{repo}/autolinks"],
    createCommitComment: [
      "POST /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    createCommitSignatureProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    createCommitStatus: ["POST /repos/{owner}/{repo}/statuses/{sha}"],
    createDeployKey: ["POST /repos/{owner}/{repo}/keys"],
    createDeployment: ["POST /repos/{owner}/{repo}/deployments"],
    createDeploymentBranchPolicy: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    createDeploymentProtectionRule: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    createDeploymentStatus: [
      "POST /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    createDispatchEvent: ["POST /repos/{owner}/{repo}/dispatches"],
    createForAuthenticatedUser: ["POST /user/repos"],
    createFork: ["POST /repos/{owner}/{repo}/forks"],
    createInOrg: ["POST /orgs/{org}/repos"],
    createOrUpdateEnvironment: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    createOrUpdateFileContents: ["PUT /repos/{owner}/{repo}/contents/{path}"],
    createOrgRuleset: ["POST /orgs/{org}/rulesets"],
    createPagesDeployment: ["POST /repos/{owner}/{repo}/pages/deployments"],
    createPagesSite: ["POST /repos/{owner}/{repo}/pages"],
    createRelease: ["POST /repos/{owner}/{repo}/releases"],
    createRepoRuleset: ["POST /repos/{owner}/{repo}/rulesets"],
    createUsingTemplate: [
      "POST /repos/{template_owner}/{template_repo}/generate"
    ],
    createWebhook: ["POST /repos/{owner}/{repo}/hooks"],
    customPropertiesForReposCreateOrUpdateRepositoryValues: [
      "PATCH /repos/{owner}/{repo}/properties/values"
    ],
    customPropertiesForReposGetRepositoryValues: [
      "GET /repos/{owner}/{repo}/properties/values"
    ],
    declineInvitation: [
      "DELETE /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "declineInvitationForAuthenticatedUser"] }
    ],
    declineInvitationForAuthenticatedUser: [
      "DELETE /user/repository_invitations/{invitation_id}"
    ],
    delete: ["DELETE /repos/{owner}/{repo}"],
    deleteAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    deleteAdminBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    deleteAnEnvironment: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    deleteAutolink: ["DELETE /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    deleteBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    deleteCommitComment: ["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],
    deleteCommitSignatureProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    deleteDeployKey: ["DELETE /repos/{owner}/{repo}/keys/{key_id}"],
    deleteDeployment: [
      "DELETE /repos/{owner}/{repo}/deployments/{deployment_id}"
    ],
    deleteDeploymentBranchPolicy: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    deleteFile: ["DELETE /repos/{owner}/{repo}/contents/{path}"],
    deleteInvitation: [
      "DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    deleteOrgRuleset: ["DELETE /orgs/{org}/rulesets/{ruleset_id}"],
    deletePagesSite: ["DELETE /repos/{owner}/{repo}/pages"],
    deletePullRequestReviewProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    deleteRelease: ["DELETE /repos/{owner}/{repo}/releases/{release_id}"],
    deleteReleaseAsset: [
      "DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    deleteRepoRuleset: ["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    deleteWebhook: ["DELETE /repos/{owner}/{repo}/hooks/{hook_id}"],
    disableAutomatedSecurityFixes: [
      "DELETE /repos/{owner}/{repo}/automated-security-fixes"
    ],
    disableDeploymentProtectionRule: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    disableImmutableReleases: [
      "DELETE /repos/{owner}/{repo}/immutable-releases"
    ],
    disablePrivateVulnerabilityReporting: [
      "DELETE /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    disableVulnerabilityAlerts: [
      "DELETE /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    downloadArchive: [
      "GET /repos/{owner}/{repo}/zipball/{ref}",
      {},
      { renamed: ["repos", "downloadZipballArchive"] }
    ],
    downloadTarballArchive: ["GET /repos/{owner}/{repo}/tarball/{ref}"],
    downloadZipballArchive: ["GET /repos/{owner}/{repo}/zipball/{ref}"],
    enableAutomatedSecurityFixes: [
      "PUT /repos/{owner}/{repo}/automated-security-fixes"
    ],
    enableImmutableReleases: ["PUT /repos/{owner}/{repo}/immutable-releases"],
    enablePrivateVulnerabilityReporting: [
      "PUT /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    enableVulnerabilityAlerts: [
      "PUT /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    generateReleaseNotes: [
      "POST /repos/{owner}/{repo}/releases/generate-notes"
    ],
    get: ["GET /repos/{owner}/{repo}"],
    getAccessRestrictions: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    getAdminBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    getAllDeploymentProtectionRules: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    getAllEnvironments: ["GET /repos/{owner}/{repo}/environments"],
    getAllStatusCheckContexts: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts"
    ],
    getAllTopics: ["GET /repos/{owner}/{repo}/topics"],
    getAppsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps"
    ],
    getAutolink: ["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    getBranch: ["GET /repos/{owner}/{repo}/branches/{branch}"],
    getBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    getBranchRules: ["GET /repos/{owner}/{repo}/rules/branches/{branch}"],
    getClones: ["GET /repos/{owner}/{repo}/traffic/clones"],
    getCodeFrequencyStats: ["GET /repos/{owner}/{repo}/stats/code_frequency"],
    getCollaboratorPermissionLevel: [
      "GET /repos/{owner}/{repo}/collaborators/{username}/permission"
    ],
    getCombinedStatusForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/status"],
    getCommit: ["GET /repos/{owner}/{repo}/commits/{ref}"],
    getCommitActivityStats: ["GET /repos/{owner}/{repo}/stats/commit_activity"],
    getCommitComment: ["GET /repos/{owner}/{repo}/comments/{comment_id}"],
    getCommitSignatureProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    getCommunityProfileMetrics: ["GET /repos/{owner}/{repo}/community/profile"],
    getContent: ["GET /repos/{owner}/{repo}/contents/{path}"],
    getContributorsStats: ["GET /repos/{owner}/{repo}/stats/contributors"],
    getCustomDeploymentProtectionRule: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    getDeployKey: ["GET /repos/{owner}/{repo}/keys/{key_id}"],
    getDeployment: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],
    getDeploymentBranchPolicy: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    getDeploymentStatus: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"
    ],
    getEnvironment: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    getLatestPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/latest"],
    getLatestRelease: ["GET /repos/{owner}/{repo}/releases/latest"],
    getOrgRuleSuite: ["GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],
    getOrgRuleSuites: ["GET /orgs/{org}/rulesets/rule-suites"],
    getOrgRuleset: ["GET /orgs/{org}/rulesets/{ruleset_id}"],
    getOrgRulesets: ["GET /orgs/{org}/rulesets"],
    getPages: ["GET /repos/{owner}/{repo}/pages"],
    getPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],
    getPagesDeployment: [
      "GET /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}"
    ],
    getPagesHealthCheck: ["GET /repos/{owner}/{repo}/pages/health"],
    getParticipationStats: ["GET /repos/{owner}/{repo}/stats/participation"],
    getPullRequestReviewProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    getPunchCardStats: ["GET /repos/{owner}/{repo}/stats/punch_card"],
    getReadme: ["GET /repos/{owner}/{repo}/readme"],
    getReadmeInDirectory: ["GET /repos/{owner}/{repo}/readme/{dir}"],
    getRelease: ["GET /repos/{owner}/{repo}/releases/{release_id}"],
    getReleaseAsset: ["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],
    getReleaseByTag: ["GET /repos/{owner}/{repo}/releases/tags/{tag}"],
    getRepoRuleSuite: [
      "GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"
    ],
    getRepoRuleSuites: ["GET /repos/{owner}/{repo}/rulesets/rule-suites"],
    getRepoRuleset: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    getRepoRulesetHistory: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"
    ],
    getRepoRulesetVersion: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getRepoRulesets: ["GET /repos/{owner}/{repo}/rulesets"],
    getStatusChecksProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    getTeamsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"
    ],
    getTopPaths: ["GET /repos/{owner}/{repo}/traffic/popular/paths"],
    getTopReferrers: ["GET /repos/{owner}/{repo}/traffic/popular/referrers"],
    getUsersWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"
    ],
    getViews: ["GET /repos/{owner}/{repo}/traffic/views"],
    getWebhook: ["GET /repos/{owner}/{repo}/hooks/{hook_id}"],
    getWebhookConfigForRepo: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    getWebhookDelivery: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    listActivities: ["GET /repos/{owner}/{repo}/activity"],
    listAttestations: [
      "GET /repos/{owner}/{repo}/attestations/{subject_digest}"
    ],
    listAutolinks: ["GET /repos/{owner}/{repo}/autolinks"],
    listBranches: ["GET /repos/{owner}/{repo}/branches"],
    listBranchesForHeadCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"
    ],
    listCollaborators: ["GET /repos/{owner}/{repo}/collaborators"],
    listCommentsForCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    listCommitCommentsForRepo: ["GET /repos/{owner}/{repo}/comments"],
    listCommitStatusesForRef: [
      "GET /repos/{owner}/{repo}/commits/{ref}/statuses"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/commits"],
    listContributors: ["GET /repos/{owner}/{repo}/contributors"],
    listCustomDeploymentRuleIntegrations: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps"
    ],
    listDeployKeys: ["GET /repos/{owner}/{repo}/keys"],
    listDeploymentBranchPolicies: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    listDeploymentStatuses: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    listDeployments: ["GET /repos/{owner}/{repo}/deployments"],
    listForAuthenticatedUser: ["GET /user/repos"],
    listForOrg: ["GET /orgs/{org}/repos"],
    listForUser: ["GET /users/{username}/repos"],
    listForks: ["GET /repos/{owner}/{repo}/forks"],
    listInvitations: ["GET /repos/{owner}/{repo}/invitations"],
    listInvitationsForAuthenticatedUser: ["GET /user/repository_invitations"],
    listLanguages: ["GET /repos/{owner}/{repo}/languages"],
    listPagesBuilds: ["GET /repos/{owner}/{repo}/pages/builds"],
    listPublic: ["GET /repositories"],
    listPullRequestsAssociatedWithCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"
    ],
    listReleaseAssets: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/assets"
    ],
    listReleases: ["GET /repos/{owner}/{repo}/releases"],
    listTags: ["GET /repos/{owner}/{repo}/tags"],
    listTeams: ["GET /repos/{owner}/{repo}/teams"],
    listWebhookDeliveries: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"
    ],
    listWebhooks: ["GET /repos/{owner}/{repo}/hooks"],
    merge: ["POST /repos/{owner}/{repo}/merges"],
    mergeUpstream: ["POST /repos/{owner}/{repo}/merge-upstream"],
    pingWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeAppAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    removeCollaborator: [
      "DELETE /repos/{owner}/{repo}/collaborators/{username}"
    ],
    removeStatusCheckContexts: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    removeStatusCheckProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    removeTeamAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    removeUserAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    renameBranch: ["POST /repos/{owner}/{repo}/branches/{branch}/rename"],
    replaceAllTopics: ["PUT /repos/{owner}/{repo}/topics"],
    requestPagesBuild: ["POST /repos/{owner}/{repo}/pages/builds"],
    setAdminBranchProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    setAppAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    setStatusCheckContexts: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    setTeamAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    setUserAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    testPushWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/tests"],
    transfer: ["POST /repos/{owner}/{repo}/transfer"],
    update: ["PATCH /repos/{owner}/{repo}"],
    updateBranchProtection: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    updateCommitComment: ["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],
    updateDeploymentBranchPolicy: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    updateInformationAboutPagesSite: ["PUT /repos/{owner}/{repo}/pages"],
    updateInvitation: [
      "PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    updateOrgRuleset: ["PUT /orgs/{org}/rulesets/{ruleset_id}"],
    updatePullRequestReviewProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    updateRelease: ["PATCH /repos/{owner}/{repo}/releases/{release_id}"],
    updateReleaseAsset: [
      "PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    updateRepoRuleset: ["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    updateStatusCheckPotection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",
      {},
      { renamed: ["repos", "updateStatusCheckProtection"] }
    ],
    updateStatusCheckProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    updateWebhook: ["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],
    updateWebhookConfigForRepo: [
      "PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    uploadReleaseAsset: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}",
      { baseUrl: "https://uploads.github.com" }
    ]
  },
  search: {
    code: ["GET /search/code"],
    commits: ["GET /search/commits"],
    issuesAndPullRequests: ["GET /search/issues"],
    labels: ["GET /search/labels"],
    repos: ["GET /search/repositories"],
    topics: ["GET /search/topics"],
    users: ["GET /search/users"]
  },
  secretScanning: {
    createPushProtectionBypass: [
      "POST /repos/{owner}/{repo}/secret-scanning/push-protection-bypasses"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    getScanHistory: ["GET /repos/{owner}/{repo}/secret-scanning/scan-history"],
    listAlertsForOrg: ["GET /orgs/{org}/secret-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/secret-scanning/alerts"],
    listLocationsForAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations"
    ],
    listOrgPatternConfigs: [
      "GET /orgs/{org}/secret-scanning/pattern-configurations"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    updateOrgPatternConfigs: [
      "PATCH /orgs/{org}/secret-scanning/pattern-configurations"
    ]
  },
  securityAdvisories: {
    createFork: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"
    ],
    createPrivateVulnerabilityReport: [
      "POST /repos/{owner}/{repo}/security-advisories/reports"
    ],
    createRepositoryAdvisory: [
      "POST /repos/{owner}/{repo}/security-advisories"
    ],
    createRepositoryAdvisoryCveRequest: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/cve"
    ],
    getGlobalAdvisory: ["GET /advisories/{ghsa_id}"],
    getRepositoryAdvisory: [
      "GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ],
    listGlobalAdvisories: ["GET /advisories"],
    listOrgRepositoryAdvisories: ["GET /orgs/{org}/security-advisories"],
    listRepositoryAdvisories: ["GET /repos/{owner}/{repo}/security-advisories"],
    updateRepositoryAdvisory: [
      "PATCH /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ]
  },
  teams: {
    addOrUpdateMembershipForUserInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    addOrUpdateRepoPermissionsInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    checkPermissionsForRepoInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    create: ["POST /orgs/{org}/teams"],
    createDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    createDiscussionInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions"],
    deleteDiscussionCommentInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    deleteDiscussionInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    deleteInOrg: ["DELETE /orgs/{org}/teams/{team_slug}"],
    getByName: ["GET /orgs/{org}/teams/{team_slug}"],
    getDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    getDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    getMembershipForUserInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    list: ["GET /orgs/{org}/teams"],
    listChildInOrg: ["GET /orgs/{org}/teams/{team_slug}/teams"],
    listDiscussionCommentsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    listDiscussionsInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions"],
    listForAuthenticatedUser: ["GET /user/teams"],
    listMembersInOrg: ["GET /orgs/{org}/teams/{team_slug}/members"],
    listPendingInvitationsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/invitations"
    ],
    listReposInOrg: ["GET /orgs/{org}/teams/{team_slug}/repos"],
    removeMembershipForUserInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    removeRepoInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    updateDiscussionCommentInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    updateDiscussionInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    updateInOrg: ["PATCH /orgs/{org}/teams/{team_slug}"]
  },
  users: {
    addEmailForAuthenticated: [
      "POST /user/emails",
      {},
      { renamed: ["users", "addEmailForAuthenticatedUser"] }
    ],
    addEmailForAuthenticatedUser: ["POST /user/emails"],
    addSocialAccountForAuthenticatedUser: ["POST /user/social_accounts"],
    block: ["PUT /user/blocks/{username}"],
    checkBlocked: ["GET /user/blocks/{username}"],
    checkFollowingForUser: ["GET /users/{username}/following/{target_user}"],
    checkPersonIsFollowedByAuthenticated: ["GET /user/following/{username}"],
    createGpgKeyForAuthenticated: [
      "POST /user/gpg_keys",
      {},
      { renamed: ["users", "createGpgKeyForAuthenticatedUser"] }
    ],
    createGpgKeyForAuthenticatedUser: ["POST /user/gpg_keys"],
    createPublicSshKeyForAuthenticated: [
      "POST /user/keys",
      {},
      { renamed: ["users", "createPublicSshKeyForAuthenticatedUser"] }
    ],
    createPublicSshKeyForAuthenticatedUser: ["POST /user/keys"],
    createSshSigningKeyForAuthenticatedUser: ["POST /user/ssh_signing_keys"],
    deleteAttestationsBulk: [
      "POST /users/{username}/attestations/delete-request"
    ],
    deleteAttestationsById: [
      "DELETE /users/{username}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /users/{username}/attestations/digest/{subject_digest}"
    ],
    deleteEmailForAuthenticated: [
      "DELETE /user/emails",
      {},
      { renamed: ["users", "deleteEmailForAuthenticatedUser"] }
    ],
    deleteEmailForAuthenticatedUser: ["DELETE /user/emails"],
    deleteGpgKeyForAuthenticated: [
      "DELETE /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "deleteGpgKeyForAuthenticatedUser"] }
    ],
    deleteGpgKeyForAuthenticatedUser: ["DELETE /user/gpg_keys/{gpg_key_id}"],
    deletePublicSshKeyForAuthenticated: [
      "DELETE /user/keys/{key_id}",
      {},
      { renamed: ["users", "deletePublicSshKeyForAuthenticatedUser"] }
    ],
    deletePublicSshKeyForAuthenticatedUser: ["DELETE /user/keys/{key_id}"],
    deleteSocialAccountForAuthenticatedUser: ["DELETE /user/social_accounts"],
    deleteSshSigningKeyForAuthenticatedUser: [
      "DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    follow: ["PUT /user/following/{username}"],
    getAuthenticated: ["GET /user"],
    getById: ["GET /user/{account_id}"],
    getByUsername: ["GET /users/{username}"],
    getContextForUser: ["GET /users/{username}/hovercard"],
    getGpgKeyForAuthenticated: [
      "GET /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "getGpgKeyForAuthenticatedUser"] }
    ],
    getGpgKeyForAuthenticatedUser: ["GET /user/gpg_keys/{gpg_key_id}"],
    getPublicSshKeyForAuthenticated: [
      "GET /user/keys/{key_id}",
      {},
      { renamed: ["users", "getPublicSshKeyForAuthenticatedUser"] }
    ],
    getPublicSshKeyForAuthenticatedUser: ["GET /user/keys/{key_id}"],
    getSshSigningKeyForAuthenticatedUser: [
      "GET /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    list: ["GET /users"],
    listAttestations: ["GET /users/{username}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /users/{username}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedByAuthenticated: [
      "GET /user/blocks",
      {},
      { renamed: ["users", "listBlockedByAuthenticatedUser"] }
    ],
    listBlockedByAuthenticatedUser: ["GET /user/blocks"],
    listEmailsForAuthenticated: [
      "GET /user/emails",
      {},
      { renamed: ["users", "listEmailsForAuthenticatedUser"] }
    ],
    listEmailsForAuthenticatedUser: ["GET /user/emails"],
    listFollowedByAuthenticated: [
      "GET /user/following",
      {},
      { renamed: ["users", "listFollowedByAuthenticatedUser"] }
    ],
    listFollowedByAuthenticatedUser: ["GET /user/following"],
    listFollowersForAuthenticatedUser: ["GET /user/followers"],
    listFollowersForUser: ["GET /users/{username}/followers"],
    listFollowingForUser: ["GET /users/{username}/following"],
    listGpgKeysForAuthenticated: [
      "GET /user/gpg_keys",
      {},
      { renamed: ["users", "listGpgKeysForAuthenticatedUser"] }
    ],
    listGpgKeysForAuthenticatedUser: ["GET /user/gpg_keys"],
    listGpgKeysForUser: ["GET /users/{username}/gpg_keys"],
    listPublicEmailsForAuthenticated: [
      "GET /user/public_emails",
      {},
      { renamed: ["users", "listPublicEmailsForAuthenticatedUser"] }
    ],
    listPublicEmailsForAuthenticatedUser: ["GET /user/public_emails"],
    listPublicKeysForUser: ["GET /users/{username}/keys"],
    listPublicSshKeysForAuthenticated: [
      "GET /user/keys",
      {},
      { renamed: ["users", "listPublicSshKeysForAuthenticatedUser"] }
    ],
    listPublicSshKeysForAuthenticatedUser: ["GET /user/keys"],
    listSocialAccountsForAuthenticatedUser: ["GET /user/social_accounts"],
    listSocialAccountsForUser: ["GET /users/{username}/social_accounts"],
    listSshSigningKeysForAuthenticatedUser: ["GET /user/ssh_signing_keys"],
    listSshSigningKeysForUser: ["GET /users/{username}/ssh_signing_keys"],
    setPrimaryEmailVisibilityForAuthenticated: [
      "PATCH /user/email/visibility",
      {},
      { renamed: ["users", "setPrimaryEmailVisibilityForAuthenticatedUser"] }
    ],
    setPrimaryEmailVisibilityForAuthenticatedUser: [
      "PATCH /user/email/visibility"
    ],
    unblock: ["DELETE /user/blocks/{username}"],
    unfollow: ["DELETE /user/following/{username}"],
    updateAuthenticated: ["PATCH /user"]
  }
};
var endpoints_default = Endpoints;

//# sourceMappingURL=endpoints.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js

const endpointMethodsMap = /* @__PURE__ */ new Map();
for (const [scope, endpoints] of Object.entries(endpoints_default)) {
  for (const [methodName, endpoint] of Object.entries(endpoints)) {
    const [route, defaults, decorations] = endpoint;
    const [method, url] = route.split(/ /);
    const endpointDefaults = Object.assign(
      {
        method,
        url
      },
      defaults
    );
    if (!endpointMethodsMap.has(scope)) {
      endpointMethodsMap.set(scope, /* @__PURE__ */ new Map());
    }
    endpointMethodsMap.get(scope).set(methodName, {
      scope,
      methodName,
      endpointDefaults,
      decorations
    });
  }
}
const handler = {
  has({ scope }, methodName) {
    return endpointMethodsMap.get(scope).has(methodName);
  },
  getOwnPropertyDescriptor(target, methodName) {
    return {
      value: this.get(target, methodName),
      // ensures method is in the cache
      configurable: true,
      writable: true,
      enumerable: true
    };
  },
  defineProperty(target, methodName, descriptor) {
    Object.defineProperty(target.cache, methodName, descriptor);
    return true;
  },
  deleteProperty(target, methodName) {
    delete target.cache[methodName];
    return true;
  },
  ownKeys({ scope }) {
    return [...endpointMethodsMap.get(scope).keys()];
  },
  set(target, methodName, value) {
    return target.cache[methodName] = value;
  },
  get({ octokit, scope, cache }, methodName) {
    if (cache[methodName]) {
      return cache[methodName];
    }
    const method = endpointMethodsMap.get(scope).get(methodName);
    if (!method) {
      return void 0;
    }
    const { endpointDefaults, decorations } = method;
    if (decorations) {
      cache[methodName] = decorate(
        octokit,
        scope,
        methodName,
        endpointDefaults,
        decorations
      );
    } else {
      cache[methodName] = octokit.request.defaults(endpointDefaults);
    }
    return cache[methodName];
  }
};
function endpointsToMethods(octokit) {
  const newMethods = {};
  for (const scope of endpointMethodsMap.keys()) {
    newMethods[scope] = new Proxy({ octokit, scope, cache: {} }, handler);
  }
  return newMethods;
}
function decorate(octokit, scope, methodName, defaults, decorations) {
  const requestWithDefaults = octokit.request.defaults(defaults);
  function withDecorations(...args) {
    let options = requestWithDefaults.endpoint.merge(...args);
    if (decorations.mapToData) {
      options = Object.assign({}, options, {
        data: options[decorations.mapToData],
        [decorations.mapToData]: void 0
      });
      return requestWithDefaults(options);
    }
    if (decorations.renamed) {
      const [newScope, newMethodName] = decorations.renamed;
      octokit.log.warn(
        `octokit.${scope}.${methodName}() has been renamed to octokit.${newScope}.${newMethodName}()`
      );
    }
    if (decorations.deprecated) {
      octokit.log.warn(decorations.deprecated);
    }
    if (decorations.renamedParameters) {
      const options2 = requestWithDefaults.endpoint.merge(...args);
      for (const [name, alias] of Object.entries(
        decorations.renamedParameters
      )) {
        if (name in options2) {
          octokit.log.warn(
            `"${name}" parameter is deprecated for "octokit.${scope}.${methodName}()". Use "${alias}" instead`
          );
          if (!(alias in options2)) {
            options2[alias] = options2[name];
          }
          delete options2[name];
        }
      }
      return requestWithDefaults(options2);
    }
    return requestWithDefaults(...args);
  }
  return Object.assign(withDecorations, requestWithDefaults);
}

//# sourceMappingURL=endpoints-to-methods.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js


function restEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    rest: api
  };
}
restEndpointMethods.VERSION = dist_src_version_VERSION;
function legacyRestEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    ...api,
    rest: api
  };
}
legacyRestEndpointMethods.VERSION = dist_src_version_VERSION;

//# sourceMappingURL=index.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
// pkg/dist-src/version.js
var plugin_paginate_rest_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/normalize-paginated-list-response.js
function normalizePaginatedListResponse(response) {
  if (!response.data) {
    return {
      ...response,
      data: []
    };
  }
  const responseNeedsNormalization = ("total_count" in response.data || "total_commits" in response.data) && !("url" in response.data);
  if (!responseNeedsNormalization) return response;
  const incompleteResults = response.data.incomplete_results;
  const repositorySelection = response.data.repository_selection;
  const totalCount = response.data.total_count;
  const totalCommits = response.data.total_commits;
  delete response.data.incomplete_results;
  delete response.data.repository_selection;
  delete response.data.total_count;
  delete response.data.total_commits;
  const namespaceKey = Object.keys(response.data)[0];
  const data = response.data[namespaceKey];
  response.data = data;
  if (typeof incompleteResults !== "undefined") {
    response.data.incomplete_results = incompleteResults;
  }
  if (typeof repositorySelection !== "undefined") {
    response.data.repository_selection = repositorySelection;
  }
  response.data.total_count = totalCount;
  response.data.total_commits = totalCommits;
  return response;
}

// pkg/dist-src/iterator.js
function iterator(octokit, route, parameters) {
  const options = typeof route === "function" ? route.endpoint(parameters) : octokit.request.endpoint(route, parameters);
  const requestMethod = typeof route === "function" ? route : octokit.request;
  const method = options.method;
  const headers = options.headers;
  let url = options.url;
  return {
    [Symbol.asyncIterator]: () => ({
      async next() {
        if (!url) return { done: true };
        try {
          const response = await requestMethod({ method, url, headers });
          const normalizedResponse = normalizePaginatedListResponse(response);
          url = ((normalizedResponse.headers.link || "").match(
            /<([^<>]+)>;\s*rel="next"/
          ) || [])[1];
          if (!url && "total_commits" in normalizedResponse.data) {
            const parsedUrl = new URL(normalizedResponse.url);
            const params = parsedUrl.searchParams;
            const page = parseInt(params.get("page") || "1", 10);
            const per_page = parseInt(params.get("per_page") || "250", 10);
            if (page * per_page < normalizedResponse.data.total_commits) {
              params.set("page", String(page + 1));
              url = parsedUrl.toString();
            }
          }
          return { value: normalizedResponse };
        } catch (error) {
          if (error.status !== 409) throw error;
          url = "";
          return {
            value: {
              status: 200,
              headers: {},
              data: []
            }
          };
        }
      }
    })
  };
}

// pkg/dist-src/paginate.js
function paginate(octokit, route, parameters, mapFn) {
  if (typeof parameters === "function") {
    mapFn = parameters;
    parameters = void 0;
  }
  return gather(
    octokit,
    [],
    iterator(octokit, route, parameters)[Symbol.asyncIterator](),
    mapFn
  );
}
function gather(octokit, results, iterator2, mapFn) {
  return iterator2.next().then((result) => {
    if (result.done) {
      return results;
    }
    let earlyExit = false;
    function done() {
      earlyExit = true;
    }
    results = results.concat(
      mapFn ? mapFn(result.value, done) : result.value.data
    );
    if (earlyExit) {
      return results;
    }
    return gather(octokit, results, iterator2, mapFn);
  });
}

// pkg/dist-src/compose-paginate.js
var composePaginateRest = Object.assign(paginate, {
  iterator
});

// pkg/dist-src/generated/paginating-endpoints.js
var paginatingEndpoints = (/* unused pure expression or super */ null && ([
  "GET /advisories",
  "GET /app/hook/deliveries",
  "GET /app/installation-requests",
  "GET /app/installations",
  "GET /assignments/{assignment_id}/accepted_assignments",
  "GET /classrooms",
  "GET /classrooms/{classroom_id}/assignments",
  "GET /enterprises/{enterprise}/code-security/configurations",
  "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories",
  "GET /enterprises/{enterprise}/dependabot/alerts",
  "GET /enterprises/{enterprise}/teams",
  "GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships",
  "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations",
  "GET /events",
  "GET /gists",
  "GET /gists/public",
  "GET /gists/starred",
  "GET /gists/{gist_id}/comments",
  "GET /gists/{gist_id}/commits",
  "GET /gists/{gist_id}/forks",
  "GET /installation/repositories",
  "GET /issues",
  "GET /licenses",
  "GET /marketplace_listing/plans",
  "GET /marketplace_listing/plans/{plan_id}/accounts",
  "GET /marketplace_listing/stubbed/plans",
  "GET /marketplace_listing/stubbed/plans/{plan_id}/accounts",
  "GET /networks/{owner}/{repo}/events",
  "GET /notifications",
  "GET /organizations",
  "GET /organizations/{org}/dependabot/repository-access",
  "GET /orgs/{org}/actions/cache/usage-by-repository",
  "GET /orgs/{org}/actions/hosted-runners",
  "GET /orgs/{org}/actions/permissions/repositories",
  "GET /orgs/{org}/actions/permissions/self-hosted-runners/repositories",
  "GET /orgs/{org}/actions/runner-groups",
  "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners",
  "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories",
  "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/runners",
  "GET /orgs/{org}/actions/runners",
  "GET /orgs/{org}/actions/secrets",
  "GET /orgs/{org}/actions/secrets/{secret_name}/repositories",
  "GET /orgs/{org}/actions/variables",
  "GET /orgs/{org}/actions/variables/{name}/repositories",
  "GET /orgs/{org}/attestations/repositories",
  "GET /orgs/{org}/attestations/{subject_digest}",
  "GET /orgs/{org}/blocks",
  "GET /orgs/{org}/campaigns",
  "GET /orgs/{org}/code-scanning/alerts",
  "GET /orgs/{org}/code-security/configurations",
  "GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories",
  "GET /orgs/{org}/codespaces",
  "GET /orgs/{org}/codespaces/secrets",
  "GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories",
  "GET /orgs/{org}/copilot/billing/seats",
  "GET /orgs/{org}/copilot/metrics",
  "GET /orgs/{org}/dependabot/alerts",
  "GET /orgs/{org}/dependabot/secrets",
  "GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories",
  "GET /orgs/{org}/events",
  "GET /orgs/{org}/failed_invitations",
  "GET /orgs/{org}/hooks",
  "GET /orgs/{org}/hooks/{hook_id}/deliveries",
  "GET /orgs/{org}/insights/api/route-stats/{actor_type}/{actor_id}",
  "GET /orgs/{org}/insights/api/subject-stats",
  "GET /orgs/{org}/insights/api/user-stats/{user_id}",
  "GET /orgs/{org}/installations",
  "GET /orgs/{org}/invitations",
  "GET /orgs/{org}/invitations/{invitation_id}/teams",
  "GET /orgs/{org}/issues",
  "GET /orgs/{org}/members",
  "GET /orgs/{org}/members/{username}/codespaces",
  "GET /orgs/{org}/migrations",
  "GET /orgs/{org}/migrations/{migration_id}/repositories",
  "GET /orgs/{org}/organization-roles/{role_id}/teams",
  "GET /orgs/{org}/organization-roles/{role_id}/users",
  "GET /orgs/{org}/outside_collaborators",
  "GET /orgs/{org}/packages",
  "GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
  "GET /orgs/{org}/personal-access-token-requests",
  "GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories",
  "GET /orgs/{org}/personal-access-tokens",
  "GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories",
  "GET /orgs/{org}/private-registries",
  "GET /orgs/{org}/projects",
  "GET /orgs/{org}/projectsV2",
  "GET /orgs/{org}/projectsV2/{project_number}/fields",
  "GET /orgs/{org}/projectsV2/{project_number}/items",
  "GET /orgs/{org}/properties/values",
  "GET /orgs/{org}/public_members",
  "GET /orgs/{org}/repos",
  "GET /orgs/{org}/rulesets",
  "GET /orgs/{org}/rulesets/rule-suites",
  "GET /orgs/{org}/rulesets/{ruleset_id}/history",
  "GET /orgs/{org}/secret-scanning/alerts",
  "GET /orgs/{org}/security-advisories",
  "GET /orgs/{org}/settings/immutable-releases/repositories",
  "GET /orgs/{org}/settings/network-configurations",
  "GET /orgs/{org}/team/{team_slug}/copilot/metrics",
  "GET /orgs/{org}/teams",
  "GET /orgs/{org}/teams/{team_slug}/discussions",
  "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions",
  "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions",
  "GET /orgs/{org}/teams/{team_slug}/invitations",
  "GET /orgs/{org}/teams/{team_slug}/members",
  "GET /orgs/{org}/teams/{team_slug}/projects",
  "GET /orgs/{org}/teams/{team_slug}/repos",
  "GET /orgs/{org}/teams/{team_slug}/teams",
  "GET /projects/{project_id}/collaborators",
  "GET /repos/{owner}/{repo}/actions/artifacts",
  "GET /repos/{owner}/{repo}/actions/caches",
  "GET /repos/{owner}/{repo}/actions/organization-secrets",
  "GET /repos/{owner}/{repo}/actions/organization-variables",
  "GET /repos/{owner}/{repo}/actions/runners",
  "GET /repos/{owner}/{repo}/actions/runs",
  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts",
  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs",
  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs",
  "GET /repos/{owner}/{repo}/actions/secrets",
  "GET /repos/{owner}/{repo}/actions/variables",
  "GET /repos/{owner}/{repo}/actions/workflows",
  "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs",
  "GET /repos/{owner}/{repo}/activity",
  "GET /repos/{owner}/{repo}/assignees",
  "GET /repos/{owner}/{repo}/attestations/{subject_digest}",
  "GET /repos/{owner}/{repo}/branches",
  "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations",
  "GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs",
  "GET /repos/{owner}/{repo}/code-scanning/alerts",
  "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
  "GET /repos/{owner}/{repo}/code-scanning/analyses",
  "GET /repos/{owner}/{repo}/codespaces",
  "GET /repos/{owner}/{repo}/codespaces/devcontainers",
  "GET /repos/{owner}/{repo}/codespaces/secrets",
  "GET /repos/{owner}/{repo}/collaborators",
  "GET /repos/{owner}/{repo}/comments",
  "GET /repos/{owner}/{repo}/comments/{comment_id}/reactions",
  "GET /repos/{owner}/{repo}/commits",
  "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls",
  "GET /repos/{owner}/{repo}/commits/{ref}/check-runs",
  "GET /repos/{owner}/{repo}/commits/{ref}/check-suites",
  "GET /repos/{owner}/{repo}/commits/{ref}/status",
  "GET /repos/{owner}/{repo}/commits/{ref}/statuses",
  "GET /repos/{owner}/{repo}/compare/{basehead}",
  "GET /repos/{owner}/{repo}/compare/{base}...{head}",
  "GET /repos/{owner}/{repo}/contributors",
  "GET /repos/{owner}/{repo}/dependabot/alerts",
  "GET /repos/{owner}/{repo}/dependabot/secrets",
  "GET /repos/{owner}/{repo}/deployments",
  "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses",
  "GET /repos/{owner}/{repo}/environments",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/variables",
  "GET /repos/{owner}/{repo}/events",
  "GET /repos/{owner}/{repo}/forks",
  "GET /repos/{owner}/{repo}/hooks",
  "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries",
  "GET /repos/{owner}/{repo}/invitations",
  "GET /repos/{owner}/{repo}/issues",
  "GET /repos/{owner}/{repo}/issues/comments",
  "GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions",
  "GET /repos/{owner}/{repo}/issues/events",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/comments",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/events",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/labels",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/reactions",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline",
  "GET /repos/{owner}/{repo}/keys",
  "GET /repos/{owner}/{repo}/labels",
  "GET /repos/{owner}/{repo}/milestones",
  "GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels",
  "GET /repos/{owner}/{repo}/notifications",
  "GET /repos/{owner}/{repo}/pages/builds",
  "GET /repos/{owner}/{repo}/projects",
  "GET /repos/{owner}/{repo}/pulls",
  "GET /repos/{owner}/{repo}/pulls/comments",
  "GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/commits",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/files",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments",
  "GET /repos/{owner}/{repo}/releases",
  "GET /repos/{owner}/{repo}/releases/{release_id}/assets",
  "GET /repos/{owner}/{repo}/releases/{release_id}/reactions",
  "GET /repos/{owner}/{repo}/rules/branches/{branch}",
  "GET /repos/{owner}/{repo}/rulesets",
  "GET /repos/{owner}/{repo}/rulesets/rule-suites",
  "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history",
  "GET /repos/{owner}/{repo}/secret-scanning/alerts",
  "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations",
  "GET /repos/{owner}/{repo}/security-advisories",
  "GET /repos/{owner}/{repo}/stargazers",
  "GET /repos/{owner}/{repo}/subscribers",
  "GET /repos/{owner}/{repo}/tags",
  "GET /repos/{owner}/{repo}/teams",
  "GET /repos/{owner}/{repo}/topics",
  "GET /repositories",
  "GET /search/code",
  "GET /search/commits",
  "GET /search/issues",
  "GET /search/labels",
  "GET /search/repositories",
  "GET /search/topics",
  "GET /search/users",
  "GET /teams/{team_id}/discussions",
  "GET /teams/{team_id}/discussions/{discussion_number}/comments",
  "GET /teams/{team_id}/discussions/{discussion_number}/comments/{comment_number}/reactions",
  "GET /teams/{team_id}/discussions/{discussion_number}/reactions",
  "GET /teams/{team_id}/invitations",
  "GET /teams/{team_id}/members",
  "GET /teams/{team_id}/projects",
  "GET /teams/{team_id}/repos",
  "GET /teams/{team_id}/teams",
  "GET /user/blocks",
  "GET /user/codespaces",
  "GET /user/codespaces/secrets",
  "GET /user/emails",
  "GET /user/followers",
  "GET /user/following",
  "GET /user/gpg_keys",
  "GET /user/installations",
  "GET /user/installations/{installation_id}/repositories",
  "GET /user/issues",
  "GET /user/keys",
  "GET /user/marketplace_purchases",
  "GET /user/marketplace_purchases/stubbed",
  "GET /user/memberships/orgs",
  "GET /user/migrations",
  "GET /user/migrations/{migration_id}/repositories",
  "GET /user/orgs",
  "GET /user/packages",
  "GET /user/packages/{package_type}/{package_name}/versions",
  "GET /user/public_emails",
  "GET /user/repos",
  "GET /user/repository_invitations",
  "GET /user/social_accounts",
  "GET /user/ssh_signing_keys",
  "GET /user/starred",
  "GET /user/subscriptions",
  "GET /user/teams",
  "GET /users",
  "GET /users/{username}/attestations/{subject_digest}",
  "GET /users/{username}/events",
  "GET /users/{username}/events/orgs/{org}",
  "GET /users/{username}/events/public",
  "GET /users/{username}/followers",
  "GET /users/{username}/following",
  "GET /users/{username}/gists",
  "GET /users/{username}/gpg_keys",
  "GET /users/{username}/keys",
  "GET /users/{username}/orgs",
  "GET /users/{username}/packages",
  "GET /users/{username}/projects",
  "GET /users/{username}/projectsV2",
  "GET /users/{username}/projectsV2/{project_number}/fields",
  "GET /users/{username}/projectsV2/{project_number}/items",
  "GET /users/{username}/received_events",
  "GET /users/{username}/received_events/public",
  "GET /users/{username}/repos",
  "GET /users/{username}/social_accounts",
  "GET /users/{username}/ssh_signing_keys",
  "GET /users/{username}/starred",
  "GET /users/{username}/subscriptions"
]));

// pkg/dist-src/paginating-endpoints.js
function isPaginatingEndpoint(arg) {
  if (typeof arg === "string") {
    return paginatingEndpoints.includes(arg);
  } else {
    return false;
  }
}

// pkg/dist-src/index.js
function paginateRest(octokit) {
  return {
    paginate: Object.assign(paginate.bind(null, octokit), {
      iterator: iterator.bind(null, octokit)
    })
  };
}
paginateRest.VERSION = plugin_paginate_rest_dist_bundle_VERSION;


;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/utils.js


// octokit + plugins



const context = new Context();
const baseUrl = getApiBaseUrl();
const defaults = {
    baseUrl,
    request: {
        agent: getProxyAgent(baseUrl),
        fetch: getProxyFetch(baseUrl)
    }
};
const GitHub = Octokit.plugin(restEndpointMethods, paginateRest).defaults(defaults);

/**
 * Convience function to correctly format Octokit Options to pass into the constructor.
 *
 * @param     token    the repo PAT or GITHUB_TOKEN
 * @param     options  other options to set
 */
function getOctokitOptions(token, options) {
    const opts = Object.assign({}, options || {}); // Shallow clone - don't mutate the object provided by the caller
    // Auth
    const auth = getAuthString(token, opts);
    if (auth) {
        opts.auth = auth;
    }
    // Orchestration ID
    const userAgent = getUserAgentWithOrchestrationId(opts.userAgent);
    if (userAgent) {
        opts.userAgent = userAgent;
    }
    return opts;
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/github.js


const github_context = new Context();
/**
 * Returns a hydrated octokit ready to use for GitHub Actions
 *
 * @param     token    the repo PAT or GITHUB_TOKEN
 * @param     options  other options to set
 */
function getOctokit(token, options, ...additionalPlugins) {
    const GitHubWithPlugins = GitHub.plugin(...additionalPlugins);
    return new GitHubWithPlugins(getOctokitOptions(token, options));
}
//# sourceMappingURL=github.js.map
;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./build/github/direct-fetch.js





/** Fetch on Node's own HTTP client. Loading a full fetch takes longer than planning does. */
async function directFetch(url, init, mayRedirect = true) {
    const { method, body, signal } = init;
    const request = url.startsWith('https:') ? external_node_https_namespaceObject.request : external_node_http_namespaceObject.request;
    const message = await new Promise((resolve, reject) => {
        request(url, { method, signal, headers: { ...init.headers, 'accept-encoding': 'gzip' } }, resolve)
            .on('error', reject)
            .end(body);
    });
    const { statusCode: status = 0, headers } = message;
    // A renamed repository redirects. The token follows only within the same origin.
    const next = headers.location && status >= 301 && status <= 308 ? new URL(headers.location, url) : undefined;
    if (mayRedirect && next?.origin === new URL(url).origin) {
        message.resume();
        return directFetch(next.href, init, false);
    }
    const stream = headers['content-encoding'] === 'gzip' ? (0,external_node_stream_namespaceObject.pipeline)(message, (0,external_node_zlib_namespaceObject.createGunzip)(), () => { }) : message;
    return {
        url,
        status,
        headers: new Map(Object.entries(headers).map(([name, value]) => [name, String(value)])),
        body: stream,
        text: () => (0,consumers_namespaceObject.text)(stream),
    };
}

;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");
;// CONCATENATED MODULE: ./build/github/json-body.js

const readJson = async (body) => {
    const chunks = [];
    for await (const chunk of body)
        chunks.push(chunk);
    return JSON.parse(Buffer.concat(chunks).toString());
};
/**
 * Reads a JSON array piece by piece as it arrives, and keeps only what `pick` takes of each item.
 * `firstKey` opens each item and no object inside one. If it is never seen, the array is read whole.
 */
function readArray(firstKey, pick) {
    // Inside a string the quotes would be escaped, so this can only stand between two items.
    const boundary = `},{"${firstKey}":`;
    return async (body) => {
        const decoder = new external_node_string_decoder_namespaceObject.StringDecoder();
        const kept = [];
        const take = (array) => {
            for (const item of JSON.parse(array))
                kept.push(pick(item));
        };
        let pending = '';
        for await (const chunk of body) {
            const text = decoder.write(chunk);
            const end = text.lastIndexOf(boundary);
            if (end >= 0)
                take(`${pending}${text.slice(0, end)}}]`);
            pending = end >= 0 ? `[${text.slice(end + '},'.length)}` : pending + text;
        }
        take(pending + decoder.end());
        return kept;
    };
}

;// CONCATENATED MODULE: ./build/github/transport.js




function createTransport(token, apiUrl) {
    const octokit = getOctokit(token);
    // Octokit's own fetch is kept where the toolkit has set it up for a proxy.
    const fetcher = lib_getProxyUrl(apiUrl) ? {} : { fetch: directFetch };
    return async ({ method, url, body, read = readJson }, signal) => {
        try {
            // Octokit would hide a body that breaks off, and its JSON reader is slow on long listings.
            const request = { ...fetcher, signal, parseSuccessResponseBody: false };
            // Only the path goes through Octokit's templates, which would misread the colons of an IPv6 host.
            const { origin, pathname, search } = new URL(url);
            const { status, headers, data } = await octokit.request({
                method,
                baseUrl: origin,
                url: pathname + search,
                data: body,
                request,
            });
            return { status, headers, data: status === 204 ? undefined : await read(data) };
        }
        catch (error) {
            const { response } = error;
            if (response)
                return response;
            throw error;
        }
    };
}

;// CONCATENATED MODULE: ./build/github/client.js






/** The most items that GitHub puts on a page. */
const PAGE_SIZE = 100;
/** With `eventually`, this many tries outlast a read that lags by 15 seconds. */
const LAG_TRIES = 7;
/** GitHub itself gives up on a request after ten seconds. */
const REAL_TIME = { timeoutMs: 20_000, sleep: (ms, signal) => (0,promises_.setTimeout)(ms, undefined, { signal }) };
/** GitHub allows a token 100 at once, and other jobs may share it. */
const MAX_CONCURRENT = 50;
const MAX_HALVINGS = 3;
/** Requests about one repository, with time limits and retries. */
class Client {
    #connection;
    #timing;
    #transport;
    #closing = new AbortController();
    #waiting = [];
    #running = 0;
    constructor(connection, timing = REAL_TIME) {
        this.#connection = connection;
        this.#timing = timing;
        this.#transport = createTransport(connection.token, connection.apiUrl);
        (0,external_node_events_namespaceObject.setMaxListeners)(0, this.#closing.signal);
    }
    /** Ends all that is still under way, so that a failed run exits at once. */
    close() {
        this.#closing.abort();
    }
    get(path, options) {
        return this.retrying(() => this.send('GET', path, undefined, options), options);
    }
    /** One try, at a path below the repository. */
    async send(method, path, body, options) {
        const { apiUrl, owner, repo } = this.#connection;
        const { data } = await this.#exchange({ method, url: `${apiUrl}/repos/${owner}/${repo}/${path}`, body, read: options.read }, options);
        return data;
    }
    /** Asks for these fields of the repository. */
    async query(fields, options) {
        const { owner, repo } = this.#connection;
        const answer = await this.graphql(`{ repository(owner: ${literal(owner)}, name: ${literal(repo)}) { ${fields} } }`, options);
        return answer.repository;
    }
    graphql(query, options) {
        const { tolerates = ({ type }) => type === 'NOT_FOUND' } = options;
        return this.retrying(async () => {
            const { data, headers } = await this.#exchange({ method: 'POST', url: this.#connection.graphqlUrl, body: { query } }, options);
            const answer = data;
            const error = answer.errors?.find((entry) => !((entry.path?.length ?? 0) > 1 && tolerates(entry)));
            if (error)
                throw new ApiFailure(options, statusOfGraphql(error), error.message, headers);
            if (!answer.data)
                throw new ApiFailure(options, 0, 'the answer held no data');
            return answer.data;
        }, options);
    }
    /** Asks for one field of the repository for each item, `size` to a request, side by side. */
    async queryEach(items, size, fieldOf, options) {
        const ask = async (batch, halvings) => {
            const hasFallback = batch.length > 1 && halvings < MAX_HALVINGS;
            try {
                const fields = batch.map((item, at) => `a${at}: ${fieldOf(item)}`).join('\n');
                const answer = await this.query(fields, { ...options, hasFallback });
                return batch.map((_, at) => answer[`a${at}`] ?? null);
            }
            catch (error) {
                if (!hasFallback || !isOverload(error))
                    throw error;
                const halves = chunks(batch, Math.ceil(batch.length / 2));
                return (await Promise.all(halves.map((half) => ask(half, halvings + 1)))).flat();
            }
        };
        return (await Promise.all(chunks(items, size).map((batch) => ask(batch, 0)))).flat();
    }
    /** Repeats `attempt` while its failure can pass. `isInDoubt` says that an earlier try may have taken effect. */
    async retrying(attempt, options) {
        let isInDoubt = false;
        for (let failures = 1;; failures++) {
            try {
                return await attempt(isInDoubt);
            }
            catch (error) {
                if (!(error instanceof ApiFailure) || error.kind === 'final')
                    throw error;
                if (failures >= (options?.hasFallback && error.kind === 'transient' ? 2 : MAX_ATTEMPTS))
                    throw error;
                isInDoubt ||= error.kind === 'transient';
                const cause = error.kind === 'rateLimit' ? 'rate limit' : `${error.status || 'no answer'}`;
                await this.pause(waitAfter(error, failures, Date.now()), `to retry (${cause}: ${error.detail.slice(0, 200)})`);
            }
        }
    }
    /** Asks until there is an answer, since reads can lag behind writes. Undefined if none came in time. */
    async eventually(what, tries, read) {
        for (let misses = 0;; misses++) {
            const found = await read();
            if (found !== undefined || misses + 1 >= tries)
                return found;
            await this.pause(250 * 2 ** misses, `for GitHub to show ${what}`);
        }
    }
    async pause(ms, why) {
        this.#closing.signal.throwIfAborted();
        this.#connection.log(`Waiting ${(ms / 1000).toFixed(2)} s ${why}.`);
        await this.#timing.sleep(ms, this.#closing.signal);
    }
    async #exchange(call, purpose) {
        if (this.#running < MAX_CONCURRENT)
            this.#running++;
        else
            await new Promise((resolve) => this.#waiting.push(resolve));
        const { timeoutMs } = this.#timing;
        const timeout = AbortSignal.timeout(timeoutMs);
        let answer;
        try {
            answer = await this.#transport(call, AbortSignal.any([this.#closing.signal, timeout]));
        }
        catch (error) {
            const cause = timeout.aborted ? `timed out after ${timeoutMs / 1000} s` : (0,refusal/* messageOf */.bD)(error);
            throw new ApiFailure(purpose, 0, `no answer from ${new URL(call.url).host} (${cause})`);
        }
        finally {
            const next = this.#waiting.shift();
            if (next)
                next();
            else
                this.#running--;
        }
        if (answer.status >= 300) {
            throw new ApiFailure(purpose, answer.status, detailOf(answer.data), answer.headers);
        }
        return answer;
    }
}
/** Text as a GraphQL string. JSON's escapes are valid there. */
const literal = (text) => JSON.stringify(text);
function chunks(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
function detailOf(data) {
    const { message = 'no message', errors = [] } = (data instanceof Object ? data : {});
    const causes = errors.map((error) => typeof error === 'string' ? error : (error.message ?? `${error.field} ${error.code}`));
    return [message, ...causes].join(': ').replaceAll(/\s+/g, ' ').trim();
}

;// CONCATENATED MODULE: ./build/github/comment.js


/** Users' pull requests hold this marker, so every release must keep finding it. */
const MARKER = '<!-- tagwright -->';
/** GitHub's limit of 65,536 characters, less the marker. */
const MAX_COMMENT_BYTES = 65_000;
const DEFAULT_AUTHOR = 'github-actions[bot]';
const PURPOSE = { action: 'comment on the pull request', permission: 'pull-requests: write' };
/** Keeps this token's one comment on the pull request up to date. */
async function upsertComment(client, pullRequest, text) {
    const body = `${MARKER}\n${text}`;
    const find = () => findOwnComment(client, pullRequest);
    const first = await find();
    await client.retrying(async (isInDoubt) => {
        const own = first ?? (isInDoubt ? await client.eventually('the comment', 3, find) : undefined);
        if (own?.body === body)
            return;
        const updated = own && (await client.send('PATCH', `issues/comments/${own.id}`, { body }, PURPOSE).catch(unless(404)));
        if (!updated)
            await client.send('POST', `issues/${pullRequest}/comments`, { body }, PURPOSE);
    });
}
async function findOwnComment(client, pullRequest) {
    let author;
    for (let page = 1;; page++) {
        const comments = await client.get(`issues/${pullRequest}/comments?per_page=${PAGE_SIZE}&page=${page}`, PURPOSE);
        // Anyone can paste the marker, so the author must match too.
        for (const comment of comments.filter(({ body }) => body?.startsWith(MARKER))) {
            author ??= await readAuthor(client);
            const { login, type } = comment.user ?? {};
            if (login === author || (type === 'Bot' && login === `${author}[bot]`))
                return comment;
        }
        if (comments.length < PAGE_SIZE)
            return undefined;
    }
}
async function readAuthor(client) {
    try {
        return (await client.graphql('{ viewer { login } }', PURPOSE)).viewer
            .login;
    }
    catch (error) {
        if (error instanceof ApiFailure && error.kind === 'final')
            return DEFAULT_AUTHOR;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/run/inputs.js
/** Every setting, with its default. A test holds action.yml to this table. */
const inputs_DEFAULTS = {
    token: '',
    mode: 'release',
    'dry-run': 'false',
    ref: '',
    'tag-prefix': 'auto',
    branches: '',
    prerelease: '',
    'prerelease-start': '0',
    bump: 'auto',
    'release-as': '',
    rules: '',
    'squash-bodies': 'false',
    'initial-version': '0.1.0',
    'zero-major': 'cap',
    'build-metadata': '',
    paths: '',
    packages: '',
    annotated: 'false',
    'floating-tags': '',
    'github-release': 'false',
    tools: '',
    requires: '',
    'pr-title': 'false',
    comment: 'false',
    query: '',
};
const INPUT_NAMES = Object.keys(inputs_DEFAULTS);

;// CONCATENATED MODULE: ./build/run/outcome.js

const NOTHING = {
    sha: '',
    releases: [],
    members: [],
    hold: undefined,
    isPreview: false,
    branchHold: undefined,
    checks: [],
    result: '',
    refusal: undefined,
};
/** The outcome so far, ended by a refusal. Any other error is a bug, and goes on. */
function refused(outcome, error) {
    if (error instanceof refusal/* Refusal */.P_)
        return { ...outcome, refusal: error };
    throw error;
}
function failedChecks({ checks }) {
    return checks.filter(({ verdict }) => verdict === 'failed');
}
function hasFailed(outcome) {
    return outcome.refusal !== undefined || failedChecks(outcome).length > 0;
}
function warningsOf({ releases }) {
    return releases.flatMap(({ unit, warnings }) => warnings.map((warning) => (unit.name === '' ? warning : `${unit.name}: ${warning}`)));
}
/** The only release, unless the run is for packages. */
function singleRelease({ releases: [first] }) {
    return first?.unit.name === '' ? first : undefined;
}

// EXTERNAL MODULE: ./build/release/path-filter.js
var path_filter = __nccwpck_require__(5926);
// EXTERNAL MODULE: ./build/semver/version.js
var semver_version = __nccwpck_require__(1445);
// EXTERNAL MODULE: ./build/checks/wanted.js
var wanted = __nccwpck_require__(477);
// EXTERNAL MODULE: ./build/checks/words.js
var checks_words = __nccwpck_require__(7777);
;// CONCATENATED MODULE: ./build/checks/requirement-line.js





/** Throws a Refusal or a SemVerError that says what was expected. */
function readRequirement(line) {
    if (line === 'workspace')
        return { kind: 'workspace' };
    const [, written, rest] = /^(?![<>=^~[(])((?:"[^"]*"|[^\s"])+)\s+(\S.*)$/.exec(line) ?? [];
    if (!written || !rest) {
        throw new refusal/* Refusal */.P_('expected "workspace", or next, a version or a file, then a range');
    }
    const range = (0,checks_words/* unquoted */.qZ)(rest);
    if (written === 'next')
        return { kind: 'next', wanted: range === 'compatible' ? range : (0,wanted/* readWanted */.oY)(range) };
    if (/^v?\d+(?:\.\d+)*(?:[-+][^/#]*)?$/.test(written)) {
        const version = (0,wanted/* readWrittenVersion */.Q$)(written) ?? (0,semver_version/* requireVersion */.eU)(written, 'npm');
        return { kind: 'version', version, wanted: (0,wanted/* readWanted */.oY)(range) };
    }
    const [, file = '', key] = /^([^#]*)(?:#(.*))?$/.exec(written) ?? [];
    const path = (0,path_filter/* normalizePath */.Fd)(file.replaceAll('"', '').replaceAll('\\', '/'));
    if (!path)
        throw new refusal/* Refusal */.P_('expected a relative path that stays inside the workspace');
    if (key === '')
        throw new refusal/* Refusal */.P_('expected a key after "#", such as dependencies.react');
    return { kind: 'file', subject: written, path, key, wanted: range === 'next' ? range : (0,wanted/* readWanted */.oY)(range) };
}
function needsPlan(requirement) {
    return requirement.kind !== 'version' && (requirement.kind !== 'file' || requirement.wanted === 'next');
}

// EXTERNAL MODULE: ./build/semver/errors.js
var errors = __nccwpck_require__(3778);
// EXTERNAL MODULE: ./build/semver/order.js
var semver_order = __nccwpck_require__(6313);
;// CONCATENATED MODULE: ./build/semver/sorting.js



/** A new list in rising order. Build metadata breaks ties. */
function sort(versions, options) {
    const grammar = (0,semver_version/* grammarOf */.Le)(options);
    return sortBy(requireList(versions), (item) => (0,semver_version/* requireVersion */.eU)(item, grammar));
}
function rsort(versions, options) {
    // Reversed twice, so that equal versions keep their order.
    return sort(requireList(versions).toReversed(), options).reverse();
}
function requireList(list) {
    if (Array.isArray(list))
        return list;
    throw (0,errors/* argumentError */.CU)('list', list, 'an array');
}
/** Sorts anything that has a version, in rising order. Equal versions keep their order. */
function sortBy(items, versionOf) {
    const versions = items.map(versionOf);
    const keys = coarseKeys(versions);
    const order = radixOrder(keys);
    const byVersion = (a, b) => (0,semver_order/* byPrecedenceThenBuild */.BI)(versions[a], versions[b]);
    for (let start = 0, end = 1; start < order.length; start = end++) {
        const key = keys[order[start]];
        while (end < order.length && keys[order[end]] === key)
            end++;
        if (end - start > 1)
            sortStretch(order, start, end, byVersion);
    }
    const sorted = new Array(items.length);
    for (let at = 0; at < order.length; at++)
        sorted[at] = items[order[at]];
    return sorted;
}
const KEY_BITS = 11;
const BUCKETS = 1 << KEY_BITS;
const SMALL_LIST = 64;
/**
 * One 32-bit number for each version, which never contradicts their order. A number too big for its
 * field fills that field and all below, so that such versions tie and are compared in full.
 */
function coarseKeys(versions) {
    const keys = new Uint32Array(versions.length);
    if (versions.length <= SMALL_LIST)
        return keys;
    for (let at = 0; at < versions.length; at++) {
        const { major, minor, patch, prerelease } = versions[at];
        if (major >= 0xfff)
            keys[at] = 0xffffffff;
        else if (minor >= 0x3ff)
            keys[at] = (major << 20) | 0xfffff;
        else if (patch >= 0x1ff)
            keys[at] = (major << 20) | (minor << 10) | 0x3ff;
        else
            keys[at] = (major << 20) | (minor << 10) | (patch << 1) | (prerelease.length === 0 ? 1 : 0);
    }
    return keys;
}
/** The indexes of the keys in rising order, found with no comparisons. */
function radixOrder(keys) {
    let order = keys.map((_, at) => at);
    if (keys.length <= SMALL_LIST)
        return order;
    let next = new Uint32Array(keys.length);
    for (let shift = 0; shift < 32; shift += KEY_BITS) {
        const starts = new Uint32Array(BUCKETS + 1);
        for (let at = 0; at < keys.length; at++) {
            starts[((keys[at] >>> shift) % BUCKETS) + 1]++;
        }
        for (let bucket = 1; bucket < BUCKETS; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (let at = 0; at < order.length; at++) {
            const index = order[at];
            next[starts[(keys[index] >>> shift) % BUCKETS]++] = index;
        }
        [order, next] = [next, order];
    }
    return order;
}
function sortStretch(order, start, end, compare) {
    if (end - start > 12) {
        order.set(Array.from(order.subarray(start, end)).sort(compare), start);
        return;
    }
    // Most ties are a handful of versions, for which insertion beats the cost of a call to sort.
    for (let at = start + 1; at < end; at++) {
        const moving = order[at];
        let slot = at;
        for (; slot > start && compare(order[slot - 1], moving) > 0; slot--) {
            order[slot] = order[slot - 1];
        }
        order[slot] = moving;
    }
}

;// CONCATENATED MODULE: ./build/release/version-tags.js


/** The prefixes that `tag-prefix: auto` reads. A first tag is written with the first. */
const AUTO_PREFIXES = ['v', ''];
/** For each list of prefixes, its version tags, highest first. One pass serves any number of lists. */
function versionTagsOf(names, prefixLists) {
    const lists = prefixLists.map(() => []);
    const byPrefix = new Map(prefixLists.flatMap((prefixes, at) => prefixes.map((prefix) => [prefix, lists[at]])));
    const lengths = [...new Set([...byPrefix.keys()].map((prefix) => prefix.length))];
    // Sorted by name, so that tags of one version come in the same order from every reader.
    for (const name of names.toSorted()) {
        for (const length of lengths) {
            const prefix = name.slice(0, length);
            const list = byPrefix.get(prefix);
            const version = list && (0,semver_version/* tryVersion */.Kd)(name.slice(length), 'strict');
            if (version)
                list.push({ name, prefix, version });
        }
    }
    return lists.map((tags) => sortBy(tags, (tag) => tag.version).reverse());
}
function versionTags(names, prefixes) {
    return versionTagsOf(names, [prefixes])[0] ?? [];
}
/** Splits a tag of any prefix, such as `app-v1.2.3`. */
function splitTag(name) {
    const start = name.search(/(?<!\d)\d+\.\d+\.\d/);
    const version = start < 0 ? null : (0,semver_version/* tryVersion */.Kd)(name.slice(start), 'strict');
    return version ? { name, prefix: name.slice(0, start), version } : undefined;
}
/** `beta` for `1.0.0-beta.2`, and undefined for a stable version. */
function stageOf(version) {
    return version.prerelease[0];
}
const isStable = (tag) => !tag.version.isPrerelease;
/** The start of a list that is sorted highest first. With no floor, all of it. */
function tagsAbove(tags, floor) {
    const end = floor ? tags.findIndex(({ version }) => version.compare(floor.version) <= 0) : -1;
    return end < 0 ? tags : tags.slice(0, end);
}
function tagsBelow(tags, ceiling) {
    return ceiling ? tags.filter(({ version }) => version.compare(ceiling.version) < 0) : tags;
}
const namesOf = (tags) => tags.map(({ name }) => name);
/** Whether git allows this as the name of a branch or tag, and no command could take it for an option. */
function isRefName(name) {
    const forbidden = /^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u;
    return name !== '' && name !== '@' && !forbidden.test(name);
}

// EXTERNAL MODULE: ./build/checks/result.js
var result = __nccwpck_require__(2879);
;// CONCATENATED MODULE: ./build/run/checking.js

/** Starts the checks that need no plan. The judge adds the others, and may be asked again for a new plan. */
function startChecks(settings, host, subject) {
    const { tools, requires, prTitle, rules, token } = settings;
    if (tools.length === 0 && requires.length === 0 && !prTitle)
        return async () => [];
    const started = Promise.all(/* import() */[__nccwpck_require__.e(705), __nccwpck_require__.e(313)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3313)).then((checks) => {
        const manifests = new checks.Manifests(workspaceFiles(host, checks.diskFiles(host.workspace), subject));
        const environment = { folder: host.workspace, variables: checks.toolVariables(process.env, token) };
        const checkTitle = async () => {
            const proposal = await subject.proposal();
            return proposal
                ? checks.checkTitle(proposal.pullRequest, proposal.commits, rules)
                : [checks.NO_PULL_REQUEST];
        };
        const titleResults = prTitle
            ? checkTitle().catch((error) => [{ ...checks.NO_PULL_REQUEST, ...(0,result/* findingOf */.hD)(error) }])
            : [];
        return { checks, manifests, toolResults: checks.checkTools(tools, manifests, environment), titleResults };
    });
    return async ({ plans, members }) => {
        const { checks, manifests, toolResults, titleResults } = await started;
        const requirementResults = requires.map((requirement) => checks.checkRequirement(requirement, { manifests, plans, members }));
        return (await Promise.all([toolResults, ...requirementResults, titleResults])).flat();
    };
}
/** The workspace if it holds a checkout, else the commit. A checkout without `.git` is known by its files. */
function workspaceFiles(host, disk, subject) {
    let isCheckout = host.hasCheckout;
    return {
        async read(paths) {
            const contents = await disk.read(paths);
            isCheckout ||= contents.some((content) => content !== undefined);
            return isCheckout ? contents : (await subject.files()).read(paths);
        },
    };
}

// EXTERNAL MODULE: ./build/release/policy.js
var policy = __nccwpck_require__(3662);
;// CONCATENATED MODULE: ./build/run/layout.js



function repositoryPrefixes({ tagPrefix }) {
    return tagPrefix === undefined ? AUTO_PREFIXES : [tagPrefix];
}
/** What all version tags start with, known before the packages are. */
function tagStartOf({ tagPrefix }) {
    return tagPrefix?.split('{name}')[0] ?? '';
}
/** The units to plan for. Without `packages`, that is one: the repository. */
async function readWorkspace(settings, filesOf) {
    const { packages, paths, initialVersion } = settings;
    const files = packages || paths.length > 0 ? await filesOf() : undefined;
    const members = files && packages ? await (await Promise.all(/* import() */[__nccwpck_require__.e(705), __nccwpck_require__.e(313)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3313))).discoverMembers(files, packages) : [];
    if (files)
        await requireMatches(settings, files);
    const units = packages
        ? packageUnits(members, settings)
        : [{ name: '', path: '', prefixes: repositoryPrefixes(settings), initialVersion }];
    const unreleased = members.filter(({ isPrivate }) => isPrivate).map(({ path }) => path);
    return { layout: { units, unreleased, paths }, members };
}
/** A mistyped path would otherwise release nothing, for good and in silence. */
async function requireMatches({ paths }, files) {
    const includes = paths.filter(({ excludes }) => !excludes);
    const present = includes.length > 0 ? await files.list() : [];
    const unmatched = includes.filter(({ covers }) => !present.some((path) => covers(path)));
    if (unmatched.length === 0)
        return;
    throw new refusal/* Refusal */.P_(unmatched
        .map(({ text }) => `paths: ${(0,refusal/* quote */.hD)(text)} matches no file in this commit. Correct or remove it.`)
        .join('\n'));
}
function packageUnits(members, { tagPrefix = '{name}-v', initialVersion, releaseAs }) {
    const owners = new Map();
    const released = members.filter(({ isPrivate }) => !isPrivate);
    if (releaseAs && released.length > 1) {
        throw new refusal/* Refusal */.P_(`release-as: "${releaseAs}" would give that version to all ${released.length} packages. ` +
            'For this run, list only one in packages, or use a Release-As footer.');
    }
    return released.map((member) => {
        const { name, path, version } = member;
        const prefix = (0,policy/* packagePrefix */.l)(tagPrefix, name);
        const other = owners.get(prefix);
        if (other) {
            throw new refusal/* Refusal */.P_(`The packages ${other.name} (${other.path}) and ${name} (${path}) would share the tag prefix ${(0,refusal/* quote */.hD)(prefix)}. ` +
                sharedPrefixRemedy(other.name === name, tagPrefix));
        }
        if (!isRefName(`${prefix}1.0.0`)) {
            throw new refusal/* Refusal */.P_(`The package ${(0,refusal/* quote */.hD)(name)} (${path}) gives no valid tag prefix. Give it another name in packages.`);
        }
        owners.set(prefix, member);
        // Projects that let tags carry the version keep 0.0.0 in the manifest as a placeholder.
        const declared = version && version.release.version !== '0.0.0' ? version.release : undefined;
        return { name, path, prefixes: [prefix], initialVersion: declared ?? initialVersion };
    });
}
function sharedPrefixRemedy(shareName, tagPrefix) {
    if (shareName)
        return 'List them in packages as NAME = PATH, each with a name of its own.';
    return tagPrefix.includes('{name}')
        ? 'Set tag-prefix: "{name}@", which keeps the scope, or give them other names in packages.'
        : 'Put {name} in tag-prefix, as in "{name}-v".';
}

// EXTERNAL MODULE: ./build/commits/change.js + 1 modules
var commits_change = __nccwpck_require__(5813);
// EXTERNAL MODULE: ./build/commits/commit.js
var commits_commit = __nccwpck_require__(8336);
;// CONCATENATED MODULE: ./build/release/markdown.js
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** Someone's text as Markdown that shows just that text: no markup, no mentions. Code spans survive. */
function plain(text) {
    const pieces = text
        .replaceAll(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .split(/(`+)/);
    const closers = matchingRuns(pieces);
    let markdown = '';
    for (let at = 0; at < pieces.length; at++) {
        const closer = closers.get(at);
        if (closer === undefined) {
            markdown += escaped(pieces[at]);
            continue;
        }
        // A bare link would swallow the opening backtick, and so turn the code back into markup.
        const endsInLink = /:\/\/|www\./i.test(pieces[at - 1]?.split(' ').at(-1) ?? '');
        markdown += (endsInLink ? ' ' : '') + pieces.slice(at, closer + 1).join('');
        at = closer;
    }
    // At the start of a line or list item, these would begin a heading, a list or a rule.
    return markdown.replace(/^[#+=-]/, '\\$&').replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}
/** For each run of backticks, the next run of the same length. */
function matchingRuns(pieces) {
    const closers = new Map();
    const next = new Map();
    for (let at = pieces.length - 2; at > 0; at -= 2) {
        const closer = next.get(pieces[at]);
        if (closer !== undefined)
            closers.set(at, closer);
        next.set(pieces[at], at);
    }
    return closers;
}
function escaped(text) {
    return text
        .replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
        .replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char)
        .replaceAll(/@(?=[\w\\])/g, '@&#8203;');
}
function backticksAround(text, atLeast) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(atLeast, longest + 1));
}
function code(text) {
    const line = text.replaceAll(/[\s\p{Cc}]+/gu, ' ');
    const marks = backticksAround(line, 1);
    return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}
function codeBlock(text) {
    const marks = backticksAround(text, 3);
    return `${marks}\n${text}\n${marks}`;
}
function markdown_link(label, url) {
    return url ? `[${label}](${url.replaceAll('(', '%28').replaceAll(')', '%29')})` : label;
}
function table(header, rows) {
    const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
    return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}
/** The longest run of whole blocks that fits in `maxBytes`, with a last block on what was left out. */
function fitted(blocks, maxBytes, ending) {
    const whole = blocks.join('') + ending(0);
    if (Buffer.byteLength(whole) <= maxBytes)
        return whole;
    let room = maxBytes - Buffer.byteLength(ending(blocks.length));
    const end = blocks.findIndex((block) => {
        room -= Buffer.byteLength(block);
        return room < 0;
    });
    const kept = end < 0 ? blocks : blocks.slice(0, end);
    return kept.join('') + ending(blocks.length - kept.length);
}

;// CONCATENATED MODULE: ./build/release/links.js


/** A ref or path inside a URL. Its slashes stay. */
function urlPath(path) {
    return path.split('/').map(encodeURIComponent).join('/');
}
/** `webUrl` is the repository's page. Without it there are no links. */
function commitLink({ sha, pending }, webUrl) {
    return pending ? 'this pull request' : markdown_link((0,commits_commit/* short */.h0)(sha), webUrl && `${webUrl}/commit/${sha}`);
}
function pullRequestLink(number, webUrl) {
    return markdown_link(`#${number}`, webUrl && `${webUrl}/pull/${number}`);
}
function historyUrl(from, to, webUrl) {
    if (!webUrl)
        return undefined;
    return from ? `${webUrl}/compare/${urlPath(from)}...${urlPath(to)}` : `${webUrl}/commits/${urlPath(to)}`;
}

;// CONCATENATED MODULE: ./build/release/notes.js




const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
    ['feat', 'Features'],
    ['feature', 'Features'],
    ['fix', 'Fixes'],
    ['perf', 'Performance'],
    ['revert', 'Reverts'],
]);
const SECTIONS = [BREAKING, ...new Set(HEADINGS.values()), OTHER];
/** So that one huge footer cannot crowd out every other entry. */
const MAX_BREAKING_TEXT = 10_000;
/** The release's notes in Markdown, cut at an entry if they would pass `maxBytes`. */
function renderNotes({ tag, news }, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
    if (!tag)
        return '';
    const listed = news.entries.filter(({ level }) => level !== 'none');
    const blocks = SECTIONS.flatMap((section) => listed
        .filter((entry) => sectionOf(entry) === section)
        .map((entry, at) => `${at === 0 ? `\n### ${section}\n\n` : ''}${item(entry, webUrl)}\n`));
    const span = news.since ? `${news.since.name}...${tag.name}` : tag.name;
    const allChanges = markdown_link(code(span), historyUrl(news.since?.name, tag.name, webUrl));
    const unread = news.read > 0
        ? `These notes were cut after the newest ${(0,refusal/* count */.U9)(news.read, 'commit')}.`
        : 'These notes were cut: the range has too many commits to list.';
    const ending = (leftOut) => [
        ...(leftOut > 0 ? [`…and ${(0,refusal/* count */.U9)(leftOut, 'more change')}, cut to fit.`] : []),
        ...(news.complete ? [] : [unread]),
        `**All changes:** ${allChanges}`,
    ]
        .map((line) => `\n${line}\n`)
        .join('');
    return fitted(blocks, maxBytes, ending).trim();
}
function sectionOf({ change }) {
    return change.breaking ? BREAKING : (HEADINGS.get(change.header?.type ?? '') ?? OTHER);
}
function item({ commit, change }, webUrl) {
    const { header, title, pullRequest, breakingNotes } = change;
    const scope = header?.scope ? `**${plain(header.scope)}:** ` : '';
    const subject = plain((0,commits_change/* withoutPullRequest */.L)(header?.subject ?? title));
    const links = [
        ...(pullRequest === undefined ? [] : [pullRequestLink(pullRequest, webUrl)]),
        ...(commit.pending && pullRequest !== undefined ? [] : [commitLink(commit, webUrl)]),
    ];
    const details = shortened(breakingNotes).map(({ isCode, text }) => isCode ? codeBlock(text) : prose(text));
    const indented = details.map((block) => `\n\n${block.replaceAll(/^/gm, '  ')}`);
    return `- ${scope}${subject} (${links.join(', ')})${indented.join('')}`;
}
/** Wrapped lines are joined, and a list stays a list. */
function prose(text) {
    const [lead = '', ...items] = text.split(/(?:^|\n) *[-*] /);
    return [plain(lead), ...items.map((entry) => `- ${plain(entry)}`)].filter(Boolean).join('\n');
}
function shortened(paragraphs) {
    let room = MAX_BREAKING_TEXT;
    return paragraphs.flatMap(({ isCode, text }) => {
        const allowed = room;
        room -= text.length;
        if (allowed <= 0)
            return [];
        return [{ isCode, text: room < 0 ? `${text.slice(0, allowed)}…` : text }];
    });
}

;// CONCATENATED MODULE: ./build/run/publishing.js



/** Each conflict means that another run got through, so this bounds only a crowd or a faulty server. */
const MAX_CONFLICTS = 25;
/** Publishes each release in order. If another run takes a version, it plans and checks again. */
async function publishAll(run, planning, planned) {
    const { settings, host, subject, judge } = run;
    const releases = [...planned.releases];
    let { checks } = planned;
    try {
        const publisher = host.publisher();
        for (let at = 0, conflicts = 0; at < releases.length;) {
            const plan = releases[at];
            const record = (release) => releases.splice(at, 1, release);
            if (await publishOne(run, publisher, plan, planning.sha, record)) {
                at++;
                conflicts = 0;
                continue;
            }
            if (++conflicts > MAX_CONFLICTS) {
                throw new refusal/* Refusal */.P_(`Other runs keep taking the next version, last ${plan.tag?.name}. Run the job again.`);
            }
            host.log(`Another run has taken ${plan.tag?.name}. Planning again.`);
            const fresh = await subject.replan(planning);
            // A new plan never promotes from the head, so the promotions that are still to come keep theirs.
            const renewed = fresh.slice(at, settings.bump === 'promote' ? at + 1 : undefined);
            releases.splice(at, renewed.length, ...renewed);
            checks = await judge({ plans: releases, members: planning.members });
            if (failedChecks({ checks }).length > 0) {
                return { ...planned, releases, checks, hold: 'a check failed' };
            }
        }
        return { ...planned, releases, checks };
    }
    catch (error) {
        return refused({ ...planned, releases, checks, hold: 'the run failed' }, error);
    }
}
/** False if another run took the version. `record` hears of each step that is done. */
async function publishOne({ settings, host }, publisher, plan, sha, record) {
    const { tag, unit } = plan;
    if (!tag)
        return true;
    const { annotated, floating, githubRelease } = settings;
    const notes = (maxBytes) => renderNotes(plan, host.webUrl, maxBytes);
    const publication = { tag, sha, prefixes: unit.prefixes, annotated, floating, githubRelease, notes };
    const isNew = plan.status === 'planned';
    if (isNew && !(await publisher.createTag(publication)))
        return false;
    const tagged = { ...plan, status: isNew ? 'created' : plan.status };
    record(tagged);
    record({ ...tagged, url: await publisher.complete(publication, isNew) });
    return true;
}

// EXTERNAL MODULE: ./build/semver/scanner.js
var semver_scanner = __nccwpck_require__(3379);
;// CONCATENATED MODULE: ./build/semver/coerce.js


const NUMBER = String.raw `\d{1,16}(?!\d)`;
const IDENTIFIER = String.raw `(?:\d*[a-zA-Z-][\da-zA-Z-]*|(?:0|[1-9]\d*)(?!\d))`;
const NUMBERS = String.raw `^(${NUMBER})(?:\.(${NUMBER}))?(?:\.(${NUMBER}))?`;
const SUFFIXES = String.raw `((?:-${IDENTIFIER}(?:\.${IDENTIFIER})*)?(?:\+[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*)?)`;
const BARE = new RegExp(NUMBERS);
const SUFFIXED = new RegExp(NUMBERS + SUFFIXES);
/** The first version that can be made out in a text, or with `rtl` the last. Missing parts are 0. */
function coerce(text, options) {
    if (text instanceof semver_version/* Version */.Rx)
        return text;
    if (typeof text !== 'string' && typeof text !== 'number')
        return null;
    const source = String(text);
    const pattern = options?.includePrerelease ? SUFFIXED : BARE;
    let found;
    let foundEnd = -1;
    for (const { index } of source.matchAll(/\d+/g)) {
        // Each try sees only as much as a version can fill, which keeps the search linear.
        const match = pattern.exec(source.slice(index, index + semver_scanner/* MAX_VERSION_LENGTH */.ze + 1));
        if (!match || index + match[0].length === foundEnd)
            continue;
        found = match;
        foundEnd = index + match[0].length;
        if (!options?.rtl || foundEnd >= source.length - 1)
            break;
    }
    if (!found)
        return null;
    const [, major, minor = '0', patch = '0', suffixes = ''] = found;
    return (0,semver_version/* tryVersion */.Kd)(`${major}.${minor}.${patch}${suffixes}`, (0,semver_version/* grammarOf */.Le)(options));
}

// EXTERNAL MODULE: ./build/semver/comparator.js
var comparator = __nccwpck_require__(9601);
;// CONCATENATED MODULE: ./build/semver/comparisons.js



const compare = (a, b, options) => (0,semver_order/* byPrecedence */.mc)((0,semver_version/* requireVersion */.eU)(a, (0,semver_version/* grammarOf */.Le)(options)), (0,semver_version/* requireVersion */.eU)(b, (0,semver_version/* grammarOf */.Le)(options)));
const compareBuild = (a, b, options) => (0,semver_order/* byPrecedenceThenBuild */.BI)((0,semver_version/* requireVersion */.eU)(a, (0,semver_version/* grammarOf */.Le)(options)), (0,semver_version/* requireVersion */.eU)(b, (0,semver_version/* grammarOf */.Le)(options)));
const compareLoose = (a, b) => compare(a, b, { loose: true });
const rcompare = (a, b, options) => compare(b, a, options);
const eq = (a, b, options) => compare(a, b, options) === 0;
const neq = (a, b, options) => compare(a, b, options) !== 0;
const gt = (a, b, options) => compare(a, b, options) > 0;
const gte = (a, b, options) => compare(a, b, options) >= 0;
const lt = (a, b, options) => compare(a, b, options) < 0;
const lte = (a, b, options) => compare(a, b, options) <= 0;
const textOf = (version) => (typeof version === 'string' ? version : version?.version);
const BY_SIGN = new Map([
    ['<', lt],
    ['<=', lte],
    ['>', gt],
    ['>=', gte],
    ['', eq],
    ['=', eq],
    ['==', eq],
    ['!=', neq],
    ['===', (a, b) => textOf(a) === textOf(b)],
    ['!==', (a, b) => textOf(a) !== textOf(b)],
]);
/** `===` and `!==` compare the texts. */
function cmp(a, sign, b, options) {
    const comparison = BY_SIGN.get(sign);
    if (!comparison)
        throw (0,errors/* argumentError */.CU)('comparator', sign, 'one of <, <=, >, >=, =, ==, !=, === and !==');
    return comparison(a, b, options);
}
/** The kind of release that lies between two versions, or null if they are equal. */
const diff = (a, b, options) => {
    const first = (0,semver_version/* requireVersion */.eU)(a, (0,semver_version/* grammarOf */.Le)(options));
    const second = (0,semver_version/* requireVersion */.eU)(b, (0,semver_version/* grammarOf */.Le)(options));
    const order = (0,semver_order/* byPrecedence */.mc)(first, second);
    if (order === 0)
        return null;
    const [low, high] = order < 0 ? [first, second] : [second, first];
    if (low.isPrerelease && !high.isPrerelease) {
        // Leaving a prerelease makes the kind of release that it was preparing.
        if (low.minor === 0 && low.patch === 0)
            return 'major';
        if ((0,semver_order/* byNumbers */.E0)(low, high) === 0)
            return low.patch === 0 ? 'minor' : 'patch';
    }
    const part = ['major', 'minor', 'patch'].find((name) => low[name] !== high[name]);
    if (!part)
        return 'prerelease';
    return high.isPrerelease ? `pre${part}` : part;
};

;// CONCATENATED MODULE: ./build/semver/compatibility.js



const MAX_U32 = 0xffffffff;
/** Whether a library at `library` can serve a user built against `user`: same line, and no older API. */
function isCompatible(user, library) {
    const wanted = (0,semver_version/* requireVersion */.eU)(user, 'loose');
    const offered = (0,semver_version/* requireVersion */.eU)(library, 'loose');
    const apiLevel = wanted.major === 0 ? 'patch' : 'minor';
    return isLooselyCompatible(wanted, offered) && wanted[apiLevel] <= offered[apiLevel];
}
/** Whether both lie on one line: the same major, and below 1.0.0 the same minor. */
function isLooselyCompatible(a, b) {
    const first = (0,semver_version/* requireVersion */.eU)(a, 'loose');
    const second = (0,semver_version/* requireVersion */.eU)(b, 'loose');
    return first.major === second.major && (first.major > 0 || first.minor === second.minor);
}
/** Reads abi_stable's `VersionNumber`: three 32-bit numbers. Leading zeros and suffixes are dropped. */
function parseVersionNumber(text) {
    if (typeof text !== 'string')
        throw (0,errors/* argumentError */.CU)('version', text, 'a string');
    const scanner = new semver_scanner/* Scanner */.Lp(text);
    const part = (last) => {
        const start = scanner.position;
        const value = scanner.number(true);
        if (value > MAX_U32)
            scanner.fail(`a number up to ${MAX_U32}`, 'overflow', start);
        if (!last && !scanner.take(semver_scanner/* DOT */.y0))
            scanner.fail('"."');
        return value;
    };
    const version = new semver_version/* Version */.Rx(part(false), part(false), part(true));
    (0,semver_version/* scanPrerelease */.On)(scanner, false);
    scanner.build();
    scanner.limitVersion(0);
    if (!scanner.atEnd)
        scanner.fail('the end of the version');
    scanner.throwIfFaulty('version', 'INVALID_VERSION');
    return version;
}

// EXTERNAL MODULE: ./build/semver/dialects.js + 1 modules
var dialects = __nccwpck_require__(2563);
// EXTERNAL MODULE: ./build/semver/clauses.js
var semver_clauses = __nccwpck_require__(1447);
// EXTERNAL MODULE: ./build/semver/edges.js
var edges = __nccwpck_require__(6787);
// EXTERNAL MODULE: ./build/semver/version-set.js
var version_set = __nccwpck_require__(5848);
;// CONCATENATED MODULE: ./build/semver/x-range.js


/** For `1.0.0-alpha.x`, the version `1.0.0-alpha`. Only alpha, beta and rc have such ranges. */
function prereleaseXRange(text) {
    if (typeof text !== 'string' || text.length > semver_scanner/* MAX_VERSION_LENGTH */.ze)
        return null;
    return (0,semver_version/* tryVersion */.Kd)(/^(v?\d+\.\d+\.\d+-(?:alpha|beta|rc))\.[x*]$/i.exec(text.trim())?.[1], 'npm');
}
/** `*`, `1.x`, `1.x.x` or `1.2.*`. */
function isNumberXRange(text) {
    return /^v?(?:\d+\.){0,2}[x*](?:\.[x*]){0,2}$/i.test(text.trim());
}

;// CONCATENATED MODULE: ./build/semver/extremes.js









/** The lowest version that the range admits. `1.0.0-alpha.x` starts at `1.0.0-alpha.0`, unless `compat`. */
function minVersion(range, options) {
    const isNpm = (0,dialects/* isNpmText */.Dz)(range, options);
    const stage = isNpm && !options?.compat ? prereleaseXRange(range) : null;
    if (stage)
        return (0,edges/* successor */.hG)(stage);
    const { set, clauses } = (0,dialects/* compile */.wE)(range, options);
    const lowest = set.min();
    if (!isNpm || !lowest?.isPrerelease || !(0,version_set/* holds */.v9)(set, lowest.release))
        return lowest;
    // npm names the release where the range itself spells out no prerelease to start from.
    const spelledOut = clauses.flat().some(({ operator, version }) => {
        return operator !== comparator.LT && version.isPrerelease && version.release.compare(lowest.release) === 0;
    });
    const startsAtZero = options?.compat && (0,semver_order/* byPrecedence */.mc)(lowest, edges/* LOWEST */.dL) === 0;
    return (options?.includePrerelease && !spelledOut) || startsAtZero ? lowest.release : lowest;
}
/**
 * The ceiling of a range: `*` if it has none, the version that caps it, or `<` and the first version
 * above it. Null if the range is invalid.
 */
function upperBound(range, options) {
    const compiled = ((0,dialects/* forgivesBadInput */.$G)(options) ? dialects/* tryCompile */.zo : dialects/* compile */.wE)(range, options);
    if (!compiled)
        return null;
    const ceiling = ceilingOf(compiled);
    if (ceiling === null)
        return '*';
    const { operator, version } = ceiling;
    if (operator !== comparator.LT || options?.stripOperators)
        return version.version;
    const floor = (0,edges/* floorOf */.Et)(version.major, version.minor, version.patch);
    const stopsAtFloor = !version.isPrerelease && compiled.set.intersection((0,version_set/* between */.Tq)(floor, version)).isEmpty();
    return `<${(stopsAtFloor ? floor : version).version}`;
}
/** Sorts versions and ranges by the highest version that each admits, and drops repeats. */
function xSort(versionsAndRanges, options) {
    return [...new Set(requireList(versionsAndRanges))]
        .map((text) => ({ text, ...topOf(text, options) }))
        .sort((a, b) => byEnd(a.end, b.end) || Number(a.isRange) - Number(b.isRange))
        .map(({ text }) => text);
}
function topOf(text, options) {
    const stage = prereleaseXRange(text);
    if (stage) {
        // "alpha-" is the first identifier above "alpha", and so above every "alpha.N".
        const end = (0,semver_version/* assemble */.fT)(stage.major, stage.minor, stage.patch, [`${stage.prerelease[0]}-`]);
        return { end, isRange: true };
    }
    const version = (0,semver_version/* tryVersion */.Kd)(text, 'npm');
    if (version)
        return { end: (0,edges/* successor */.hG)(version), isRange: false };
    const ceiling = ceilingOf((0,dialects/* compile */.wE)(text, options));
    return { end: ceiling && (0,comparator/* endOf */.pJ)(ceiling), isRange: true };
}
/** The bound that caps the set. It is one of the range's own, since `0.0.3` and `^0.0.3` differ only in that. */
function ceilingOf({ clauses, set }) {
    const capOf = (clause) => clause.filter(comparator/* endOf */.pJ).sort(byCap)[0] ?? null;
    const live = clauses.filter((clause) => !set.intersection((0,semver_clauses/* clauseSet */.w)(clause, 'byOrder')).isEmpty());
    const caps = (live.length > 0 ? live : clauses).map(capOf);
    return caps.length === 0 ? ceilingOf((0,dialects/* compile */.wE)('<0.0.0-0', undefined)) : (caps.sort(byCap).at(-1) ?? null);
}
function byCap(a, b) {
    return byEnd(a && (0,comparator/* endOf */.pJ)(a), b && (0,comparator/* endOf */.pJ)(b));
}
function byEnd(a, b) {
    return a && b ? (0,semver_order/* byPrecedence */.mc)(a, b) : Number(a === null) - Number(b === null);
}

;// CONCATENATED MODULE: ./build/semver/increments.js



/** The release with this part raised and the lower ones reset. */
function raise({ major, minor, patch }, part) {
    if (part === 'major')
        return new semver_version/* Version */.Rx(major + 1, 0, 0);
    return part === 'minor' ? new semver_version/* Version */.Rx(major, minor + 1, 0) : new semver_version/* Version */.Rx(major, minor, patch + 1);
}
function inc(version, increment, ...rest) {
    const [options, identifier, base] = (typeof rest[0] === 'string' ? [undefined, ...rest] : rest);
    const parsed = (0,semver_version/* tryVersion */.Kd)(version, (0,semver_version/* grammarOf */.Le)(options));
    try {
        return (parsed && incremented(parsed, increment, identifier ?? '', base))?.version ?? null;
    }
    catch (error) {
        if (error instanceof errors/* SemVerError */.tS)
            return null;
        throw error;
    }
}
function incremented(version, increment, name, base) {
    const prereleaseOf = ({ major, minor, patch }, current) => {
        const prerelease = nextIdentifiers(current, name, base);
        return prerelease && new semver_version/* Version */.Rx(major, minor, patch, { prerelease });
    };
    switch (increment) {
        case 'major':
        case 'minor':
        case 'patch':
            return prepares(version, increment) ? version.release : raise(version, increment);
        case 'premajor':
        case 'preminor':
        case 'prepatch':
            return prereleaseOf(raise(version, increment.slice('pre'.length)), []);
        case 'prerelease':
            return prereleaseOf(version.isPrerelease ? version : raise(version, 'patch'), version.prerelease);
        case 'release':
            return version.isPrerelease ? version.release : null;
        default:
            return null;
    }
}
/** Whether the version is a prerelease of a release of this kind, as 2.0.0-rc.1 is of a major one. */
function prepares({ isPrerelease, minor, patch }, part) {
    return isPrerelease && (part === 'patch' || (patch === 0 && (part === 'minor' || minor === 0)));
}
function nextIdentifiers(current, name, base) {
    if (name.includes('+') || (base === false && name === ''))
        return null;
    const first = Number(base) ? '1' : '0';
    const counter = current.findLastIndex(semver_order/* isNumeric */.kf);
    if (counter < 0 && base === false && name === current.join('.'))
        return null;
    const raised = counter < 0 ? [...current, first] : current.with(counter, String(Number(current[counter]) + 1));
    if (name === '')
        return raised;
    const named = name.split('.');
    const continues = named.every((part, at) => part === raised[at]) && (0,semver_order/* isNumeric */.kf)(raised[named.length] ?? '');
    if (continues)
        return raised;
    return base === false ? named : [...named, first];
}

// EXTERNAL MODULE: ./build/semver/interval.js
var interval = __nccwpck_require__(6640);
;// CONCATENATED MODULE: ./build/semver/matching.js






function satisfies(version, range, options) {
    if (!(0,dialects/* forgivesBadInput */.$G)(options)) {
        return (0,version_set/* holds */.v9)((0,dialects/* parseRange */.RC)(range, options), (0,semver_version/* requireVersion */.eU)(version, (0,dialects/* versionGrammar */.kD)(options)));
    }
    const set = range instanceof version_set/* VersionSet */.Ve ? range : (0,dialects/* tryCompile */.zo)(range, options)?.set;
    const parsed = (0,semver_version/* tryVersion */.Kd)(version, (0,semver_version/* grammarOf */.Le)(options));
    return set !== undefined && parsed !== null && (0,version_set/* holds */.v9)(set, parsed);
}
/**
 * The highest version that the range admits. If an npm range admits none of them, `<X.Y.Z` falls
 * back on the prereleases of X.Y.Z.
 */
function maxSatisfying(versions, range, options) {
    const order = options?.compat ? semver_order/* byPrecedence */.mc : semver_order/* byPrecedenceThenBuild */.BI;
    const found = best(versions, range, options, order);
    if (found !== null || options?.compat || !(0,dialects/* isNpmText */.Dz)(range, options))
        return found;
    const nearMisses = ((0,dialects/* tryCompile */.zo)(range, options)?.clauses ?? []).flatMap((clause) => clause
        .filter(({ operator, version }) => operator === comparator.LT && !version.isPrerelease)
        .flatMap(({ version: limit }) => versions.filter((candidate) => {
        const parsed = (0,semver_version/* tryVersion */.Kd)(candidate, (0,dialects/* versionGrammar */.kD)(options));
        return parsed && (0,semver_order/* byNumbers */.E0)(parsed, limit) === 0 && clause.every((bound) => bound.test(parsed));
    })));
    return best(nearMisses, version_set/* VersionSet */.Ve.ALL, options, order);
}
function minSatisfying(versions, range, options) {
    return best(versions, range, options, (a, b) => (0,semver_order/* byPrecedence */.mc)(b, a));
}
function best(versions, range, options, order) {
    const forgiving = (0,dialects/* forgivesBadInput */.$G)(options) && !options?.throwIfInvalid;
    const set = (forgiving ? dialects/* tryCompile */.zo : dialects/* compile */.wE)(range, options)?.set;
    const read = options?.throwIfInvalid ? semver_version/* requireVersion */.eU : semver_version/* tryVersion */.Kd;
    const grammar = (0,dialects/* versionGrammar */.kD)(options);
    let leader;
    for (const item of requireList(versions)) {
        const version = read(item, grammar);
        if (set && version && (0,version_set/* holds */.v9)(set, version) && (!leader || order(version, leader.version) > 0)) {
            leader = { item, version };
        }
    }
    return leader?.item ?? null;
}
/** A shorter npm range that picks the same versions from this list, or else the range as it is. */
function simplifyRange(versions, range, options) {
    const sorted = sort(versions, options);
    const admitted = sorted.map((version) => satisfies(version, range, options));
    const alternatives = [];
    for (let first = admitted.indexOf(true); first >= 0;) {
        const end = admitted.indexOf(false, first);
        if (end < 0)
            alternatives.push(first === 0 ? '*' : `>=${sorted[first]}`);
        else if (end === first + 1)
            alternatives.push(`${sorted[first]}`);
        else
            alternatives.push(first === 0 ? `<=${sorted[end - 1]}` : `${sorted[first]} - ${sorted[end - 1]}`);
        first = end < 0 ? -1 : admitted.indexOf(true, end);
    }
    const simple = alternatives.join(' || ') || '<0.0.0-0';
    const asNpm = { ...options, dialect: 'npm' };
    const faithful = sorted.every((version, at) => satisfies(version, simple, asNpm) === admitted[at]);
    return faithful && simple.length < String(range).length ? simple : String(range);
}

// EXTERNAL MODULE: ./build/semver/mismatch.js
var mismatch = __nccwpck_require__(5621);
// EXTERNAL MODULE: ./build/semver/plain-range.js
var plain_range = __nccwpck_require__(1589);
;// CONCATENATED MODULE: ./build/semver/reading.js


/** Reads a version as npm does, with or without a leading `v`. Null if it is invalid. */
function reading_parse(version, options) {
    return (0,semver_version/* tryVersion */.Kd)(version, (0,semver_version/* grammarOf */.Le)(options));
}
/** The version in normal form, without build metadata, or null if it is invalid. */
function valid(version, options) {
    return reading_parse(version, options)?.version ?? null;
}
/** As `valid`, after dropping any leading `=` and `v`. */
function clean(version, options) {
    return valid(typeof version === 'string' ? version.trim().replace(/^[=v]+/, '') : version, options);
}
function major(version, options) {
    return (0,semver_version/* requireVersion */.eU)(version, (0,semver_version/* grammarOf */.Le)(options)).major;
}
function minor(version, options) {
    return (0,semver_version/* requireVersion */.eU)(version, (0,semver_version/* grammarOf */.Le)(options)).minor;
}
function patch(version, options) {
    return (0,semver_version/* requireVersion */.eU)(version, (0,semver_version/* grammarOf */.Le)(options)).patch;
}
/** The prerelease identifiers, with numbers as numbers. Null for a release or an invalid version. */
function prerelease(version, options) {
    const parsed = reading_parse(version, options);
    return parsed?.isPrerelease
        ? parsed.prerelease.map((part) => ((0,semver_order/* isNumeric */.kf)(part) ? Number(part) : part))
        : null;
}

// EXTERNAL MODULE: ./build/semver/set-operations.js
var set_operations = __nccwpck_require__(4544);
;// CONCATENATED MODULE: ./build/semver/stages.js




/** The stages of a prerelease, in order. The release follows the last. */
const STAGES = ['alpha', 'beta', 'rc'];
const RELEASE_STEPS = ['major', 'minor', 'patch', 'premajor', 'preminor', 'prepatch'];
const PRERELEASE_STEPS = ['prerelease', 'pretype', ...STAGES, 'gold'];
function prereleaseOf({ major, minor, patch }, stage, counter) {
    return new semver_version/* Version */.Rx(major, minor, patch, { prerelease: [stage, counter] });
}
/**
 * The next version along alpha → beta → rc → release. The step is `patch` for a release and
 * `prerelease` for a prerelease unless given. A step that would not lead upward throws.
 */
function nextVersion(current, step) {
    const version = (0,semver_version/* requireVersion */.eU)(current, 'npm');
    const allowed = version.isPrerelease ? PRERELEASE_STEPS : RELEASE_STEPS;
    const chosen = step ?? (version.isPrerelease ? 'prerelease' : 'patch');
    if (!allowed.includes(chosen)) {
        throw (0,errors/* argumentError */.CU)('increment', chosen, `one of ${allowed.join(', ')} for ${version}`);
    }
    if (!version.isPrerelease) {
        const raised = raise(version, chosen.replace(/^pre/, ''));
        return String(chosen.startsWith('pre') ? prereleaseOf(raised, 'alpha', 0) : raised);
    }
    if (chosen === 'prerelease')
        return String(countedOn(version));
    // A change of stage keeps the "v" and the build metadata, as semver-plus does.
    const lead = String(current).trim().startsWith('v') ? 'v' : '';
    const build = version.build.length > 0 ? `+${version.build.join('.')}` : '';
    return lead + movedTo(version, chosen === 'pretype' ? followingStage(version) : chosen) + build;
}
function countedOn(version) {
    const { major, minor, patch, prerelease } = version;
    const name = prerelease.slice(0, -1);
    const counter = prerelease.at(-1) ?? '';
    if (name.length > 1 || name.some(semver_order/* isNumeric */.kf) || !(0,semver_order/* isNumeric */.kf)(counter)) {
        throw (0,errors/* argumentError */.CU)('version', String(version), 'a prerelease such as "beta.1"');
    }
    return new semver_version/* Version */.Rx(major, minor, patch, { prerelease: [...name, Number(counter) + 1] });
}
function followingStage(version) {
    const [stage = '', counter = '', ...more] = version.prerelease;
    if (!STAGES.includes(stage) || !(0,semver_order/* isNumeric */.kf)(counter) || more.length > 0) {
        throw (0,errors/* argumentError */.CU)('version', String(version), 'a prerelease alpha.N, beta.N or rc.N');
    }
    return STAGES[STAGES.indexOf(stage) + 1] ?? 'gold';
}
function movedTo(version, stage) {
    if (stage === 'gold')
        return version.release;
    const moved = prereleaseOf(version, stage, 0);
    const isStaged = STAGES.some((known) => version.prerelease[0]?.startsWith(known));
    if (isStaged && moved.compare(version) > 0)
        return moved;
    throw (0,errors/* argumentError */.CU)('increment', stage, `a stage after that of ${version}, along alpha, beta, rc, gold`);
}

// EXTERNAL MODULE: ./build/semver/npm-range.js
var npm_range = __nccwpck_require__(4480);
// EXTERNAL MODULE: ./build/semver/version-req.js
var version_req = __nccwpck_require__(3952);
;// CONCATENATED MODULE: ./build/semver/validation.js








/** The range in its dialect's normal form, or null if it is invalid. */
function validRange(range, options) {
    const compiled = typeof range === 'string' ? (0,dialects/* tryCompile */.zo)(range, options) : null;
    if (!compiled)
        return null;
    const { dialect, text } = options?.dialect === 'auto' ? (0,dialects/* detectDialect */.IZ)(range) : { dialect: options?.dialect, text: range };
    if (dialect === 'cargo')
        return version_req/* VersionReq */.l.parse(text).toString();
    if (dialect === 'plain')
        return plain_range/* Range */.Q.parse(text).toString();
    if (dialect === 'interval')
        return (0,interval/* parseIntervals */.e)(text, true).join(', ');
    const isPrintedSet = options?.dialect === 'auto' && !(0,dialects/* tryCompile */.zo)(text, { ...options, dialect });
    return isPrintedSet ? compiled.set.toString() : (0,npm_range/* printNpmRange */.A)(compiled.clauses);
}
/** The version or range in normal form, or null if the options do not allow it. */
function validVersionOrRange(input, options = {}) {
    if (typeof input !== 'string')
        throw (0,errors/* argumentError */.CU)('input', input, 'a version or a range');
    if (options.disallowRanges && (options.disallowVersions || options.onlyXRange)) {
        throw (0,errors/* argumentError */.CU)('option', 'disallowRanges', 'it without disallowVersions and onlyXRange');
    }
    try {
        return normalize(input, options);
    }
    catch (error) {
        if (options.throwIfInvalid || !(error instanceof errors/* SemVerError */.tS))
            throw error;
        return null;
    }
}
function normalize(input, options) {
    const grammar = (0,dialects/* versionGrammar */.kD)(options);
    if (options.disallowRanges)
        return (0,semver_version/* requireVersion */.eU)(input, grammar).version;
    const version = (0,semver_version/* tryVersion */.Kd)(input, grammar);
    if (version && options.disallowVersions) {
        throw (0,errors/* argumentError */.CU)('range', input, 'a range that is not a version');
    }
    if (options.onlyXRange) {
        const stage = prereleaseXRange(input);
        if (stage)
            return version?.version ?? `${stage}.x`;
        if (!isNumberXRange(input))
            throw (0,errors/* argumentError */.CU)('range', input, 'an x-range such as 1.x or 1.2.*');
    }
    if (version)
        return version.version;
    (0,dialects/* compile */.wE)(input, options);
    return validRange(input, options);
}

;// CONCATENATED MODULE: ./build/semver/version-map.js


/**
 * Values by version. `get` answers with the latest release of the version's group: `X.*.*`, `0.Y.*`
 * or `0.0.Z`. A version with a prerelease or build metadata finds only itself.
 */
class VersionMap {
    #entries = new Map();
    /** The versions of each group, lowest first. */
    #groups = new Map();
    constructor(entries = []) {
        for (const [version, value] of entries)
            this.insert(version, value);
    }
    get size() {
        return this.#entries.size;
    }
    /** Stores the value, and returns the one that it replaces. */
    insert(version, value) {
        const key = (0,semver_version/* requireVersion */.eU)(version, 'npm');
        const previous = this.#entries.get(String(key));
        this.#entries.set(String(key), [key, value]);
        if (previous)
            return previous[1];
        const group = this.#groups.get(groupOf(key)) ?? [];
        group.splice(group.findLastIndex((other) => (0,semver_order/* byPrecedenceThenBuild */.BI)(other, key) < 0) + 1, 0, key);
        this.#groups.set(groupOf(key), group);
        return null;
    }
    /** Stores the value unless the version is taken, and tells whether it did. */
    tryInsert(version, value) {
        if (this.#exact(version))
            return false;
        this.insert(version, value);
        return true;
    }
    remove(version) {
        const entry = this.#exact(version);
        if (!entry)
            return null;
        const [key, value] = entry;
        this.#entries.delete(String(key));
        const rest = (this.#groups.get(groupOf(key)) ?? []).filter((other) => String(other) !== String(key));
        if (rest.length > 0)
            this.#groups.set(groupOf(key), rest);
        else
            this.#groups.delete(groupOf(key));
        return value;
    }
    get(version) {
        return this.getVersion(version)?.[1] ?? null;
    }
    getVersion(version) {
        const key = (0,semver_version/* requireVersion */.eU)(version, 'npm');
        const alternate = key.build.length === 0 ? this.#groups.get(groupOf(key))?.at(-1) : undefined;
        return this.#exact(key.isPrerelease ? key : (alternate ?? key));
    }
    getExact(version) {
        return this.#exact(version)?.[1] ?? null;
    }
    getOrLatest(version) {
        return this.getOrLatestVersion(version)?.[1] ?? null;
    }
    getOrLatestVersion(version) {
        return version === undefined || version === null ? this.getLatest() : this.getVersion(version);
    }
    /** The highest entry, prereleases included. */
    getLatest() {
        const tops = [...this.#groups.values()].map((group) => group.at(-1));
        if (tops.length === 0)
            return null;
        return this.#exact(tops.reduce((top, other) => ((0,semver_order/* byPrecedenceThenBuild */.BI)(other, top) > 0 ? other : top)));
    }
    clone() {
        return new VersionMap(this);
    }
    /** The entries, lowest version first. */
    [Symbol.iterator]() {
        const entries = [...this.#entries.values()].map((entry) => [...entry]);
        return entries.sort(([a], [b]) => (0,semver_order/* byPrecedenceThenBuild */.BI)(a, b)).values();
    }
    #exact(version) {
        const entry = this.#entries.get(String((0,semver_version/* requireVersion */.eU)(version, 'npm')));
        return entry ? [...entry] : null;
    }
}
/** A prerelease is a group of its own. */
function groupOf(version) {
    if (version.isPrerelease || (version.major === 0 && version.minor === 0))
        return version.version;
    return version.major > 0 ? `${version.major}` : `0.${version.minor}`;
}

;// CONCATENATED MODULE: ./build/semver/index.js






















// EXTERNAL MODULE: ./build/commits/levels.js
var levels = __nccwpck_require__(9894);
;// CONCATENATED MODULE: ./build/run/values.js





function expected(form) {
    throw new refusal/* Refusal */.P_(`expected ${form}`);
}
function oneOf(...choices) {
    const listed = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
    return (text) => choices.find((choice) => choice === text.toLowerCase()) ?? expected(listed);
}
const readBoolean = (text) => oneOf('true', 'false')(text) === 'true';
function readCounter(text) {
    return /^\d{1,15}$/.test(text) ? Number(text) : expected('a whole number, such as 0 or 1');
}
function readVersion(text) {
    return (0,semver_version/* tryVersion */.Kd)(text, 'npm') ?? expected('a full semantic version, such as 1.2.3 or 2.0.0-rc.1');
}
function readStableVersion(text) {
    const version = (0,semver_version/* tryVersion */.Kd)(text, 'npm');
    return version && String(version) === version.release.version
        ? version
        : expected('a stable version, such as 1.0.0');
}
function readStage(text) {
    // Other actions take a boolean here, which would end up in a permanent tag such as 1.0.0-true.0.
    const isStage = /^[\da-z-]{1,100}$/i.test(text) && !/^(?:\d+|true|false)$/i.test(text);
    return isStage ? text : expected('a stage name of letters, digits and hyphens, such as beta');
}
function readBuildMetadata(text) {
    const version = text.endsWith('.lock') ? null : (0,semver_version/* tryVersion */.Kd)(`0.0.0+${text}`, 'strict');
    return version?.build ?? expected('letters, digits and hyphens, with dots between, such as build.42');
}
function readRef(text) {
    // Steps back, as in HEAD~2, are no part of a name but are fine here.
    return isRefName(text.replace(/(?:[~^]\d*){1,20}$/, ''))
        ? text
        : expected('a branch, a tag or a commit SHA');
}
/** Undefined stands for `auto`. */
function readTagPrefix(text) {
    if (text === 'auto')
        return undefined;
    if (text === 'none')
        return '';
    const sample = `${text.replaceAll('{name}', 'name')}1.0.0`;
    const isUsable = isRefName(sample) && !/[{}]|^refs\//.test(sample);
    return isUsable
        ? text
        : expected('auto, none, or text that can begin a git tag, such as v, app/v or {name}@');
}
function splitAssignment(line) {
    const [, key = line, value] = /^([^=]*)=(.*)$/.exec(line) ?? [];
    return [key.trim(), value?.trim()];
}
function readBranchRule(line) {
    const [glob, stage] = splitAssignment(line);
    if (!/^[^\s!]\S*$/.test(glob) || /^[^{]*,/.test(glob))
        expected('GLOB or GLOB = STAGE, one a line');
    return {
        glob: glob.replace(/^refs\/heads\//, ''),
        stage: stage === undefined ? undefined : readStage(stage),
    };
}
function readRule(line) {
    const [key, text] = splitAssignment(line.toLowerCase());
    const level = levels/* LEVELS */.A_.find((name) => name === text);
    if (level && /^(?:\*|[a-z][\w-]*(?:\([^()]+\))?)$/.test(key))
        return [key, level];
    return expected('TYPE = LEVEL, TYPE(SCOPE) = LEVEL or * = LEVEL, where LEVEL is none, patch, minor or major');
}
function readPath(line) {
    return ((line === '!' ? undefined : (0,path_filter/* readPathPattern */.CW)(line)) ?? expected('a folder or glob inside the repository'));
}
function readPackage(line) {
    const [name, written] = splitAssignment(line);
    const path = written ? (0,path_filter/* normalizePath */.Fd)(written) : undefined;
    const isUsable = path !== undefined && isRefName(name);
    return isUsable
        ? { name, path }
        : expected('"auto" alone, or NAME = PATH with a folder inside the repository');
}
function readFloatingKinds(line) {
    return line
        .split(/[\s,]+/)
        .filter(Boolean)
        .flatMap((word) => {
        const kind = oneOf('major', 'minor', 'both')(word);
        return kind === 'both' ? ['major', 'minor'] : [kind];
    });
}

;// CONCATENATED MODULE: ./build/run/query.js




const TAGS = '@tags';
/** The library's functions, by the words that they take before their options. */
const SIGNATURES = {
    VERSION: 'clean coerce major minor parse parseVersionNumber patch prerelease valid',
    'VERSION VERSION': 'compare compareBuild compareLoose diff eq gt gte isCompatible isLooselyCompatible lt lte neq rcompare',
    'VERSION SIGN VERSION': 'cmp',
    'VERSION INCREMENT [IDENTIFIER] [BASE]': 'inc',
    'VERSION [STEP]': 'nextVersion',
    'VERSION RANGE': 'gtr ltr mismatch satisfies',
    'VERSION RANGE DIRECTION': 'outside',
    RANGE: 'minVersion parseRange upperBound validRange validVersionOrRange',
    'RANGE RANGE': 'counterexample difference intersection subset union',
    'RANGE [RANGE]': 'intersects',
    'VERSIONS…': 'rsort sort xSort',
    'VERSIONS… RANGE': 'maxSatisfying minSatisfying simplifyRange',
};
const FUNCTIONS = new Map(Object.entries(SIGNATURES).flatMap(([signature, names]) => names.split(' ').map((name) => [name, signature.split(' ')])));
const OPTIONS = 'dialect loose includePrerelease compat rtl throwIfInvalid stripOperators disallowRanges disallowVersions onlyXRange'.split(' ');
/** Reads `FUNCTION ARG…`. Options are `name=value` words, or one JSON object. */
function readQuery(text) {
    const [name = '', ...rest] = (0,checks_words/* splitWords */.yM)(text);
    const parameters = FUNCTIONS.get(name) ??
        expected(`one of these functions first: ${[...FUNCTIONS.keys()].sort().join(', ')}`);
    const isOption = (word) => /^(?:[a-z]{2,}=|\{)/i.test(word);
    const words = rest.filter((word) => !isOption(word));
    const takesList = parameters[0] === 'VERSIONS…';
    const required = parameters.filter((parameter) => !parameter.startsWith('[')).length;
    const listEnd = takesList ? words.length - parameters.length + 1 : 0;
    if (words.length < required ||
        (!takesList && words.length > parameters.length) ||
        words.includes(TAGS, listEnd)) {
        expected(`${name} ${parameters.join(' ')}, with quotes around an argument that holds spaces`);
    }
    const options = { dialect: 'auto', ...Object.fromEntries(rest.filter(isOption).flatMap(readOptions)) };
    return { name, words, options };
}
function readOptions(word) {
    const [name = '', value] = word.split('=', 2);
    const entries = word.startsWith('{')
        ? Object.entries(query_readJson(word))
        : [[name, value]];
    return entries.map(([key, given]) => {
        if (!OPTIONS.includes(key))
            expected(`options among ${OPTIONS.join(', ')}`);
        if (key === 'dialect')
            return [key, given];
        return [
            key,
            /^(?:true|false)$/.test(String(given))
                ? String(given) === 'true'
                : expected(`${key}=true or ${key}=false`),
        ];
    });
}
function query_readJson(word) {
    try {
        return JSON.parse(word);
    }
    catch {
        return expected(`JSON inside single quotes, not ${(0,refusal/* quote */.hD)(word)}`);
    }
}
const usesTags = ({ words }) => words.includes(TAGS);
/** The answer as plain text, or as JSON for a list. Null is the empty text. */
function answerQuery(query, tagVersions) {
    let answer;
    try {
        answer = Reflect.apply(Reflect.get(semver_namespaceObject, query.name), undefined, argumentsOf(query, tagVersions));
    }
    catch (cause) {
        if (cause instanceof errors/* SemVerError */.tS)
            throw new refusal/* Refusal */.P_(`query: ${cause.message}.`, { cause });
        throw cause;
    }
    return Array.isArray(answer) || answer?.constructor === Object
        ? JSON.stringify(answer)
        : String(answer ?? '');
}
function argumentsOf({ name, words, options }, tagVersions) {
    const parameters = FUNCTIONS.get(name) ?? [];
    if (name === 'nextVersion')
        return [...words];
    if (name === 'inc')
        return [words[0], words[1], options, words[2], words[3] === 'false' ? false : words[3]];
    if (parameters[0] !== 'VERSIONS…')
        return [...words, options];
    const listEnd = words.length - parameters.length + 1;
    const versions = words.slice(0, listEnd).flatMap((word) => {
        if (word === TAGS)
            return tagVersions;
        return /^\[\s*["\]]/.test(word) ? Object.values(query_readJson(word)) : [word];
    });
    return [versions, ...words.slice(listEnd), options];
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
;// CONCATENATED MODULE: ./build/release/channel.js



function channelOf(branch, defaultBranch, policy) {
    const { branches, prerelease } = policy;
    if (branch === undefined) {
        return {
            stage: prerelease,
            line: undefined,
            hold: prerelease ? undefined : 'the commit is on no branch',
        };
    }
    const rule = branches
        ? branches.find(({ glob }) => glob === branch || picomatch.isMatch(branch, glob, { dot: true, nonegate: true }))
        : defaultRule(branch, defaultBranch);
    const [, major, minor] = /(?:^|\/)v?(\d+)(?:\.(\d+))?\.x$/.exec(branch) ?? [];
    const releases = rule !== undefined || prerelease !== undefined;
    return {
        stage: prerelease ?? rule?.stage,
        line: rule && major ? { major: Number(major), minor: minor ? Number(minor) : undefined } : undefined,
        hold: releases ? undefined : `${(0,refusal/* quote */.hD)(branch)} is not a release branch (see the branches setting)`,
    };
}
function defaultRule(branch, defaultBranch) {
    if (branch === defaultBranch || /^(?:release\/)?\d+(?:\.\d+)?\.x$/.test(branch)) {
        return { stage: undefined };
    }
    return STAGES.includes(branch) ? { stage: branch } : undefined;
}
function isInLine({ major, minor }, line) {
    return !line || (major === line.major && (line.minor === undefined || minor === line.minor));
}
function lineName({ major, minor }) {
    return minor === undefined ? `${major}.x` : `${major}.${minor}.x`;
}

// EXTERNAL MODULE: ./build/release/commit-graph.js
var commit_graph = __nccwpck_require__(4220);
// EXTERNAL MODULE: ./build/commits/classify.js + 1 modules
var classify = __nccwpck_require__(337);
;// CONCATENATED MODULE: ./build/release/foreign-tags.js


/** What stands between a package's name and its version, as in `core@1.0.0` or `core/v1.0.0`. */
const SEPARATOR = /[-_/@]v?$/;
/**
 * Finds a unit's highest version under a prefix that no unit reads. For the whole repository any
 * prefix counts, and for a package one that names it. The tags are split on the first question.
 */
function foreignTagFinder(names, units) {
    let highest;
    return ({ name, path }) => {
        highest ??= highestByOwner(names, new Set(units.flatMap(({ prefixes }) => prefixes)));
        const owners = name === '' ? [...highest.keys()] : [name, (0,policy/* unscoped */.o)(name), path || name];
        return owners.flatMap((owner) => highest?.get(owner) ?? []).sort(highestFirst)[0];
    };
}
function foreignTagWarning({ name, prefix }, unit) {
    const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
    if (unit.name === '')
        return `${lead} ${prefix || 'none'}`;
    const owner = ownerOf(prefix);
    const template = `{name}${prefix.slice(owner.length)}`;
    const fitsName = (0,policy/* packagePrefix */.l)(template, unit.name) === prefix;
    const renaming = fitsName ? '' : `, and list the package as "${owner} = ${unit.path || '.'}"`;
    return `${lead} "${template}"${renaming}`;
}
const ownerOf = (prefix) => prefix.replace(SEPARATOR, '');
const highestFirst = (a, b) => b.version.compare(a.version) || (a.name < b.name ? -1 : 1);
function highestByOwner(names, read) {
    const highest = new Map();
    for (const name of names) {
        const tag = splitTag(name);
        if (!tag || read.has(tag.prefix))
            continue;
        const owner = ownerOf(tag.prefix);
        const rival = highest.get(owner);
        if (!rival || highestFirst(tag, rival) < 0)
            highest.set(owner, tag);
    }
    return highest;
}

;// CONCATENATED MODULE: ./build/release/anchors.js


const isPromotion = ({ bump, releaseAs }) => bump === 'promote' && !releaseAs;
/** The stage that the run asks for, unless it promotes. Undefined is stable. */
function askedStage({ policy, channel }) {
    return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}
function place(tags, commits) {
    return tags.flatMap((tag) => {
        const sha = commits.get(tag.name);
        return sha === undefined ? [] : [{ ...tag, sha }];
    });
}
/** For each list, its first tag that the head reaches. */
async function firstReachable(history, lists) {
    const names = await history.firstAncestors(lists.map(namesOf));
    const commits = await history.locate(names.filter((name) => name !== undefined));
    return lists.map((tags, at) => place(tags.filter(({ name }) => name === names[at]), commits)[0]);
}
async function findAnchors(history, units, request) {
    const names = await history.tagNames(units.flatMap(({ prefixes }) => prefixes));
    const tagLists = versionTagsOf(names, units.map(({ prefixes }) => prefixes));
    const stage = askedStage(request);
    const promotes = isPromotion(request.policy);
    const relevant = tagLists.map((tags) => tags.filter((tag) => promotes || isStable(tag) || stageOf(tag.version) === stage));
    const tops = await firstReachable(history, tagLists.map((tags) => tags.filter(isStable)));
    const higher = relevant.map((tags, at) => tagsAbove(tags, tops[at]));
    const [located, onHead] = await Promise.all([
        history.locate(higher.flatMap(namesOf)),
        history.tagsOn(new Set([request.head]), relevant.flatMap(namesOf)),
    ]);
    const commits = new Map([...located, ...onHead]);
    const existing = relevant.map((tags) => existingAmong(place(tags, commits).filter(({ sha }) => sha === request.head), request));
    // An existing release keeps the base that it was made from.
    const earlier = await firstReachable(history, tagLists.map((tags, at) => (existing[at] ? tagsBelow(tags, existing[at]).filter(isStable) : [])));
    const foreignTagOf = foreignTagFinder(names, units);
    return units.map((unit, at) => {
        const tags = tagLists[at] ?? [];
        return {
            unit,
            tags,
            ahead: place(higher[at] ?? [], commits),
            existing: existing[at],
            base: existing[at] ? earlier[at] : tops[at],
            foreign: tags.some(isStable) ? undefined : foreignTagOf(unit),
        };
    });
}
function existingAmong(onHead, request) {
    const { policy, isRerun } = request;
    const { releaseAs } = policy;
    if (releaseAs)
        return onHead.find(({ version }) => version.compare(releaseAs) === 0);
    if (isPromotion(policy))
        return onHead.find(isStable) ?? (isRerun ? onHead[0] : undefined);
    return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}

// EXTERNAL MODULE: ./build/release/ownership.js + 1 modules
var release_ownership = __nccwpck_require__(2715);
;// CONCATENATED MODULE: ./build/release/facts.js







/** A first release reads this many commits, and more only while they decide nothing. */
const FIRST_RELEASE_DEPTHS = [500, 2000, 10_000, Number.POSITIVE_INFINITY];
/** Reads history for all units at once. Each step is one batch, however many units there are. */
async function gatherFacts(history, layout, request) {
    const anchors = await findAnchors(history, layout.units, request);
    const sinceBases = await rangesSince(history, anchors.map(({ base }) => base), request.head);
    let facts = [];
    for (const depth of FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit)) {
        const whole = anchors.every(({ base }) => base) ? undefined : ordered(await history.newest(depth));
        const ranged = anchors.map((anchor, at) => ({
            ...anchor,
            range: (sinceBases[at] ?? whole),
        }));
        facts = await readChanges(history, ranged, layout, request);
        if (facts.every((unit) => unit.base || hasStrandedReleases(unit) || isDecided(unit, request.policy))) {
            break;
        }
    }
    return facts;
}
/** Stable tags exist, but the head reaches none of them. */
function hasStrandedReleases({ base, ahead }) {
    return !base && ahead.some(isStable);
}
/** Whether enough was read to plan. */
function isDecided({ base, existing, superseder, leading, changes }, policy) {
    if (changes.complete || existing || superseder || policy.releaseAs)
        return true;
    // A revert may yet be cancelled by a commit that was not read.
    const hasLevel = changes.entries.some(({ level, change }) => level !== 'none' && !change.reverts);
    return !base && (hasLevel || leading !== undefined || policy.bump !== 'auto' || changes.footers.length > 0);
}
async function readChanges(history, units, layout, request) {
    const leading = await highestInRange(history, units, ({ tags, base, existing }) => existing ? [] : tagsAbove(tags, base).filter((tag) => !isStable(tag)));
    const stages = units.map(({ existing }, at) => stageToRelease(existing, leading[at], request));
    const ofStage = (tags, at) => tags.filter(({ version }) => stageOf(version) === stages[at]);
    const previous = await highestInRange(history, units, ({ tags, existing }, at) => stages[at] === undefined ? [] : ofStage(tagsBelow(tags, existing), at));
    const rivals = units.map(({ ahead, existing }, at) => existing ? [] : ofStage(ahead, at).filter(({ version }) => isInLine(version, request.channel.line)));
    const [sinceStages, later] = await Promise.all([
        rangesSince(history, previous, request.head),
        history.descendants(rivals.flatMap(namesOf)),
    ]);
    const ranges = [...units.map(({ range }) => range), ...sinceStages];
    const ownership = await (0,release_ownership/* readOwnership */.m)(history, distinctCommits(ranges), layout);
    return units.map(({ range, ...anchors }, at) => {
        const judge = (commits, since) => ({
            since,
            ...judged(commits, anchors.unit, ownership, request.policy),
        });
        const sinceStage = sinceStages[at];
        return {
            ...anchors,
            stage: stages[at],
            leading: leading[at],
            superseder: rivals[at]?.findLast(({ name }) => later.has(name)),
            changes: judge(range, anchors.base),
            stageChanges: sinceStage && judge(sinceStage, previous[at]),
        };
    });
}
function stageToRelease(existing, leading, request) {
    if (existing)
        return stageOf(existing.version);
    if (!isPromotion(request.policy))
        return askedStage(request);
    const position = leading ? STAGES.indexOf(stageOf(leading.version) ?? '') : -1;
    return position < 0 ? undefined : STAGES[position + 1];
}
function judged({ commits, complete }, unit, ownership, policy) {
    const hasFooter = (commit) => (0,classify/* changeOf */.C)(commit).releaseAs !== undefined && ownership.addresses(unit, commit);
    const counted = commits.filter((commit) => ownership.touches(unit, commit) || hasFooter(commit));
    const entries = (0,classify/* classify */.L)(counted, policy, commits);
    return {
        entries,
        footers: entries.filter(({ commit, change, excluded }) => !excluded && change.releaseAs !== undefined && hasFooter(commit)),
        read: commits.length,
        complete,
    };
}
/** For each unit, the first of its candidates that lies in its range. */
async function highestInRange(history, units, candidatesOf) {
    const candidates = units.map(candidatesOf);
    const asking = units.filter(({ base }, at) => base && candidates[at]?.length);
    const [commits, reachable] = await Promise.all([
        history.tagsOn(new Set(distinctCommits(asking.map(({ range }) => range)).map(({ sha }) => sha)), candidates.flatMap((tags, at) => (units[at]?.base ? namesOf(tags) : []))),
        // With no base the range is the whole history, of which only the newest part was read.
        firstReachable(history, candidates.map((tags, at) => (units[at]?.base ? [] : tags))),
    ]);
    return units.map(({ base, range }, at) => {
        if (!base)
            return reachable[at];
        const placed = place(candidates[at] ?? [], commits);
        const shas = new Set(placed.length > 0 ? range.commits.map(({ sha }) => sha) : []);
        return placed.find(({ sha }) => shas.has(sha));
    });
}
async function rangesSince(history, tags, head) {
    const bases = [...new Set(tags.flatMap((tag) => tag?.sha ?? []))];
    const ranges = bases.length > 0 ? await history.ranges(bases, head) : [];
    const byBase = new Map(ranges.map((range, at) => [bases[at], ordered(range)]));
    return tags.map((tag) => byBase.get(tag?.sha));
}
function ordered({ commits, complete }) {
    return { commits: (0,commit_graph/* newestFirst */.ll)(commits), complete };
}
function distinctCommits(ranges) {
    const bySha = new Map();
    for (const range of new Set(ranges)) {
        for (const commit of range?.commits ?? [])
            bySha.set(commit.sha, commit);
    }
    return [...bySha.values()];
}

;// CONCATENATED MODULE: ./build/release/target.js





const BELOW_ONE = {
    cap: { major: 'minor' },
    shift: { major: 'minor', minor: 'patch' },
    graduate: {},
};
function findTarget(facts, policy) {
    const footer = readFooters(facts, policy);
    const warnings = [...footer.warnings, ...squashWarnings(facts, policy)];
    if (footer.chosen) {
        const { version, entry } = footer.chosen;
        return { version, cause: `the Release-As footer of ${describe(entry)}`, deciding: [entry], warnings };
    }
    const bumped = bumpedBase(facts, policy);
    const { leading, base } = facts;
    if (leading && (!base || !bumped.version || leading.version.release.compare(bumped.version) > 0)) {
        return {
            version: leading.version.release,
            cause: `the prerelease ${leading.name}`,
            deciding: [],
            warnings,
        };
    }
    return { ...bumped, warnings };
}
/** The level that the `bump` setting forces. Among packages, it reaches only those that changed. */
function forcedLevel({ unit, changes }, { bump }) {
    if (bump === 'auto' || bump === 'promote')
        return undefined;
    return unit.name === '' || changes.entries.length > 0 ? bump : undefined;
}
function bumpedBase(facts, policy) {
    const { base, unit, changes } = facts;
    const forced = forcedLevel(facts, policy);
    const found = (0,levels/* highestLevel */.HI)(changes.entries.map(({ level }) => level));
    const level = forced ?? (base?.version.major === 0 ? (BELOW_ONE[policy.zeroMajor][found] ?? found) : found);
    if (level === 'none')
        return { version: undefined, cause: 'no commit has a level', deciding: [] };
    const version = base ? raise(base.version, level) : unit.initialVersion;
    if (forced)
        return { version, cause: `the setting bump: ${forced}`, deciding: [] };
    const deciding = changes.entries.filter((entry) => entry.level === found);
    const others = deciding.length > 1 ? ` and ${deciding.length - 1} more` : '';
    const lowered = level === found ? '' : `, which zero-major: ${policy.zeroMajor} makes ${level} below 1.0.0`;
    return { version, cause: `${describe(deciding[0])}${others}${lowered}`, deciding };
}
function readFooters(facts, policy) {
    const { base, changes } = facts;
    const warnings = [];
    for (const entry of changes.footers) {
        const text = entry.change.releaseAs ?? '';
        const version = (0,semver_version/* tryVersion */.Kd)(text, 'npm');
        const ignored = `The footer ${(0,refusal/* quote */.hD)(`Release-As: ${text}`)} of ${(0,commits_commit/* short */.h0)(entry.commit.sha)} is ignored`;
        if (!version || version.isPrerelease)
            warnings.push(`${ignored}: it must be X.Y.Z.`);
        else if (base && version.compare(base.version) <= 0)
            warnings.push(`${ignored}: it is not above ${base.name}.`);
        else if (forcedLevel(facts, policy))
            warnings.push(`${ignored}: the bump setting replaces what commits say.`);
        else
            return { chosen: { version: version.release, entry }, warnings };
    }
    return { chosen: undefined, warnings };
}
function squashWarnings({ changes }, { squashBodies, rules }) {
    if (squashBodies)
        return [];
    const hiding = changes.entries.filter(({ change, excluded }) => !excluded && change.squashed.some((part) => (0,levels/* levelOf */.In)(part, rules) !== 'none'));
    const [first] = hiding;
    if (!first)
        return [];
    const others = hiding.length > 1 ? `, as do ${hiding.length - 1} more` : '';
    return [
        `${describe(first)} lists Conventional Commits under a title that is not one${others}. ` +
            'They are not counted; set squash-bodies: true to count them.',
    ];
}
function describe({ commit, change }) {
    return commit.pending ? (0,refusal/* quote */.hD)(change.title) : `${(0,refusal/* quote */.hD)(change.title)} (${(0,commits_commit/* short */.h0)(commit.sha)})`;
}

;// CONCATENATED MODULE: ./build/release/prerelease.js





/** Whether anything has happened since the last prerelease of this stage. */
function isPrereleaseDue(facts, target, policy) {
    const { stageChanges } = facts;
    if (!stageChanges?.since || policy.bump === 'promote')
        return true;
    if (forcedLevel({ ...facts, changes: stageChanges }, policy))
        return true;
    const retargeted = stageChanges.footers.length > 0 && stageChanges.since.version.release.compare(target) !== 0;
    return retargeted || stageChanges.entries.some(({ level }) => level !== 'none');
}
function nextPrerelease({ ahead, tags, base }, wanted, stage, policy) {
    const shipped = new Set(ahead.filter(isStable).map(({ version }) => version.version));
    let target = wanted;
    while (shipped.has(target.version))
        target = raise(target, 'patch');
    const ofTarget = ({ version }) => version.release.compare(target) === 0;
    const last = ahead
        .filter((tag) => ofTarget(tag) && stageOf(tag.version) === stage)
        .map(({ version }) => version.prerelease[1] ?? '')
        .find(semver_order/* isNumeric */.kf);
    const version = prereleaseOf(target, stage, last === undefined ? policy.prereleaseStart : Number(last) + 1);
    const laterStages = STAGES.includes(stage) ? STAGES.slice(STAGES.indexOf(stage) + 1) : [];
    const further = tagsAbove(tags, base).find((tag) => ofTarget(tag) && laterStages.includes(stageOf(tag.version) ?? ''));
    const warnings = [
        ...(target === wanted
            ? []
            : [`${wanted} has shipped elsewhere, so this prerelease moves on to ${target}.`]),
        ...(further ? [`${version} is a step back: ${further.name} exists, and sorts above it.`] : []),
    ];
    return { version, warnings };
}

;// CONCATENATED MODULE: ./build/release/plan.js











/** Applies the rules of "The next version" to one unit. It throws a Refusal where it would have to guess. */
function planRelease(facts, request) {
    const { status, cause, tag, deciding = [], warnings = [], } = namingPackage(facts.unit, () => decide(facts, request));
    const { unit, base, changes, stageChanges, foreign } = facts;
    return {
        unit,
        status,
        tag,
        bump: tag ? levelBetween(base?.version ?? new semver_version/* Version */.Rx(0, 0, 0), tag.version) : 'none',
        base,
        cause,
        deciding,
        changes,
        news: stageChanges ?? changes,
        warnings: foreign ? [foreignTagWarning(foreign, unit), ...warnings] : warnings,
    };
}
function namingPackage({ name }, decideFor) {
    try {
        return decideFor();
    }
    catch (cause) {
        throw name !== '' && cause instanceof refusal/* Refusal */.P_
            ? new refusal/* Refusal */.P_(`${name}: ${cause.message}`, { cause })
            : cause;
    }
}
function levelBetween(base, next) {
    return ['major', 'minor', 'patch'].find((part) => base[part] !== next[part]) ?? 'none';
}
function decide(facts, request) {
    const { existing, superseder, leading, stage, unit, base } = facts;
    const { policy } = request;
    if (existing)
        return { status: 'existing', tag: existing, cause: 'the commit has this tag already' };
    if (superseder)
        return { status: 'superseded', cause: `${superseder.name} already contains this commit` };
    if (policy.releaseAs) {
        if (base && policy.releaseAs.compare(base.version) <= 0) {
            throw new refusal/* Refusal */.P_(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
        }
        return {
            status: 'planned',
            tag: newTag(policy.releaseAs, facts, request),
            cause: 'the setting release-as',
        };
    }
    refuseGuesswork(facts, request);
    if (isPromotion(policy)) {
        if (!leading && unit.name !== '')
            return { status: 'none', cause: 'there is no prerelease to promote' };
        requirePromotable(facts);
    }
    const target = findTarget(facts, policy);
    if (!target.version)
        return { status: 'none', cause: target.cause, warnings: target.warnings };
    if (stage !== undefined && !isPrereleaseDue(facts, target.version, policy)) {
        const cause = `no commit since ${facts.stageChanges?.since?.name} has a level`;
        return { status: 'none', cause, warnings: target.warnings };
    }
    const next = stage === undefined ? undefined : nextPrerelease(facts, target.version, stage, policy);
    return {
        status: 'planned',
        tag: newTag(next?.version ?? target.version, facts, request),
        cause: isPromotion(policy) ? `the promotion of ${leading?.name}` : target.cause,
        deciding: target.deciding,
        warnings: [...target.warnings, ...(next?.warnings ?? [])],
    };
}
function refuseGuesswork(facts, { head, policy }) {
    const { ahead, base, stageChanges } = facts;
    if (hasStrandedReleases(facts)) {
        throw new refusal/* Refusal */.P_(`Stable tags exist, up to ${ahead.find(isStable)?.name}, but none is an ancestor of ${head}. ` +
            'The history may have been rewritten, or the tags made on other branches. ' +
            'Set release-as to the version that this commit should have; later runs continue from it.');
    }
    if (!isDecided(facts, policy) || stageChanges?.complete === false) {
        throw new refusal/* Refusal */.P_(`The range ${base ? `since ${base.name}` : 'of the first release'} has more than 10,000 commits, ` +
            'which is more than the API gives, and a plan from part of it could be wrong. ' +
            'Set release-as for this one release; "tagwright next" in a full clone tells the version.');
    }
}
function requirePromotable({ leading, base }) {
    if (!leading) {
        throw new refusal/* Refusal */.P_(`bump: promote found no prerelease${base ? ` after ${base.name}` : ''} among the ancestors of this commit. ` +
            'Run it on the branch that has the prerelease, or use bump: auto.');
    }
    if (!STAGES.includes(stageOf(leading.version) ?? '')) {
        throw new refusal/* Refusal */.P_(`bump: promote cannot move ${leading.name} on: it knows only the stages ${STAGES.join(', ')}. ` +
            'Set prerelease to the next stage, or release-as to the version.');
    }
}
function newTag(planned, { unit, base, leading, ahead }, { channel, policy }) {
    if (channel.line && !isInLine(planned, channel.line)) {
        throw new refusal/* Refusal */.P_(`The next version is ${planned}, which is outside this branch's line ${lineName(channel.line)}. ` +
            'Revert the commit that does not fit, or set bump or release-as to stay within the line.');
    }
    const taken = ahead.find(({ version }) => version.compare(planned) === 0);
    if (taken) {
        throw new refusal/* Refusal */.P_(`The next version is ${planned}, but the tag ${(0,refusal/* quote */.hD)(taken.name)} already gives it to commit ${taken.sha}. ` +
            'Merge that commit into this branch, or set release-as to an unused version.');
    }
    const build = planned.build.length > 0 ? planned.build : policy.buildMetadata;
    const version = (0,semver_version/* assemble */.fT)(planned.major, planned.minor, planned.patch, planned.prerelease, build);
    const prefix = (base ?? leading)?.prefix ?? unit.prefixes[0] ?? '';
    if (String(version).length > semver_scanner/* MAX_VERSION_LENGTH */.ze) {
        throw new refusal/* Refusal */.P_(`${(0,refusal/* quote */.hD)(String(version))} is over ${semver_scanner/* MAX_VERSION_LENGTH */.ze} characters. Shorten build-metadata.`);
    }
    return { name: `${prefix}${version}`, prefix, version };
}

// EXTERNAL MODULE: ./build/release/landing.js
var release_landing = __nccwpck_require__(6909);
;// CONCATENATED MODULE: ./build/release/preview.js




const MERGED = 'the merged pull request';
/**
 * Plans for the base branch as it would be after the merge. Where the allowed ways of merging
 * give different versions, the highest is taken, with a warning.
 */
async function previewMerge(history, layout, request, { pullRequest, commits }) {
    const merged = { ...request, head: MERGED };
    const fork = forkPoint(commits);
    const outcomes = [];
    // One after another, so that the later ways find the history already read.
    for (const landing of (0,release_landing/* landingsOf */.Qr)(pullRequest, commits)) {
        const future = afterLanding(history, request.head, landing, pullRequest.headSha, fork);
        const facts = await gatherFacts(future, layout, merged);
        outcomes.push({ method: landing.method, plans: facts.map((unit) => planRelease(unit, merged)) });
    }
    return layout.units.map((_, at) => highest(outcomes.map(({ method, plans }) => ({ method, plan: plans[at] }))));
}
function highest(options) {
    const { plan } = options.reduce((best, other) => {
        const [top, next] = [best.plan.tag?.version, other.plan.tag?.version];
        return next && (!top || next.compare(top) > 0) ? other : best;
    });
    if (options.every((option) => option.plan.tag?.name === plan.tag?.name))
        return plan;
    const results = options.map((option) => `${option.method} gives ${option.plan.tag?.version ?? 'no release'}`);
    const warning = `The version depends on how this is merged: ${results.join(', ')}. Make the title and the commits agree.`;
    return { ...plan, warnings: [...plan.warnings, warning] };
}
/** The newest commit that the pull request shares with its base branch. */
function forkPoint(commits) {
    const own = new Set(commits.map(({ sha }) => sha));
    return commits.flatMap(({ parents }) => parents).find((sha) => !own.has(sha));
}
/** The history, seen from a head that does not exist yet. */
function afterLanding(history, tip, landing, headSha, fork) {
    const { method, message, commits } = landing;
    const isMerge = method === 'merge';
    const written = message === undefined
        ? []
        : [
            {
                sha: MERGED,
                parents: isMerge ? [tip, headSha] : [tip],
                message,
                time: Number.MAX_SAFE_INTEGER,
                pending: true,
            },
        ];
    const own = new Set(commits.map(({ sha }) => sha));
    // Only a merge keeps the commits themselves, and with them their tags.
    const real = (shas) => new Set([...shas].filter((sha) => sha !== MERGED && (isMerge || !own.has(sha))));
    const extended = (range, base) => {
        const released = base !== undefined && own.has(base) ? new commit_graph/* CommitGraph */.Mh(commits).ancestry(base).members : undefined;
        const added = [...written, ...commits.filter(({ sha }) => !released?.has(sha))];
        return { commits: [...added, ...range.commits], complete: range.complete };
    };
    return {
        rangeLimit: history.rangeLimit,
        head: () => history.head(),
        tagNames: (prefixes) => history.tagNames(prefixes),
        locate: (tags) => history.locate(tags),
        tagsOn: (shas, tags) => history.tagsOn(real(shas), tags),
        async firstAncestors(lists) {
            const [found, merged] = await Promise.all([
                history.firstAncestors(lists),
                history.tagsOn(real(own), lists.flat()),
            ]);
            return lists.map((tags, at) => tags.find((tag) => tag === found[at] || merged.has(tag)));
        },
        descendants: async () => new Set(),
        ranges: async (bases) => (await history.ranges(bases, tip)).map((range, at) => extended(range, bases[at])),
        newest: async (count) => extended(await history.newest(count)),
        changedPaths: (steps, scope) => history.changedPaths(steps.map((step) => (step.after === MERGED ? { before: fork ?? headSha, after: headSha } : step)), scope),
    };
}

;// CONCATENATED MODULE: ./build/run/subject.js







function once(make) {
    let made;
    return () => {
        made ??= { value: make() };
        return made.value;
    };
}
/** The commit or pull request that a run is about. Each part is read when first needed, and once. */
class Subject {
    #settings;
    #host;
    #trigger;
    #willPlan;
    constructor(settings, host, trigger, willPlan) {
        this.#settings = settings;
        this.#host = host;
        this.#trigger = trigger;
        this.#willPlan = willPlan;
    }
    #pullRequest = once(async () => this.#host.pullRequest?.());
    #history = once(async () => {
        const pullRequest = await this.#pullRequest();
        const revision = pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : this.#trigger.revision;
        return this.#host.history(revision, this.#willPlan ? tagStartOf(this.#settings) : undefined);
    });
    /** The open pull request with its own commits, newest first. */
    proposal = once(async () => {
        const pullRequest = await this.#pullRequest();
        if (!pullRequest)
            return undefined;
        const history = await this.#history();
        const [range] = await history.ranges([(await history.head()).sha], pullRequest.headSha);
        if (range?.complete)
            return { pullRequest, commits: (0,commit_graph/* newestFirst */.ll)(range.commits) };
        throw new refusal/* Refusal */.P_('The pull request has more than 10,000 commits, which is more than the API gives. Split it.');
    });
    files = once(async () => {
        const { revision } = this.#trigger;
        const known = (await this.#pullRequest())?.filesSha ?? ('sha' in revision ? revision.sha : undefined);
        return this.#host.commitFiles(known ?? (await (await this.#history()).head()).sha);
    });
    async plan() {
        const history = await this.#history();
        const workspaceRead = readWorkspace(this.#settings, this.files);
        // An unknown commit or a bad token is told best by the head, so that is awaited first.
        workspaceRead.catch(() => { });
        const [head, proposal] = await Promise.all([history.head(), this.proposal()]);
        const workspace = await workspaceRead;
        const { branch, hold, isRerun } = this.#trigger;
        const channel = channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
        const request = {
            head: head.sha,
            channel: { ...channel, hold: hold ?? channel.hold },
            policy: this.#settings,
            isRerun,
        };
        const plans = proposal
            ? await previewMerge(history, workspace.layout, request, proposal)
            : await planAll(history, workspace, request);
        const sha = proposal?.pullRequest.headSha ?? head.sha;
        return { ...workspace, request, sha, plans, branchHold: channel.hold };
    }
    /** Plans again for the same commit, after another run has taken a version. */
    replan(planning) {
        const { request } = planning;
        // The other run may have promoted this very commit, which must not be promoted once more.
        return planAll(this.#host.history({ sha: request.head }, tagStartOf(this.#settings)), planning, {
            ...request,
            isRerun: true,
        });
    }
}
async function planAll(history, { layout }, request) {
    return (await gatherFacts(history, layout, request)).map((facts) => planRelease(facts, request));
}

;// CONCATENATED MODULE: ./build/run/pipeline.js








/** Read history → plan → check → publish. A refusal comes back in the outcome, with all that was done before it. */
async function runPipeline(settings, host, trigger) {
    if (settings.query) {
        return answer(settings.query, settings, host, trigger).then((result) => ({ ...NOTHING, result }), (error) => refused(NOTHING, error));
    }
    const isPreview = host.pullRequest !== undefined;
    const willPlan = settings.mode === 'release' || settings.requires.some(needsPlan) || (settings.comment && isPreview);
    const subject = new Subject(settings, host, trigger, willPlan);
    const judge = startChecks(settings, host, subject);
    let planning;
    let outcome = { ...NOTHING, isPreview };
    try {
        planning = willPlan ? await subject.plan() : undefined;
    }
    catch (error) {
        outcome = refused(outcome, error);
    }
    outcome = { ...outcome, checks: await judge(planning ?? { plans: [], members: [] }) };
    if (!planning)
        return outcome;
    const { sha, plans, members, request, branchHold } = planning;
    outcome = { ...outcome, sha, releases: plans, members, branchHold };
    const hold = request.channel.hold ?? ownHold(settings, outcome);
    return hold ? { ...outcome, hold } : publishAll({ settings, host, subject, judge }, planning, outcome);
}
function ownHold({ mode, dryRun }, outcome) {
    if (hasFailed(outcome))
        return 'a check failed';
    if (mode === 'check')
        return 'the mode is check';
    return dryRun ? 'this is a dry run' : undefined;
}
async function answer(query, settings, host, { revision }) {
    if (!usesTags(query))
        return answerQuery(query, []);
    const history = host.history(revision, tagStartOf(settings));
    const prefixes = repositoryPrefixes(settings);
    const tags = versionTags(await history.tagNames(prefixes), prefixes).reverse();
    const commits = await history.locate(namesOf(tags));
    return answerQuery(query, [
        ...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version))),
    ]);
}

// EXTERNAL MODULE: ./build/checks/tools/tool-line.js
var tool_line = __nccwpck_require__(6115);
;// CONCATENATED MODULE: ./build/run/settings.js








/** The settings, or the way that they were given, cannot be used. */
class UsageError extends refusal/* Refusal */.P_ {
}
/** Reads every setting, and reports all faults together. */
function readSettings(inputs) {
    const faults = [];
    const textOf = (name) => inputs[name]?.trim() || inputs_DEFAULTS[name];
    const attempt = (place, text, read) => {
        try {
            return [read(text)];
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_ || error instanceof errors/* SemVerError */.tS))
                throw error;
            faults.push(`${place}: ${(0,refusal/* quote */.hD)(text)}: ${error.message}.`);
            return [];
        }
    };
    const optional = (name, read) => textOf(name) === '' ? undefined : attempt(name, textOf(name), read)[0];
    // After a fault the default stands in, only so that the other settings can still be read.
    const one = (name, read) => optional(name, read) ?? read(inputs_DEFAULTS[name]);
    const list = (name, read) => (0,checks_words/* listLines */.i4)(inputs[name] ?? '').flatMap(({ text, line }) => attempt(`${name}, line ${line}`, text, read));
    const unlessEmpty = (items) => (items.length > 0 ? items : undefined);
    const findsPackages = (0,checks_words/* listLines */.i4)(textOf('packages'))
        .map(({ text }) => text)
        .join() === 'auto';
    const settings = {
        token: textOf('token'),
        mode: one('mode', oneOf('release', 'check', 'query')),
        dryRun: one('dry-run', readBoolean),
        ref: optional('ref', readRef),
        tagPrefix: optional('tag-prefix', readTagPrefix),
        branches: unlessEmpty(list('branches', readBranchRule)),
        prerelease: optional('prerelease', readStage),
        prereleaseStart: one('prerelease-start', readCounter),
        bump: one('bump', oneOf('auto', 'patch', 'minor', 'major', 'promote')),
        releaseAs: optional('release-as', readVersion),
        rules: new Map(list('rules', readRule)),
        squashBodies: one('squash-bodies', readBoolean),
        initialVersion: one('initial-version', readStableVersion),
        zeroMajor: one('zero-major', oneOf('cap', 'shift', 'graduate')),
        buildMetadata: optional('build-metadata', readBuildMetadata) ?? [],
        paths: list('paths', readPath),
        packages: findsPackages ? 'auto' : unlessEmpty(list('packages', readPackage)),
        annotated: one('annotated', readBoolean),
        floating: [...new Set(list('floating-tags', readFloatingKinds).flat())],
        githubRelease: RELEASE_KINDS[one('github-release', oneOf('true', 'false', 'draft'))],
        tools: list('tools', tool_line/* readToolLine */.dA),
        requires: list('requires', readRequirement),
        prTitle: one('pr-title', readBoolean),
        comment: one('comment', readBoolean),
        query: optional('query', readQuery),
    };
    faults.push(...conflicts(settings, textOf));
    if (faults.length === 0)
        return settings;
    throw new UsageError(faults.length === 1
        ? faults.join()
        : [`${faults.length} settings cannot be used:`, ...faults].join('\n- '));
}
const RELEASE_KINDS = { true: 'published', false: 'none', draft: 'draft' };
function conflicts({ mode, token, tagPrefix, requires, releaseAs, buildMetadata }, textOf) {
    const hasPackages = textOf('packages') !== '';
    const rules = [
        [
            /[^\x21-\x7e]/.test(token),
            'token: it holds a space, a line break or another character that no token has.',
        ],
        [
            mode === 'query' && textOf('query') === '',
            'query: mode: query needs one, such as "satisfies 1.4.0 ^1.2".',
        ],
        [
            textOf('mode').toLowerCase() !== 'query' && textOf('query') !== '',
            `query: ${(0,refusal/* quote */.hD)(textOf('query'))} needs mode: query.`,
        ],
        [
            !hasPackages && Boolean(tagPrefix?.includes('{name}')),
            `tag-prefix: ${(0,refusal/* quote */.hD)(textOf('tag-prefix'))}: {name} needs the packages setting.`,
        ],
        [
            !hasPackages && requires.some(({ kind }) => kind === 'workspace'),
            'requires: "workspace" needs the packages setting, such as packages: auto.',
        ],
        [
            Boolean(releaseAs?.build.length) && buildMetadata.length > 0,
            `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`,
        ],
    ];
    return rules.filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}

// EXTERNAL MODULE: ./build/checks/workspace/siblings.js
var siblings = __nccwpck_require__(9971);
;// CONCATENATED MODULE: ./build/run/explain.js


/** One sentence on what happened to a release, and why. */
function headline({ status, tag, bump, cause, unit }, outcome) {
    const { isPreview, hold } = outcome;
    const lead = unit.name === '' ? '' : `${unit.name}: `;
    if (!tag)
        return `${lead}${isPreview ? 'Merging this releases nothing' : 'Nothing to release'}: ${cause}.`;
    if (status === 'existing')
        return `${lead}This commit is already released as ${tag.name}.`;
    const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
    if (isPreview)
        return `${lead}${previewLead(outcome)} ${what}`;
    return status === 'created'
        ? `${lead}Released ${what}`
        : `${lead}Planned ${what}${hold ? ` Nothing is written: ${hold}.` : ''}`;
}
/** What a preview opens with, before the version. */
function previewLead({ branchHold }) {
    return branchHold
        ? `Merging this releases nothing yet: ${branchHold}. On a release branch, it would release`
        : 'Merging this releases';
}
function baseLine({ base, changes }) {
    const commits = (0,refusal/* count */.U9)(changes.read, 'commit');
    if (!base) {
        return `There is no base: this is the first release, from ${changes.complete ? '' : 'the newest '}${commits}.`;
    }
    return `The base is ${base.name} (${(0,commits_commit/* short */.h0)(base.sha)}), ${changes.complete ? commits : 'too many commits to read'} back.`;
}
/** The entries of a release, grouped by what they did. Empty groups are left out. */
function groupedEntries({ changes, deciding }) {
    const decided = new Set(deciding);
    const others = changes.entries.filter((entry) => !decided.has(entry));
    const groups = [
        ['Decided the bump', [...deciding]],
        [deciding.length > 0 ? 'Also counted' : 'Counted', others.filter(({ ignored }) => !ignored)],
        ['Ignored', others.filter(({ ignored }) => ignored)],
    ];
    return groups.filter(([, entries]) => entries.length > 0);
}
/** Text that a terminal or the runner would take for a command is defused. */
function inert(text) {
    return text
        .replaceAll(/[^\P{Cc}\n]|[\u2028\u2029]/gu, ' ')
        .replaceAll('##[', '## [')
        .replaceAll(/^([^\S\n]*):(?=:)/gm, '$1: ');
}

;// CONCATENATED MODULE: ./build/run/summary.js







/** The runner drops a summary of over 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
const MARKS = {
    passed: '✅ passed',
    failed: '❌ failed',
    skipped: '➖ skipped',
};
/** The job summary: what happened, and why. */
function renderSummary(outcome, webUrl) {
    const reasons = outcome.releases
        .filter(({ unit, tag, changes }) => unit.name === '' || tag || changes.entries.length > 0)
        .flatMap((release) => reasonsFor(release, outcome, webUrl));
    const answer = outcome.result === '' ? [] : [`\nThe answer is ${code(outcome.result)}.\n`];
    const commits = historyUrl(singleRelease(outcome)?.base?.name, outcome.sha, webUrl);
    return assembled([...overview(outcome), ...answer, ...reasons], MAX_SUMMARY_BYTES, markdown_link('commits', commits));
}
/** The pull request's comment: the preview, the checks and the notes to come. */
function renderComment(outcome, webUrl, maxBytes, runUrl) {
    const single = singleRelease(outcome);
    const notes = single?.tag ? renderNotes(single, webUrl, maxBytes / 2) : '';
    const details = notes && `\n<details><summary>Release notes</summary>\n\n${notes}\n\n</details>\n`;
    return assembled([...overview(outcome), details], maxBytes, markdown_link('job summary', runUrl));
}
function assembled(blocks, maxBytes, rest) {
    return fitted(blocks, maxBytes, (leftOut) => leftOut > 0 ? `\n…and ${(0,refusal/* count */.U9)(leftOut, 'more line')}, cut to fit. See the ${rest}.\n` : '');
}
/** A table as one block a row, so that it can be cut between rows. */
function rows(header, cells) {
    if (cells.length === 0)
        return [];
    const [top, rule, ...lines] = table(header, cells).split('\n');
    return lines.map((line, at) => (at === 0 ? `\n${top}\n${rule}\n${line}\n` : `${line}\n`));
}
function overview(outcome) {
    const { refusal, checks } = outcome;
    const single = singleRelease(outcome);
    const failedFirst = checks.toSorted((a, b) => Number(b.verdict === 'failed') - Number(a.verdict === 'failed'));
    return [
        '### Tagwright\n',
        ...(refusal?.message.split('\n') ?? []).map((line) => `\n❌ ${plain(line.replace(/^- /, ''))}\n`),
        ...(single ? [`\n${plain(headline(single, outcome))}\n`] : packageTable(outcome)),
        ...warningsOf(outcome).map((warning) => `\n⚠️ ${plain(warning)}\n`),
        ...rows(['Check', 'Subject', 'Details'], failedFirst.map(({ verdict, subject, message }) => [MARKS[verdict], plain(subject), plain(message)])),
    ];
}
function packageTable(outcome) {
    const { releases, members, isPreview } = outcome;
    if (releases.length === 0)
        return [];
    const leftOut = new Map();
    for (const { sibling, dependent, dependency, admits } of (0,siblings/* siblingRanges */.h)(members, releases)) {
        if (admits === false) {
            leftOut.set(sibling, [
                ...(leftOut.get(sibling) ?? []),
                `${code(dependent)} (${code(dependency.range ?? '')})`,
            ]);
        }
    }
    const releasing = releases.filter(({ tag }) => tag);
    const cells = [...releasing, ...releases.filter(({ tag }) => !tag)].map(({ unit, status, base, tag, bump }) => [
        code(unit.name),
        status,
        String(base?.version ?? ''),
        String(tag?.version ?? ''),
        bump,
        leftOut.get(unit.name)?.join(', ') ?? '',
    ]);
    const share = `${releasing.length} of ${(0,refusal/* count */.U9)(releases.length, 'package')}`;
    return [
        `\n${isPreview ? plain(previewLead(outcome)) : 'This commit has a release for'} ${share}.\n`,
        ...rows(['Package', 'Status', 'From', 'To', 'Bump', 'Leaves out of range'], cells),
    ];
}
function reasonsFor(release, outcome, webUrl) {
    const row = ({ commit, change, level, ignored }) => [
        commitLink(commit, webUrl),
        plain(change.title),
        plain(ignored ?? level),
    ];
    const heading = release.unit.name === ''
        ? ''
        : `\n#### ${code(release.unit.name)}\n\n${plain(headline(release, outcome))}\n`;
    return [
        `${heading}\n${plain(baseLine(release))}\n`,
        ...groupedEntries(release).flatMap(([title, entries]) => [
            `\n**${title}**\n`,
            ...rows(['Commit', 'Title', title === 'Ignored' ? 'Why' : 'Level'], entries.map(row)),
        ]),
    ];
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./build/action/event.js


const PULL_REQUEST_HOLD = 'a pull request only plans';
function readPayload(path) {
    try {
        return path ? JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(path, 'utf8').trim()) : {};
    }
    catch (cause) {
        throw new refusal/* Refusal */.P_(`The event file ${path} cannot be read: ${(0,refusal/* messageOf */.bD)(cause)}. Check GITHUB_EVENT_PATH.`, { cause });
    }
}
/** Which commit and branch the run is for, and whether it may write. `ref` is the input of that name. */
function readEvent(env, payload, ref) {
    const { sha, branch, hold, pullRequest } = originOf(env, payload);
    return {
        revision: ref === undefined ? { sha } : { ref },
        branch,
        hold: hold ?? (ref?.startsWith('refs/pull/') ? PULL_REQUEST_HOLD : undefined),
        pullRequest: ref === undefined ? pullRequest : undefined,
        isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
    };
}
function originOf(env, payload) {
    const { GITHUB_EVENT_NAME: name = '', GITHUB_SHA: sha = '', GITHUB_REF: ref = '' } = env;
    const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
    if (name.startsWith('pull_request')) {
        const common = { branch: pull?.base.ref, hold: PULL_REQUEST_HOLD };
        if (pull?.merged)
            return { ...common, sha: pull.merge_commit_sha ?? sha };
        return { ...common, sha, pullRequest: pull?.number };
    }
    if (name === 'merge_group') {
        return {
            sha: group?.head_sha ?? sha,
            branch: branchIn(group?.base_ref ?? ''),
            hold: 'a merge queue only plans',
        };
    }
    if (name === 'workflow_run' && run) {
        // A fork can call its branch "main", and this job has the repository's own token.
        const home = run.repository?.full_name ?? env.GITHUB_REPOSITORY;
        const isForeign = run.head_repository?.full_name !== undefined && run.head_repository.full_name !== home;
        const isProposal = isForeign || /^pull_request|^merge_group$/.test(run.event);
        const hold = isProposal ? 'the run that this follows was for a pull request or a fork' : undefined;
        return { sha: run.head_sha, branch: run.head_branch ?? undefined, hold };
    }
    if (payload.deleted)
        return { sha, branch: branchIn(ref), hold: 'the push deleted a branch or tag' };
    const branch = branchIn(ref);
    const hold = ref.startsWith('refs/tags/') ? 'a tag event only plans' : 'the event is for no branch';
    return { sha, branch, hold: branch === undefined ? hold : undefined };
}
function branchIn(ref) {
    return /^refs\/heads\/(.+)$/.exec(ref)?.[1];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/release/limits.js
var limits = __nccwpck_require__(9204);
;// CONCATENATED MODULE: ./build/github/api-files.js





const BATCH_SIZE = 100;
function apiFiles(client, sha) {
    const bytesOf = async (path, blob) => {
        if (!blob?.oid)
            return undefined;
        const tooLarge = (0,limits/* sizeRefusal */.s)(path, blob.byteSize);
        if (tooLarge)
            return tooLarge;
        const bytes = blob.text === null ? undefined : Buffer.from(blob.text);
        // GraphQL's text is cut or converted for large files and for UTF-16. REST gives the bytes.
        if (bytes?.length === blob.byteSize)
            return bytes;
        const { content } = await client.get(`git/blobs/${blob.oid}`, reading(path));
        return Buffer.from(content, 'base64');
    };
    const filesIn = async (tree, folder) => {
        const read = (query) => client.get(`git/trees/${tree}${query}`, reading('the list of files'));
        const whole = await read('?recursive=1');
        const listing = whole.truncated ? await read('') : whole;
        if (listing.truncated) {
            throw new refusal/* Refusal */.P_(`The folder "${folder}" has too many entries for the API to list.`);
        }
        const lists = listing.tree.map(({ path, type, sha }) => {
            if (type !== 'tree')
                return [(0,path_filter/* joinPath */.uJ)(folder, path)];
            return whole.truncated ? filesIn(sha, (0,path_filter/* joinPath */.uJ)(folder, path)) : [];
        });
        return (await Promise.all(lists)).flat();
    };
    let listed;
    return {
        async list() {
            listed ??= new Set(await filesIn(sha, ''));
            return [...listed];
        },
        async read(paths) {
            const present = paths.filter((path) => listed?.has(path) ?? true);
            const field = (path) => `object(expression: ${literal(`${sha}:${path}`)}) { ... on Blob { oid byteSize text } }`;
            const found = await client.queryEach(present, BATCH_SIZE, field, reading('files'));
            const blobs = new Map(present.map((path, at) => [path, found[at]]));
            return Promise.all(paths.map((path) => bytesOf(path, blobs.get(path))));
        },
    };
}

;// CONCATENATED MODULE: ./build/github/peeling.js



const OBJECT = '__typename oid ... on Commit { committedDate }';
/** An object, and what it leads to through two tag objects. */
const PEELED = `${OBJECT} ... on Tag { target { ${OBJECT} ... on Tag { target { ${OBJECT} } } } }`;
const peeling_BATCH_SIZE = 250;
function innermost(object) {
    return object.target ? innermost(object.target) : object;
}
/** Finds the commits behind tag objects, and asks about each only once. */
class Peeler {
    #client;
    /** Null for a tag of a tree or blob. */
    #commits = new Map();
    constructor(client) {
        this.#client = client;
    }
    /** Null if the target leads to no commit, and undefined if that is not known yet. */
    commitOf({ type, sha }) {
        if (type === 'tag')
            return this.#commits.get(sha);
        return type === 'commit' ? sha : null;
    }
    learn(object) {
        const { __typename, oid } = innermost(object);
        if (__typename !== 'Tag')
            this.#commits.set(object.oid, __typename === 'Commit' ? oid : null);
    }
    async peel(targets) {
        const unknown = [
            ...new Set(targets.filter((target) => this.commitOf(target) === undefined).map(({ sha }) => sha)),
        ];
        if (unknown.length === 0)
            return;
        const objects = await this.#client.eventually('a new tag', LAG_TRIES, async () => {
            const field = (sha) => `object(oid: ${literal(sha)}) { ${PEELED} }`;
            const found = await this.#client.queryEach(unknown, peeling_BATCH_SIZE, field, reading('annotated tags'));
            return found.every((object) => object !== null) ? found : undefined;
        });
        if (!objects)
            throw new refusal/* Refusal */.P_('GitHub lists a tag whose object it does not show. Run the job again.');
        for (const object of objects)
            this.learn(object);
        const nested = objects.filter(({ oid }) => !this.#commits.has(oid));
        await this.peel(nested.map((object) => ({ type: 'tag', sha: innermost(object).oid })));
        for (const object of nested) {
            this.#commits.set(object.oid, this.#commits.get(innermost(object).oid) ?? null);
        }
    }
}

;// CONCATENATED MODULE: ./build/github/snapshot.js




const HISTORY = `history(first: ${PAGE_SIZE}) { nodes { oid message committedDate parents(first: 10) { totalCount nodes { oid } } } }`;
const NEWEST_TAGS = `refs(refPrefix: "refs/tags/", first: ${PAGE_SIZE}, orderBy: { field: TAG_COMMIT_DATE, direction: DESC }) { nodes { name target { ${PEELED} } } }`;
const secondsOf = (date) => Date.parse(date ?? '') / 1000 || 0;
async function readSnapshot(client, revision) {
    const name = 'sha' in revision ? revision.sha : revision.ref;
    const branch = name.replace(/^refs\/heads\//, '');
    const ask = (whole) => {
        const head = `... on Commit { oid ${whole ? HISTORY : ''} }`;
        const lookUp = 'sha' in revision
            ? `commit: object(oid: ${literal(name)}) { ${head} }`
            : `branch: ref(qualifiedName: ${literal(`refs/heads/${branch}`)}) { target { ${head} } }
           commit: object(expression: ${literal(`${name}^{commit}`)}) { ${head} }`;
        const fields = `defaultBranchRef { name } ${lookUp} ${whole ? NEWEST_TAGS : ''}`;
        return client.query(fields, { ...reading('the repository'), hasFallback: whole });
    };
    const snapshot = await client.eventually((0,refusal/* quote */.hD)(name), 3, async () => {
        // Huge messages or very many tags can time the query out. The rest can then be read in parts.
        const answer = await ask(true).catch((error) => (isOverload(error) ? ask(false) : Promise.reject(error)));
        const node = answer.branch?.target ?? answer.commit;
        if (!node?.oid && !answer.defaultBranchRef) {
            throw new refusal/* Refusal */.P_('The repository is empty. Push a first commit, then run again.');
        }
        if (!node?.oid)
            return undefined;
        return {
            head: {
                sha: node.oid,
                branch: answer.branch ? branch : undefined,
                defaultBranch: answer.defaultBranchRef?.name,
            },
            commits: commitsOf(node),
            newestTags: answer.refs?.nodes ?? [],
            tagsKnownAfter: answer.refs ? horizonOf(answer.refs.nodes) : Number.POSITIVE_INFINITY,
        };
    });
    if (snapshot)
        return snapshot;
    throw new refusal/* Refusal */.P_(`The repository has no branch, tag or commit ${(0,refusal/* quote */.hD)(name)}. Set ref to one that has been pushed, or leave it out.`);
}
function commitsOf({ history }) {
    const nodes = history?.nodes ?? [];
    // A merge with more parents than were asked for is left for REST to read, with all after it.
    const cutOff = nodes.findIndex(({ parents }) => parents.totalCount > parents.nodes.length);
    return nodes.slice(0, cutOff < 0 ? undefined : cutOff).map(({ oid, message, committedDate, parents }) => ({
        sha: oid,
        parents: parents.nodes.map((parent) => parent.oid),
        message,
        time: secondsOf(committedDate),
    }));
}
function horizonOf(tags) {
    if (tags.length < PAGE_SIZE)
        return Number.NEGATIVE_INFINITY;
    const times = tags.flatMap(({ target }) => innermost(target).committedDate ?? []).map(secondsOf);
    // Users report other orders than the documented one, so it is relied on only where it is seen.
    const isInOrder = times.every((time, at) => time <= (times[at - 1] ?? time));
    return (isInOrder ? times.at(-1) : undefined) ?? Number.POSITIVE_INFINITY;
}

;// CONCATENATED MODULE: ./build/github/commit-store.js




/** The most commits that a comparison lists. */
const RANGE_LIMIT = 10_000;
const WALK_DEPTHS = [500, 2000, RANGE_LIMIT + PAGE_SIZE];
const TOO_LONG = { commits: [], complete: false };
/** The commits that have been read, and the ways to read more. */
class CommitStore {
    graph = new commit_graph/* CommitGraph */.Mh();
    #client;
    #commits = new Map();
    /** For each head, the commits in the order of `git log`, as far as they have been read. */
    #logs = new Map();
    #sizes = new Map();
    #fetched = [];
    constructor(client) {
        this.#client = client;
    }
    get(sha) {
        return this.#commits.get(sha);
    }
    addLog(head, commits) {
        this.#logs.set(head, this.#add(commits));
    }
    /** With its size known, all pages of a range can be asked for at once. */
    noteSize(base, head, size) {
        this.#sizes.set(`${base}..${head}`, size);
    }
    async newest(head, count) {
        let log = this.#logs.get(head) ?? [];
        if (log.length < count && !(0,commit_graph/* isWholeHistory */.YF)(log, head)) {
            const fullPages = Math.floor(log.length / PAGE_SIZE);
            const pages = await Promise.all(pageNumbers(fullPages + 1, count).map((page) => this.#client.get(`commits?sha=${head}&per_page=${PAGE_SIZE}&page=${page}`, reading('commits'))));
            log = this.#add([...log.slice(0, fullPages * PAGE_SIZE), ...pages.flat().map(commitOf)]);
            this.#logs.set(head, log);
        }
        const commits = log.slice(0, count);
        return { commits, complete: (0,commit_graph/* isWholeHistory */.YF)(commits, head) };
    }
    async ranges(bases, head) {
        const sizeOf = (base) => this.#sizes.get(`${base}..${head}`) ?? 0;
        const ranges = new Map(bases.map((base) => [base, sizeOf(base) > RANGE_LIMIT ? TOO_LONG : this.#proven(base, head)]));
        const [widest, ...others] = bases
            .filter((base) => !ranges.get(base))
            .sort((a, b) => sizeOf(b) - sizeOf(a));
        // The widest range usually holds the others.
        if (widest)
            ranges.set(widest, await this.#fetch(widest, head));
        await Promise.all(others.map(async (base) => ranges.set(base, this.#proven(base, head) ?? (await this.#fetch(base, head)))));
        return bases.map((base) => ranges.get(base));
    }
    #proven(base, head) {
        for (const wider of this.#fetched.filter((fetched) => fetched.head === head)) {
            if (wider.base === base)
                return wider.range;
            const { members } = wider.graph.ancestry(base);
            if (members.has(wider.base)) {
                return { commits: wider.range.commits.filter(({ sha }) => !members.has(sha)), complete: true };
            }
        }
        const shas = this.graph.range(base, head);
        if (!shas)
            return undefined;
        return shas.length > RANGE_LIMIT
            ? TOO_LONG
            : { commits: shas.map((sha) => this.get(sha)), complete: true };
    }
    async #fetch(base, head) {
        const compared = await this.#compare(base, head).catch((error) => isOverload(error) ? undefined : unless(404)(error));
        const range = compared ?? (await this.#walk(base, head));
        this.#fetched.push({ base, head, range, graph: new commit_graph/* CommitGraph */.Mh(range.commits) });
        return range;
    }
    /** Undefined if the pages do not add up to the whole range. */
    async #compare(base, head) {
        const page = (number) => this.#client.get(`compare/${base}...${head}?per_page=${PAGE_SIZE}&page=${number}`, {
            ...reading('commits'),
            // Only the first page carries the diff, which can be too large to make.
            hasFallback: number === 1,
        });
        const pages = await Promise.all(pageNumbers(1, this.#sizes.get(`${base}..${head}`) || 1).map(page));
        const total = pages[0]?.total_commits ?? 0;
        if (total > RANGE_LIMIT)
            return TOO_LONG;
        pages.push(...(await Promise.all(pageNumbers(pages.length + 1, total).map(page))));
        const commits = [
            ...new Map(pages.flatMap((one) => one.commits).map((commit) => [commit.sha, commit])).values(),
        ];
        if (commits.length !== total)
            return undefined;
        // A server may report its ceiling as the total.
        if (total === RANGE_LIMIT && !this.#sizes.has(`${base}..${head}`))
            return undefined;
        return { commits: this.#add(commits.map(commitOf)), complete: true };
    }
    /** Reads back from both ends until the graph proves the range. */
    async #walk(base, head) {
        for (const depth of WALK_DEPTHS) {
            await this.newest(head, depth);
            if (!this.graph.ancestry(head).members.has(base))
                await this.newest(base, Math.min(depth, 2000));
            const range = this.#proven(base, head);
            if (range)
                return range;
        }
        return TOO_LONG;
    }
    #add(commits) {
        for (const commit of commits)
            if (!this.#commits.has(commit.sha))
                this.#commits.set(commit.sha, commit);
        this.graph.add(commits);
        return commits.map(({ sha }) => this.get(sha));
    }
}
/** From page `first` to the one that holds item number `count`. */
function pageNumbers(first, count) {
    return Array.from({ length: Math.ceil(count / PAGE_SIZE) - first + 1 }, (_, at) => first + at);
}
function commitOf({ sha, parents, commit }) {
    return {
        sha,
        parents: parents.map((parent) => parent.sha),
        message: commit.message,
        time: secondsOf(commit.committer?.date),
    };
}

;// CONCATENATED MODULE: ./build/github/kinship.js


const RELATIONS = {
    ahead: 'ancestor',
    identical: 'ancestor',
    behind: 'descendant',
    diverged: 'apart',
};
/** This many comparisons cost one point of the rate limit. */
const kinship_BATCH_SIZE = 50;
/** How many tags each round asks about. The highest is usually the one; if not, it may be far down. */
const ROUND_SIZES = [10, 1200];
const LATER_ROUND_SIZE = 2500;
/** How `head` stands to `base`, or undefined if they share no commit. */
function readRelation(client, base, head) {
    // The second page has the counts, and is spared the diff.
    return client
        .get(`compare/${base}...${head}?per_page=1&page=2`, reading('how two commits are related'))
        .catch(unless(404, /no common ancestor/i));
}
/** Tells which tags the head reaches, from the graph where it can, and from GitHub where it cannot. */
class Kinship {
    #client;
    #tags;
    #store;
    #head;
    #relations = new Map();
    #asked = new Set();
    constructor(client, tags, store, head) {
        this.#client = client;
        this.#tags = tags;
        this.#store = store;
        this.#head = head;
    }
    async firstAncestors(lists) {
        if (lists.every((tags) => tags.length === 0))
            return lists.map(() => undefined);
        for (let round = 0;; round++) {
            const { members, unread } = this.#store.graph.ancestry(this.#head);
            const isAncestor = (tag) => {
                const sha = this.#tags.commitOf(tag);
                if (!sha)
                    return sha === null ? false : undefined;
                if (members.has(sha) || unread.length === 0)
                    return members.has(sha);
                const relation = this.#relations.get(sha);
                return relation && relation === 'ancestor';
            };
            const found = lists.map((tags) => tags.findIndex(isAncestor));
            const open = lists
                .map((tags, at) => tags
                .slice(0, found[at] === -1 ? undefined : found[at])
                .filter((tag) => isAncestor(tag) === undefined))
                .filter((tags) => tags.length > 0);
            if (open.length === 0)
                return lists.map((tags, at) => tags[found[at]]);
            const share = Math.ceil((ROUND_SIZES[round] ?? LATER_ROUND_SIZE) / open.length);
            await this.#learn(open.map((tags) => tags.slice(0, share)));
        }
    }
    async descendants(tags) {
        await this.#tags.locate(tags);
        while (tags.length > 0) {
            const { members } = this.#store.graph.ancestry(this.#head);
            const open = tags.filter((tag) => {
                const sha = this.#tags.commitOf(tag);
                return sha && !members.has(sha) && !this.#relations.has(sha);
            });
            if (open.length === 0)
                break;
            await this.#learn([open]);
        }
        return new Set(tags.filter((tag) => this.#relations.get(this.#tags.commitOf(tag) ?? '') === 'descendant'));
    }
    /** Settles at least the first tag of some list. */
    async #learn(lists) {
        const unanswered = lists.flatMap(([first = '']) => this.#asked.has(first) ? [this.#tags.commitOf(first)] : []);
        if (unanswered.length === 0) {
            return this.#compareRefs(lists.flat().filter((tag) => !this.#asked.has(tag)));
        }
        await Promise.all([...new Set(unanswered)].map((sha) => sha && this.#compareCommit(sha)));
    }
    /** A null answer means "not told", never "not related". REST then settles it. */
    async #compareRefs(tags) {
        const field = (tag) => `ref(qualifiedName: ${literal(`refs/tags/${tag}`)}) { compare(headRef: ${literal(this.#head)}) { status aheadBy } }`;
        const [answers, commits] = await Promise.all([
            this.#client
                .queryEach(tags, kinship_BATCH_SIZE, field, {
                ...reading('how tags relate to the commit'),
                tolerates: ({ type }) => !type?.startsWith('RATE_LIMIT'),
            })
                .catch((error) => (isOverload(error) ? [] : (unless(403)(error) ?? []))),
            this.#tags.locate(tags),
        ]);
        for (const [at, tag] of tags.entries()) {
            this.#asked.add(tag);
            const sha = commits.get(tag);
            const comparison = answers[at]?.compare;
            if (!sha || !comparison)
                continue;
            this.#relations.set(sha, RELATIONS[comparison.status.toLowerCase()] ?? 'apart');
            this.#store.noteSize(sha, this.#head, comparison.aheadBy);
        }
    }
    /** Also reads the commit's own history, which settles the tags on it at no further cost. */
    async #compareCommit(sha) {
        const head = this.#head;
        const comparison = await readRelation(this.#client, sha, head);
        const relation = RELATIONS[comparison?.status ?? 'diverged'] ?? 'apart';
        this.#relations.set(sha, relation);
        if (comparison)
            this.#store.noteSize(sha, head, comparison.ahead_by);
        if (relation === 'ancestor')
            return;
        const [beyond] = comparison
            ? await this.#store.ranges([head], sha)
            : [await this.#store.newest(sha, 1000)];
        const later = this.#store.graph.progeny(head);
        for (const commit of beyond?.commits ?? []) {
            this.#relations.set(commit.sha, later.has(commit.sha) ? 'descendant' : 'apart');
        }
    }
}

;// CONCATENATED MODULE: ./build/github/tag-index.js
/** The listed tags, and the commits that they lead to. */
class TagIndex {
    #listing;
    #peeler;
    constructor(listing, peeler) {
        this.#listing = listing;
        this.#peeler = peeler;
    }
    get names() {
        return [...this.#listing.keys()];
    }
    /** Null if the tag leads to no commit, and undefined if it has not been peeled yet. */
    commitOf(tag) {
        const target = this.#listing.get(tag);
        return target ? this.#peeler.commitOf(target) : null;
    }
    /** As far as they are known, with no request. */
    known(tags, isWanted) {
        const commits = new Map();
        for (const tag of tags) {
            const sha = this.commitOf(tag);
            if (sha && isWanted(sha))
                commits.set(tag, sha);
        }
        return commits;
    }
    async locate(tags) {
        await this.#peeler.peel(tags.flatMap((tag) => this.#listing.get(tag) ?? []));
        return this.known(tags, () => true);
    }
}

;// CONCATENATED MODULE: ./build/github/tag-listing.js




/** Most of a listing is addresses. Dropped as they arrive, they never burden the collector. */
const readRefs = readArray('ref', ({ ref, object: { type, sha } }) => ({
    ref,
    object: { type, sha },
}));
const tag_listing_TAGS = 'refs/tags/';
const DIGITS = [...'0123456789'];
const AFTER_PATCH = [...'.+-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Without a bound, an outage would look like a listing that needs ever smaller parts. */
const MAX_SPLITS = 30;
/** All tags that start with `start`, in one request. Undefined if that is too much for the server. */
async function listWhole(client, start, hasFallback = true) {
    try {
        return await client.get(`git/matching-refs/tags/${urlPath(start)}`, {
            ...reading('the tags'),
            hasFallback,
            read: readRefs,
        });
    }
    catch (error) {
        if (hasFallback && isOverload(error))
            return undefined;
        throw error;
    }
}
/** The version tags of these prefixes, for when listing all that start with `failed` has timed out. */
async function listInParts(client, prefixes, failed) {
    let splits = 0;
    let listed = 0;
    const part = async (prefix, versionStart) => {
        const start = prefix + versionStart;
        const refs = start === failed ? undefined : await listWhole(client, start, splits < MAX_SPLITS);
        listed += refs?.length ?? 0;
        (0,limits/* limitTags */.T)(listed);
        if (refs)
            return refs;
        splits++;
        const isWholeVersion = /^\d+\.\d+\.\d/.test(versionStart);
        const next = [...DIGITS, ...(isWholeVersion ? AFTER_PATCH : /\d$/.test(versionStart) ? ['.'] : [])];
        const [own, ...parts] = await Promise.all([
            isWholeVersion ? tag_listing_readRef(client, start) : undefined,
            ...next.map((char) => part(prefix, versionStart + char)),
        ]);
        return [...(own ? [own] : []), ...parts.flat()];
    };
    return (await Promise.all(prefixes.map((prefix) => part(prefix, '')))).flat();
}
function tag_listing_readRef(client, tag) {
    return client.get(`git/ref/tags/${urlPath(tag)}`, reading(`the tag ${tag}`)).catch(unless(404));
}
function addToListing(listing, refs) {
    (0,limits/* limitTags */.T)(refs.length);
    for (const { ref, object } of refs)
        if (ref.startsWith(tag_listing_TAGS))
            listing.set(ref.slice(tag_listing_TAGS.length), object);
    return listing;
}

;// CONCATENATED MODULE: ./build/github/tree-diff.js



const tree_diff_BATCH_SIZE = 100;
/** Finds changed paths by comparing tree ids. The cost is one round trip for each level that matters. */
class TreeDiff {
    #client;
    #folders = new Map([[undefined, []]]);
    /** Successive versions of a folder share nearly all entries, so each is kept once. */
    #entries = new Map();
    constructor(client) {
        this.#client = client;
    }
    async changedPaths(steps, scope) {
        const changed = steps.map(() => []);
        let level = steps.flatMap(({ before, after }, step) => scope.roots.map((path) => ({
            step,
            path,
            before: before && `${before}:${path}`,
            after: `${after}:${path}`,
        })));
        while (level.length > 0) {
            await this.#read(level.flatMap(({ before, after }) => [before, after]));
            const deeper = [];
            for (const { step, path: folder, before, after } of level) {
                for (const [name, sides] of differences(this.#folders.get(before) ?? [], this.#folders.get(after) ?? [])) {
                    const path = (0,path_filter/* joinPath */.uJ)(folder, name);
                    const [oldTree, newTree] = sides.map((entry) => (entry?.type === 'tree' ? entry.oid : undefined));
                    const descends = (oldTree ?? newTree) !== undefined && scope.looksInside(path);
                    if (descends)
                        deeper.push({ step, path, before: oldTree, after: newTree });
                    if (!descends || sides.some((entry) => entry && entry.type !== 'tree'))
                        changed[step]?.push(path);
                }
            }
            level = deeper;
        }
        return changed;
    }
    async #read(expressions) {
        const unread = [...new Set(expressions)].filter((expression) => !this.#folders.has(expression));
        const field = (expression) => `object(expression: ${literal(expression)}) { ... on Tree { entries { name type mode oid } } }`;
        await Promise.all(chunks(unread, tree_diff_BATCH_SIZE).map(async (batch) => {
            const trees = await this.#client.queryEach(batch, tree_diff_BATCH_SIZE, field, reading('which files changed'));
            for (const [at, expression] of batch.entries()) {
                this.#folders.set(expression, (trees[at]?.entries ?? []).map((entry) => this.#shared(entry)));
            }
        }));
    }
    #shared(entry) {
        const key = `${entry.oid} ${entry.mode} ${entry.name}`;
        const shared = this.#entries.get(key);
        if (!shared)
            this.#entries.set(key, entry);
        return shared ?? entry;
    }
}
/** By name, the entries that are on one side only. Equal entries are the same object. */
function differences(before, after) {
    const changed = new Map();
    const gone = new Set(before);
    for (const entry of after)
        if (!gone.delete(entry))
            changed.set(entry.name, [undefined, entry]);
    for (const entry of gone)
        changed.set(entry.name, [entry, changed.get(entry.name)?.[1]]);
    return changed;
}

;// CONCATENATED MODULE: ./build/github/api-history.js







/** History read through the API. The first requests leave as soon as it is called. */
function apiHistory(client, revision, source) {
    const store = new CommitStore(client);
    const peeler = new Peeler(client);
    const trees = new TreeDiff(client);
    const listing = new Map();
    const tags = new TagIndex(listing, peeler);
    const whole = source.start === undefined ? undefined : listWhole(client, source.start);
    const opened = readSnapshot(client, revision).then((snapshot) => {
        store.addLog(snapshot.head.sha, snapshot.commits);
        for (const { target } of snapshot.newestTags)
            peeler.learn(target);
        return { ...snapshot, kinship: new Kinship(client, tags, store, snapshot.head.sha) };
    });
    // Their failures surface when they are awaited.
    for (const request of [whole, opened])
        request?.catch(() => { });
    let listed;
    const list = async (prefixes) => {
        const start = source.start ?? '';
        const refs = await (whole ?? listWhole(client, start)).catch(async (error) => {
            // The query tells an empty repository or a bad token better.
            await opened;
            throw error;
        });
        const { newestTags } = await opened;
        addToListing(listing, refs ?? (await listInParts(client, prefixes, start)));
        for (const [name, target] of source.known)
            listing.set(name, target);
        for (const { name, target } of newestTags) {
            if (!listing.has(name))
                listing.set(name, { type: target.__typename.toLowerCase(), sha: target.oid });
        }
        return tags.names;
    };
    return {
        rangeLimit: RANGE_LIMIT,
        head: async () => (await opened).head,
        tagNames: (prefixes) => {
            listed ??= list(prefixes);
            return listed;
        },
        locate: (names) => tags.locate(names),
        async tagsOn(shas, names) {
            const { tagsKnownAfter } = await opened;
            const isRecent = (sha) => (store.get(sha)?.time ?? Number.NEGATIVE_INFINITY) > tagsKnownAfter;
            await tags.locate([...shas].every(isRecent) ? names.filter((name) => source.known.has(name)) : names);
            return tags.known(names, (sha) => shas.has(sha));
        },
        firstAncestors: async (lists) => (await opened).kinship.firstAncestors(lists),
        descendants: async (names) => (await opened).kinship.descendants(names),
        ranges: (bases, head) => store.ranges(bases, head),
        newest: async (count) => store.newest((await opened).head.sha, count),
        changedPaths: (steps, scope) => trees.changedPaths(steps, scope),
    };
}

;// CONCATENATED MODULE: ./build/release/publisher.js


function floatingTagsOf({ tag, floating }) {
    if (!isStable(tag))
        return [];
    const { major, minor } = tag.version;
    return floating.map((kind) => kind === 'major'
        ? { name: `${tag.prefix}${major}`, line: { major, minor: undefined } }
        : { name: `${tag.prefix}${major}.${minor}`, line: { major, minor } });
}
function stableTagsIn(tags, line) {
    return tags.filter((tag) => isStable(tag) && isInLine(tag.version, line));
}

;// CONCATENATED MODULE: ./build/github/tag-writer.js






/** Creates the tag unless its name is taken. It gives what the name points at afterwards. */
async function createVersionTag(client, { tag, sha, annotated }) {
    const { name } = tag;
    const purpose = writing(`create the tag ${name}`);
    // A tag object that no ref points at is invisible, so repeating this request harms nothing.
    const object = annotated
        ? await client.retrying(() => client.send('POST', 'git/tags', { tag: name, message: name, object: sha, type: 'commit' }, purpose))
        : undefined;
    const wanted = { type: object ? 'tag' : 'commit', sha: object?.sha ?? sha };
    const outcome = await client.retrying(async (isInDoubt) => {
        const earlier = isInDoubt ? await tag_listing_readRef(client, name) : undefined;
        if (earlier)
            return { isOurs: earlier.object.sha === wanted.sha, target: earlier.object };
        if (await createRef(client, name, wanted, purpose))
            return { isOurs: true, target: wanted };
        const taken = await client.eventually(`the tag ${name}`, LAG_TRIES, () => tag_listing_readRef(client, name));
        if (!taken) {
            throw new refusal/* Refusal */.P_(`GitHub says that the tag ${name} exists, but does not show it. Run the job again.`);
        }
        return { isOurs: isInDoubt && taken.object.sha === wanted.sha, target: taken.object };
    });
    if (!outcome.isOurs && (await commitBehind(client, outcome.target)) === null) {
        throw new refusal/* Refusal */.P_(`The name ${name} is held by a tag that is not on a commit. Set release-as to an unused version.`);
    }
    return outcome;
}
/** False if the name is taken. */
async function createRef(client, name, target, purpose) {
    const create = () => client.send('POST', 'git/refs', { ref: `refs/tags/${name}`, sha: target.sha }, purpose).then(() => true, async (error) => {
        await refuseIfNested(client, name, error);
        return unless(422, /already exists/i)(error) ?? false;
    });
    if (target.type !== 'tag')
        return create();
    // A fresh tag object can be unknown to the server that takes the ref.
    const isLag = (error) => error instanceof ApiFailure && (error.status === 404 || /object does not exist/i.test(error.detail));
    const created = await client.eventually('the new tag object', LAG_TRIES - 1, () => create().catch((error) => (isLag(error) ? undefined : Promise.reject(error))));
    return created ?? create();
}
/** Git cannot hold both `app` and `app/v1.0.0`. GitHub reports that in the words that it uses for protection. */
async function refuseIfNested(client, name, error) {
    if (!(error instanceof ApiFailure && /reference update failed/i.test(error.detail)))
        return;
    for (const outer of (0,path_filter/* lineage */.OZ)(name).slice(1, -1)) {
        if (!(await tag_listing_readRef(client, outer)))
            continue;
        throw new refusal/* Refusal */.P_(`Could not create the tag ${name}: git cannot hold it beside the tag ${outer}. ` +
            'Rename that tag, or choose another tag-prefix.', { cause: error });
    }
}
async function commitBehind(client, target) {
    const peeler = new Peeler(client);
    await peeler.peel([target]);
    return peeler.commitOf(target) ?? null;
}

;// CONCATENATED MODULE: ./build/github/floating-tags.js






const MAX_ROUNDS = 16;
/**
 * How many refused moves to sit out before forcing one, by where the tag is as seen from the target.
 * Ahead, a later release has most likely put it there, and the listing does not show that yet.
 * Behind, the move would not have been refused, so the read is stale.
 */
const PATIENCE = { ahead: 6, behind: 10, diverged: 2 };
/**
 * Moves a floating tag to the commit that `readTarget` gives. GitHub has no "move if still at X", but a
 * move without force only goes forward in history, so a slow run cannot undo a faster one.
 */
async function moveFloatingTag(client, name, readTarget) {
    const purpose = writing(`move the tag ${name}`);
    const write = (sha, send) => client.retrying(async (isInDoubt) => (isInDoubt && (await tag_listing_readRef(client, name))?.object.sha === sha) || (await send()) !== false);
    const update = (sha, force) => write(sha, () => client.send('PATCH', `git/refs/tags/${urlPath(name)}`, { sha, force }, purpose));
    const tryForward = (sha) => update(sha, false).catch(unless(422, /fast.forward|does not exist/i));
    const tryCreate = (sha) => write(sha, () => createRef(client, name, { type: 'commit', sha }, purpose));
    let refusals = 0;
    let forcedTo;
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const [ref, target] = await Promise.all([tag_listing_readRef(client, name), readTarget()]);
        const current = ref && (await commitBehind(client, ref.object));
        if (current === target || forcedTo === target)
            return;
        if (await (ref ? tryForward(target) : tryCreate(target)))
            return;
        const position = (current && (await readRelation(client, target, current))?.status) || 'diverged';
        // A server may refuse to move an annotated tag forward, so there a refusal proves nothing.
        const patience = PATIENCE[position === 'behind' && ref?.object.type === 'tag' ? 'diverged' : position] ?? 0;
        if (ref && refusals >= patience) {
            await update(target, true);
            forcedTo = target;
        }
        const wait = forcedTo === target ? 1000 : Math.min(250 * 2 ** refusals++, 4000);
        await client.pause(wait, `to see whether a higher release owns ${name}`);
    }
    throw new refusal/* Refusal */.P_(`Other runs keep moving the tag ${name}. Run the job again.`);
}

;// CONCATENATED MODULE: ./build/github/releases.js



/** GitHub's limit is 125,000 characters, and no character takes less than a byte. */
const MAX_BODY_BYTES = 125_000;
const MAX_LATEST_ROUNDS = 10;
/**
 * Makes the GitHub Release unless the tag has one, which is then left as it is.
 * `readHigher` gives the stable tags above this one as they are now, highest first.
 */
async function ensureRelease(client, publication, isNew, readHigher) {
    const { tag, githubRelease } = publication;
    const mayBeLatest = githubRelease === 'published' && !tag.version.isPrerelease;
    const existing = isNew
        ? (await readPage(client, 1, tag.name)).matching[0]
        : await findRelease(client, tag.name);
    if (existing) {
        const latest = mayBeLatest &&
            (await client.get('releases/latest', reading('the latest release')).catch(unless(404)));
        if (latest && latest.id === existing.id)
            await yieldLatest(client, readHigher);
        return existing.html_url;
    }
    const isLatest = mayBeLatest && (await readHigher()).length === 0;
    const release = await createRelease(client, publication, isLatest);
    if (isLatest)
        await yieldLatest(client, readHigher);
    return (release.draft ? await oldestDraft(client, release, publication) : release).html_url;
}
async function createRelease(client, { tag, sha, githubRelease, notes }, isLatest) {
    const draft = githubRelease === 'draft';
    const body = {
        tag_name: tag.name,
        // If the server does not see the new tag yet, it makes one, and by default at the branch's tip.
        target_commitish: sha,
        name: tag.name,
        body: notes(MAX_BODY_BYTES),
        draft,
        prerelease: tag.version.isPrerelease,
        ...(draft ? {} : { make_latest: String(isLatest) }),
    };
    const look = async () => draft ? (await readPage(client, 1, tag.name)).matching[0] : releaseOf(client, tag.name);
    const release = await client.retrying(async (isInDoubt) => {
        // GitHub refuses a second release of a tag, but not a second draft, so a draft is looked for longer.
        const earlier = isInDoubt ? await client.eventually('the release', draft ? 4 : 1, look) : undefined;
        return (earlier ??
            (await client
                .send('POST', 'releases', body, writing(`create the release ${tag.name}`))
                .catch(unless(422, /already_exists/))) ??
            client.eventually('the release', LAG_TRIES, () => releaseOf(client, tag.name)));
    });
    if (release)
        return release;
    throw new refusal/* Refusal */.P_(`GitHub says that the release ${tag.name} exists, but does not show it. Run the job again.`);
}
/** Two runs can each make a draft. The older one stays, and the run that made the other deletes it. */
async function oldestDraft(client, draft, { tag }) {
    const older = (await readPage(client, 1, tag.name)).matching.find(({ id }) => id < draft.id);
    if (!older)
        return draft;
    const purpose = writing(`delete a second draft of ${tag.name}`);
    await client.retrying(() => client.send('DELETE', `releases/${draft.id}`, undefined, purpose).catch(unless(404)));
    return older;
}
/** A higher version may have been released meanwhile. If so, Latest goes back to it. */
async function yieldLatest(client, readHigher) {
    let handedTo;
    for (let round = 0; round < MAX_LATEST_ROUNDS; round++) {
        const higher = (await readHigher()).slice(0, MAX_LATEST_ROUNDS);
        const releases = await Promise.all(higher.map((name) => releaseOf(client, name)));
        const top = releases.find((release) => release && !release.prerelease);
        if (!top || top.tag_name === handedTo)
            return;
        const purpose = writing(`mark ${top.tag_name} as the latest release`);
        await client.retrying(() => client.send('PATCH', `releases/${top.id}`, { make_latest: 'true' }, purpose));
        handedTo = top.tag_name;
    }
}
function releaseOf(client, tag) {
    return client
        .get(`releases/tags/${encodeURIComponent(tag)}`, reading(`the release ${tag}`))
        .catch(unless(404));
}
/** Drafts cannot be asked for by tag, so the listing is searched for them. */
async function findRelease(client, tag) {
    let found = await releaseOf(client, tag);
    for (let page = 1, isLast = false; !found && !isLast; page++) {
        const listed = await readPage(client, page, tag);
        [found] = listed.matching;
        isLast = listed.isLast;
    }
    return found;
}
/** The releases of this tag on one page of the listing, oldest first. */
async function readPage(client, page, tag) {
    const releases = await client.get(`releases?per_page=${PAGE_SIZE}&page=${page}`, reading('the releases'));
    const matching = releases.filter((release) => release.tag_name === tag).sort((a, b) => a.id - b.id);
    return { matching, isLast: releases.length < PAGE_SIZE };
}

;// CONCATENATED MODULE: ./build/github/api-publisher.js








/** Each step compares what should exist with what does, so a run can stop anywhere and be run again. */
function apiPublisher(client, known) {
    const peeler = new Peeler(client);
    /** The stable tags above this release, highest first. They may be more than the plan saw. */
    const readHigher = async ({ prefixes, tag }, line) => {
        const start = prefixes.length === 1 ? prefixes[0] : '';
        const refs = (await listWhole(client, start)) ?? (await listInParts(client, prefixes, start));
        const index = new TagIndex(new Map([...addToListing(new Map(), refs), ...known]), peeler);
        return index.locate(namesOf(tagsAbove(stableTagsIn(versionTags(index.names, prefixes), line), tag)));
    };
    return {
        async createTag(publication) {
            const { isOurs, target } = await createVersionTag(client, publication);
            known.set(publication.tag.name, target);
            return isOurs;
        },
        async complete(publication, isNew) {
            const higherNames = async () => [...(await readHigher(publication)).keys()];
            const url = publication.githubRelease === 'none'
                ? undefined
                : await ensureRelease(client, publication, isNew, higherNames);
            for (const { name, line } of floatingTagsOf(publication)) {
                await moveFloatingTag(client, name, async () => {
                    const [highest = publication.sha] = (await readHigher(publication, line)).values();
                    return highest;
                });
            }
            return url;
        },
    };
}

;// CONCATENATED MODULE: ./build/github/pull-request.js


/** The event's payload is frozen, so a re-run would not see an edited title there. */
async function readPullRequest(client, number, eventSha) {
    // REST hides the merge settings from a read-only token. GraphQL shows them.
    const answer = await client.query(`squashMergeAllowed mergeCommitAllowed rebaseMergeAllowed
     squashMergeCommitTitle squashMergeCommitMessage mergeCommitTitle mergeCommitMessage
     pullRequest(number: ${number}) { title body baseRefName headRefName headRefOid }
     eventCommit: object(oid: ${literal(eventSha)}) { ... on Commit { parents(first: 2) { nodes { oid } } } }`, { action: `read pull request #${number}`, permission: 'contents: read, pull-requests: read' });
    if (!answer.pullRequest) {
        throw new refusal/* Refusal */.P_(`Could not find pull request #${number}. Give the job "permissions: { pull-requests: read }".`);
    }
    const { title, body, baseRefName, headRefName, headRefOid } = answer.pullRequest;
    const allowed = {
        squash: answer.squashMergeAllowed,
        merge: answer.mergeCommitAllowed,
        rebase: answer.rebaseMergeAllowed,
    };
    const all = ['squash', 'merge', 'rebase'];
    const methods = all.filter((method) => allowed[method]);
    const isTestMerge = answer.eventCommit?.parents?.nodes[1]?.oid === headRefOid;
    return {
        number,
        title,
        body,
        baseBranch: baseRefName,
        headBranch: headRefName,
        headSha: headRefOid,
        filesSha: isTestMerge ? eventSha : headRefOid,
        methods: methods.length > 0 ? methods : all,
        squashTitle: answer.squashMergeCommitTitle,
        squashBody: answer.squashMergeCommitMessage,
        mergeTitle: answer.mergeCommitTitle,
        mergeBody: answer.mergeCommitMessage,
    };
}

;// CONCATENATED MODULE: ./build/action/github-host.js









function githubHost(env, token, event, log) {
    const { GITHUB_REPOSITORY: repository = '', GITHUB_RUN_ID: runId, GITHUB_SHA: eventSha = '' } = env;
    const workspace = env.GITHUB_WORKSPACE || process.cwd();
    const webUrl = `${env.GITHUB_SERVER_URL || 'https://github.com'}/${repository}`;
    const knownTags = new Map();
    const { pullRequest } = event;
    // Made on first use: a run that needs no API needs no token.
    let made;
    const client = () => {
        made ??= connect(env, token, log);
        return made;
    };
    return {
        history(revision, start) {
            const named = 'sha' in revision ? revision : { ref: revision.ref ?? 'HEAD' };
            if ('sha' in named && named.sha === '') {
                throw new refusal/* Refusal */.P_('GITHUB_SHA is not set. Name the commit in the ref input.');
            }
            return apiHistory(client(), named, { start, known: knownTags });
        },
        commitFiles: (sha) => apiFiles(client(), sha),
        publisher: () => apiPublisher(client(), knownTags),
        workspace,
        hasCheckout: (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(workspace, '.git')),
        webUrl,
        runUrl: runId && `${webUrl}/actions/runs/${runId}`,
        pullRequest: pullRequest === undefined ? undefined : () => readPullRequest(client(), pullRequest, eventSha),
        comment: async (number, text) => upsertComment(client(), number, text),
        log,
        close: () => made?.close(),
    };
}
function connect(env, token, log) {
    if (token === '') {
        throw new refusal/* Refusal */.P_("The token input is empty. Leave it out to use the job's own token, or check that the secret exists.");
    }
    const repository = env.GITHUB_REPOSITORY ?? '';
    const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
    if (!owner || !repo)
        throw new refusal/* Refusal */.P_(`GITHUB_REPOSITORY is ${(0,refusal/* quote */.hD)(repository)}. It must be OWNER/NAME.`);
    const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`;
    return new Client({ token, owner, repo, apiUrl, graphqlUrl, log });
}

;// CONCATENATED MODULE: ./build/action/log.js


/** Anything shorter is no real token, and hiding it would garble the log. */
const MIN_TOKEN_LENGTH = 8;
/** The only way to the runner's log: no text can start a command there, or show the token. */
function createLog(token) {
    const redact = (text) => (token.length < MIN_TOKEN_LENGTH ? text : text.replaceAll(token, '***'));
    const safe = (message) => inert(redact(message));
    return {
        redact,
        info: (message) => info(safe(message)),
        warning: (message) => warning(safe(message)),
        error: (message, place) => error(safe(message), place && { file: inert(place.file), startLine: place.line }),
    };
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./build/run/outputs.js



/** Linux starts no process with a variable of 128 KiB. This leaves room for its name and some text around it. */
const MAX_NOTES_BYTES = 120_000;
const STATUS_ORDER = ['created', 'planned', 'existing', 'superseded', 'none'];
function statusOf({ releases }) {
    return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
/** Every output but `notes-file`, which needs a file. */
function outputsOf(outcome, webUrl) {
    const single = singleRelease(outcome);
    const version = single?.tag?.version;
    const overall = statusOf(outcome);
    return {
        status: overall ?? '',
        released: overall === 'created',
        version: String(version ?? ''),
        tag: single?.tag?.name ?? '',
        major: String(version?.major ?? ''),
        minor: String(version?.minor ?? ''),
        patch: String(version?.patch ?? ''),
        prerelease: (version && stageOf(version)) ?? '',
        bump: single?.bump ?? '',
        'previous-version': String(single?.base?.version ?? ''),
        'previous-tag': single?.base?.name ?? '',
        sha: outcome.sha,
        notes: single ? renderNotes(single, webUrl, MAX_NOTES_BYTES) : '',
        'release-url': single?.url ?? '',
        releases: outcome.releases.flatMap(({ unit, status, tag, bump, base }) => tag
            ? {
                package: unit.name,
                path: unit.path || '.',
                status,
                version: String(tag.version),
                tag: tag.name,
                bump,
                previousVersion: String(base?.version ?? ''),
                previousTag: base?.name ?? '',
            }
            : []),
        checks: outcome.checks.map(({ kind, subject, range, found, verdict, message }) => ({
            kind,
            subject,
            range,
            found,
            passed: verdict !== 'failed',
            message,
        })),
        result: outcome.result,
    };
}

;// CONCATENATED MODULE: ./build/action/report.js










/** Writes the outputs, the log and the job summary. It runs after a failure too. */
async function report(outcome, webUrl, env, log) {
    const outputs = { ...outputsOf(outcome, webUrl), 'notes-file': writeNotesFile(outcome, webUrl, env) };
    for (const [name, value] of Object.entries(outputs))
        setOutput(name, value);
    const single = singleRelease(outcome);
    if (single)
        log.info(baseLine(single));
    for (const release of outcome.releases)
        log.info(headline(release, outcome));
    if (outcome.result !== '')
        log.info(outcome.result);
    for (const warning of warningsOf(outcome))
        log.warning(warning);
    const { refusal } = outcome;
    // One cause, such as a refused token, can fail the plan and several checks alike.
    const told = new Set([refusal?.message]);
    for (const { verdict, message, place } of outcome.checks) {
        if (verdict !== 'failed')
            log.info(message);
        else if (!told.has(message))
            log.error(message, place);
        told.add(message);
    }
    if (refusal)
        log.error(refusal.message, refusal instanceof result/* FileFault */.LN ? refusal.place : undefined);
    if (env.GITHUB_STEP_SUMMARY)
        await summary.addRaw(log.redact(renderSummary(outcome, webUrl))).write();
}
function writeNotesFile(outcome, webUrl, env) {
    const single = singleRelease(outcome);
    if (!single?.tag)
        return '';
    const file = (0,external_node_path_.join)((0,external_node_fs_namespaceObject.mkdtempSync)((0,external_node_path_.join)(env.RUNNER_TEMP || (0,external_node_os_namespaceObject.tmpdir)(), 'tagwright-')), 'notes.md');
    (0,external_node_fs_namespaceObject.writeFileSync)(file, `${renderNotes(single, webUrl)}\n`);
    return file;
}

;// CONCATENATED MODULE: ./build/action/main.js












async function main(env) {
    const inputs = Object.fromEntries(INPUT_NAMES.map((name) => [name, getInput(name, { trimWhitespace: false })]));
    const log = createLog(inputs.token?.trim() ?? '');
    let host;
    let outcome = NOTHING;
    try {
        const settings = readSettings(inputs);
        const event = readEvent(env, readPayload(env.GITHUB_EVENT_PATH), settings.ref);
        host = githubHost(env, settings.token, event, log.info);
        outcome = await runPipeline(settings, host, event);
        if (settings.comment && !settings.dryRun && !settings.query && event.pullRequest !== undefined) {
            await comment(host, event.pullRequest, outcome, log);
        }
    }
    catch (error) {
        outcome = { ...outcome, refusal: error instanceof refusal/* Refusal */.P_ ? error : unexpected(error) };
    }
    finally {
        host?.close();
    }
    if (hasFailed(outcome))
        process.exitCode = 1;
    await report(outcome, host?.webUrl, env, log).catch((error) => {
        log.error(`Could not write the outputs or the job summary: ${(0,refusal/* messageOf */.bD)(error)}`);
        process.exitCode = 1;
    });
}
/** A fork's token may not comment, which must not fail its pull request. */
async function comment(host, pullRequest, outcome, log) {
    try {
        await host.comment(pullRequest, log.redact(renderComment(outcome, host.webUrl, MAX_COMMENT_BYTES, host.runUrl)));
    }
    catch (error) {
        if (!(error instanceof refusal/* Refusal */.P_))
            throw error;
        log.warning(`${error.message} A pull request from a fork cannot be given that right. The preview is in the job summary.`);
    }
}
function unexpected(cause) {
    if (isDebug() && cause instanceof Error)
        core_debug(cause.stack ?? '');
    return new refusal/* Refusal */.P_(`Tagwright failed unexpectedly: ${(0,refusal/* messageOf */.bD)(cause)}. Re-run with debug logging, and report the result.`, { cause });
}


/***/ }),

/***/ 2879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ FileFault),
/* harmony export */   bF: () => (/* binding */ passed),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   hD: () => (/* binding */ findingOf),
/* harmony export */   hT: () => (/* binding */ skipped)
/* harmony export */ });
/* harmony import */ var _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(566);

const passed = (message, found = '') => ({ verdict: 'passed', message, found });
const failed = (message, found = '') => ({ verdict: 'failed', message, found });
const skipped = (why) => ({
    verdict: 'skipped',
    message: `Skipped: ${why}`,
    found: '',
});
function describePlace({ file, line }) {
    return line === undefined ? file : `${file}:${line}`;
}
/** A fault in a file. It fails the checks that need the file, or the run if the plan needs it. */
class FileFault extends _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_ {
    place;
    constructor(place, problem) {
        super(`${describePlace(place)} ${problem}`);
        this.place = place;
    }
}
/** One check's refusal becomes its failure, so that the other checks still run. */
function findingOf(error) {
    if (!(error instanceof _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_))
        throw error;
    return { ...failed(error.message), place: error instanceof FileFault ? error.place : undefined };
}


/***/ }),

/***/ 6141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ commandsFor),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   kK: () => (/* binding */ isKnownTool),
/* harmony export */   p6: () => (/* binding */ commandName)
/* harmony export */ });
/** The tools that `tools: auto` may choose from, by the arguments that make them print their version. */
const KNOWN = {
    '--version': 'aws bash bazel bun bundler cargo clang clang++ cmake composer corepack curl dart deno docker dotnet ' +
        'elixir flutter g++ gcc gem gh git gradle jq julia make mvn ninja node npm perl php pip pip3 pnpm podman ' +
        'poetry protoc python python3 ruby rustc rustup shellcheck swift terragrunt uv yarn yq',
    '-version': 'ant ffmpeg java javac kotlin kotlinc scala xcodebuild',
    version: 'cosign go hugo kustomize openssl packer terraform tofu vault zig',
    'version --client': 'kubectl',
    'version --short': 'helm',
    '-V': 'ssh tmux',
    '-v': 'lua nginx unzip',
};
const ARGUMENTS = new Map(Object.entries(KNOWN).flatMap(([args, tools]) => tools.split(' ').map((tool) => [tool, args.split(' ')])));
/** The names that version managers and people use, where the command differs. */
const ALIASES = new Map([
    ['nodejs', 'node'],
    ['golang', 'go'],
    ['rust', 'rustc'],
    ['maven', 'mvn'],
    ['dotnet-core', 'dotnet'],
    ['awscli', 'aws'],
    ['github-cli', 'gh'],
    ['opentofu', 'tofu'],
]);
function commandName(tool) {
    return ALIASES.get(tool) ?? tool;
}
function isKnownTool(tool) {
    return ARGUMENTS.has(commandName(tool));
}
/** The commands to try, until one exists. */
function commandsFor(tool) {
    const name = commandName(tool);
    const programs = name === 'python' || name === 'pip' ? [name, `${name}3`] : [name];
    return programs.map((program) => [program, ...(ARGUMENTS.get(baseName(name)) ?? ['--version'])]);
}
/** `java` for `/opt/jdk/bin/java.exe`. */
function baseName(program) {
    return program.replace(/^.*[/\\]/, '').replace(/\.(?:exe|cmd|bat)$/i, '');
}


/***/ }),

/***/ 6115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   dA: () => (/* binding */ readToolLine),
/* harmony export */   ts: () => (/* binding */ isJava),
/* harmony export */   uO: () => (/* binding */ readToolRange)
/* harmony export */ });
/* harmony import */ var _release_refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(566);
/* harmony import */ var _wanted_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(477);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7777);
/* harmony import */ var _known_tools_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6141);




/** Reads `NAME [RANGE] [via COMMAND]`. Throws a Refusal or a SemVerError that says what was expected. */
function readToolLine(line) {
    if (line === 'auto')
        return line;
    const [, head = line, via] = /^(.*?)\s+via(?:\s+|$)(.*)$/.exec(line) ?? [];
    const [, tool, range = ''] = /^([\w./\\][^\s<>=^~[(]*)\s*(.*)$/.exec(head) ?? [];
    const [program, ...args] = (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitWords */ .yM)(via ?? '');
    if (!tool || (via !== undefined && !program)) {
        throw new _release_refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_('expected "auto", or NAME RANGE, and perhaps "via COMMAND"');
    }
    return {
        tool,
        wanted: readToolRange(tool, (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .unquoted */ .qZ)(range) || '*'),
        commands: program ? [[program, ...args]] : (0,_known_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .commandsFor */ .Au)(tool),
    };
}
const isJava = (tool) => /^(?:javac?|jdk|jre)$/.test((0,_known_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(tool));
/** Ranges may be written as the tool writes versions: `17.03` for Docker, or `1.8` for Java 8. */
function readToolRange(tool, text) {
    const unpadded = text.replaceAll(/(?<![\w-])0+(?=\d)/g, '');
    const modern = isJava(tool)
        ? unpadded.replaceAll(/(?<![\d.])1\.([2-9](?:\.0)?)(?:_(\d+))?(?!\d)/g, (_, line, update) => update ? `${line}.${update}` : line)
        : unpadded;
    return { ...(0,_wanted_js__WEBPACK_IMPORTED_MODULE_0__/* .readWanted */ .oY)(modern), text };
}


/***/ }),

/***/ 477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lm: () => (/* binding */ wantedOf),
/* harmony export */   Q$: () => (/* binding */ readWrittenVersion),
/* harmony export */   oY: () => (/* binding */ readWanted),
/* harmony export */   zG: () => (/* binding */ ifRange)
/* harmony export */ });
/* harmony import */ var _semver_dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2563);
/* harmony import */ var _semver_edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _semver_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3778);
/* harmony import */ var _semver_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _semver_version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** Throws a SemVerError if the text is no range. */
function readWanted(text, dialect = 'auto') {
    return wantedOf(text, (0,_semver_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(text, { dialect }), /\d\.\d+-[\da-z]/i.test(text));
}
/** Unless the range names a prerelease, each prerelease is judged by the release that it leads to. */
function wantedOf(text, set, namesPrerelease) {
    const leadingUp = set.releases.map(({ major, minor, patch }) => (0,_semver_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor, patch));
    return { text, namesPrerelease, set: namesPrerelease ? set : new _semver_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .VersionSet */ .Ve(set.releases, leadingUp) };
}
/** Turns the SemVerError of a text that is no range into undefined. */
function ifRange(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof _semver_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SemVerError */ .tS)
            return undefined;
        throw error;
    }
}
/** A version as people write it down: with or without `v`, and perhaps with only one or two numbers. */
function readWrittenVersion(text) {
    const [, major, minor = '0'] = /^v?(\d+)(?:\.(\d+))?$/.exec(text.trim()) ?? [];
    return (0,_semver_version_js__WEBPACK_IMPORTED_MODULE_3__/* .tryVersion */ .Kd)(major ? `${major}.${minor}.0` : text, 'npm');
}


/***/ }),

/***/ 7777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i4: () => (/* binding */ listLines),
/* harmony export */   qZ: () => (/* binding */ unquoted),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(566);

/**
 * Splits at spaces, with quotes as in a shell and no expansion. A backslash escapes only a quote or a
 * space, so that Windows paths can be written as they are.
 */
function splitWords(line) {
    const words = [];
    let word;
    let open;
    for (let at = 0; at < line.length; at++) {
        const char = line[at];
        const escapable = open === undefined ? `"' ` : open === '"' ? '"' : '';
        if (char === '\\' && escapable.includes(line[at + 1] ?? '\\')) {
            word = (word ?? '') + line[++at];
        }
        else if (char === open || (open === undefined && `"'`.includes(char))) {
            open = open ? undefined : char;
            word ??= '';
        }
        else if (open !== undefined || !/\s/.test(char)) {
            word = (word ?? '') + char;
        }
        else if (word !== undefined) {
            words.push(word);
            word = undefined;
        }
    }
    if (open)
        throw new _release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(`${(0,_release_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} opens a quote (${open}) that it never closes`);
    return word === undefined ? words : [...words, word];
}
/** The text less one pair of quotes around all of it. */
function unquoted(text) {
    return text.replace(/^(["'])(.*)\1$/, '$2');
}
/** The lines of a list that hold something, with their numbers. A `#` at the start or after a space begins a comment. */
function listLines(text) {
    return text
        .split(/\r\n?|\n/)
        .map((line, at) => ({ text: withoutComment(line).trim(), line: at + 1 }))
        .filter((entry) => entry.text !== '');
}
function withoutComment(line) {
    const comment = [...line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)].find(([token]) => token === '#');
    return line.slice(0, comment?.index);
}


/***/ }),

/***/ 9971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ checkSiblings),
/* harmony export */   h: () => (/* binding */ siblingRanges)
/* harmony export */ });
/* harmony import */ var _release_refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(566);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2879);
/* harmony import */ var _wanted_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(477);



function siblingRanges(members, plans) {
    const nextVersions = new Map(plans.map(({ unit, tag }) => [unit.name, tag?.version]));
    const siblings = new Map(members.filter(({ isPrivate }) => !isPrivate).flatMap((member) => member.ids.map((id) => [id, member])));
    return members.flatMap((member) => member.dependencies.flatMap((dependency) => {
        const sibling = siblings.get(dependency.id);
        const next = sibling && sibling !== member ? nextVersions.get(sibling.name) : undefined;
        if (!sibling || !next)
            return [];
        const { range, ecosystem } = dependency;
        const admits = range === undefined || (0,_wanted_js__WEBPACK_IMPORTED_MODULE_1__/* .ifRange */ .zG)(() => (0,_wanted_js__WEBPACK_IMPORTED_MODULE_1__/* .readWanted */ .oY)(range, ecosystem))?.set.has(next);
        return [{ dependent: member.name || member.path, sibling: sibling.name, dependency, next, admits }];
    }));
}
function checkSiblings(members, plans) {
    const results = siblingRanges(members, plans).map((link) => ({
        kind: 'workspace',
        subject: `${link.dependent} → ${link.sibling}`,
        range: link.dependency.range ?? '',
        ...judge(link),
        found: String(link.next),
    }));
    if (results.length > 0)
        return results;
    return [
        {
            kind: 'workspace',
            subject: 'workspace',
            range: '',
            ...(0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .skipped */ .hT)('no package depends on one that has a next version'),
        },
    ];
}
function judge({ dependent, sibling, dependency, next, admits }) {
    const { range } = dependency;
    if (range === undefined)
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .passed */ .bF)(`${dependent} follows ${sibling} at any version`);
    const claim = `${dependent} wants ${sibling} ${(0,_release_refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(range)}`;
    if (admits)
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .passed */ .bF)(`${claim}, which admits ${next}`);
    const place = dependency.place();
    const problem = admits === undefined ? 'is not a version range' : `excludes its next version, ${next}`;
    return {
        ...(0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .failed */ .gz)(`${(0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlace */ .df)(place)} ${claim}, which ${problem}. "^${next.version}" would fit.`),
        place,
    };
}


/***/ }),

/***/ 5813:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p: () => (/* binding */ readChange),
  L: () => (/* binding */ withoutPullRequest)
});

;// CONCATENATED MODULE: ./build/commits/body.js
const FENCE = /^\s*(?:[-*+]\s+)?(`{3,}|~{3,})(.*)$/s;
const QUOTING_TAG = /<(\/?)(?:details|blockquote)(?=[\s>]|$)/gi;
const BREAKING = /^(?: {0,3}|\s*[-*+•]\s+)BREAKING(?: CHANGES?|-CHANGE):(.*)$/s;
const END_OF_NOTE = /^(?:[A-Za-z]+(?:-[A-Za-z]+)+: |(?:closes|fixes|resolves|refs?):? #?\d|-{3,}\s*$|\* \w+(?:\(.*\))?!?:)/i;
function readBody(lines) {
    const lastClosingTag = lines.findLastIndex((line) => /<\/(?:details|blockquote)/i.test(line));
    let fence;
    let depth = 0;
    return lines.map((text, at) => {
        const [, marks, info = ''] = FENCE.exec(text) ?? [];
        const wasQuoted = depth > 0;
        if (fence) {
            const closes = marks?.startsWith(fence) && info.trim() === '';
            if (closes)
                fence = undefined;
            return { kind: closes ? 'fence' : 'code', text };
        }
        // Fences are not followed inside a quotation: bots cut those off anywhere.
        if (!wasQuoted && marks && !(marks.startsWith('`') && info.includes('`'))) {
            fence = marks;
            return { kind: 'fence', text };
        }
        if (/^\s*>/.test(text) && !wasQuoted)
            return { kind: 'quoted', text };
        const bare = text.includes('<') ? text.replaceAll(/`[^`]*`/g, '``').trimStart() : '';
        for (const { 1: closing, index } of bare.matchAll(QUOTING_TAG)) {
            // A tag that is only mentioned in a sentence, and never closed, hides nothing.
            if (closing)
                depth = Math.max(0, depth - 1);
            else if (index === 0 || at <= lastClosingTag)
                depth++;
        }
        return { kind: wasQuoted || (depth > 0 && bare.startsWith('<')) ? 'quoted' : 'prose', text };
    });
}
/** The text of the `BREAKING CHANGE:` footers, or undefined if there are none. */
function readBreakingNotes(body) {
    const paragraphs = [];
    let inNote = false;
    for (const { kind, text } of body) {
        const opening = kind === 'prose' ? BREAKING.exec(text) : null;
        if (opening) {
            inNote = true;
            paragraphs.push({ isCode: false, lines: [opening[1] ?? ''] });
        }
        else if (!inNote || kind === 'quoted' || (kind === 'prose' && END_OF_NOTE.test(text))) {
            inNote = false;
        }
        else if (kind === 'fence' || (kind === 'prose' && text.trim() === '')) {
            paragraphs.push({ isCode: kind === 'fence' && !paragraphs.at(-1)?.isCode, lines: [] });
        }
        else {
            paragraphs.at(-1)?.lines.push(text);
        }
    }
    if (paragraphs.length === 0)
        return undefined;
    return paragraphs
        .map(({ isCode, lines }) => ({ isCode, text: isCode ? lines.join('\n') : lines.join('\n').trim() }))
        .filter(({ text }) => text !== '');
}

// EXTERNAL MODULE: ./build/commits/header.js + 7 modules
var commits_header = __nccwpck_require__(846);
;// CONCATENATED MODULE: ./build/commits/change.js


const MAX_TITLE_LENGTH = 1000;
const MAX_NESTED_REVERTS = 20;
const PULL_REQUEST_SUFFIX = /\s?\(#(\d{1,10})\)$/;
const QUOTED_REVERT = /^(revert|reapply):?\s+"(.*)"(?:\s*\(#\d+\))*\.?$/is;
const SKIP = /\[skip release\]/i;
function readChange(message) {
    const [first = '', ...rest] = message.trimStart().split(/\r\n?|\n/);
    const mergedNumber = /^Merge pull request #(\d{1,10})\b/.exec(first)?.[1];
    const mergedTitle = mergedNumber && rest.find((line) => line.trim() !== '');
    const title = (mergedTitle || first).trim().slice(0, MAX_TITLE_LENGTH);
    const body = readBody(rest);
    const prose = body.filter(({ kind }) => kind === 'prose').map(({ text }) => text);
    const written = (0,commits_header/* readHeader */.a)(title);
    const reverts = readRevertClues(title, written, prose);
    const header = reverts && (!written || written.type === 'revert') ? revertHeader(title, written) : written;
    const breakingNotes = readBreakingNotes(body);
    return {
        title,
        isMergeTitle: Boolean(mergedTitle),
        header,
        breaking: Boolean(header?.breaking || breakingNotes),
        breakingNotes: breakingNotes ?? [],
        pullRequest: mergedNumber ? Number(mergedNumber) : pullRequestOf(title),
        skipsRelease: SKIP.test(first) || prose.some((line) => SKIP.test(line)),
        releaseAs: captures(prose, /^ {0,3}Release-As:(.*)$/is)
            .at(-1)
            ?.trim(),
        reverts,
        squashed: header ? [] : readSquashed(body),
    };
}
function withoutPullRequest(title) {
    return title.replace(PULL_REQUEST_SUFFIX, '');
}
function pullRequestOf(title) {
    const number = PULL_REQUEST_SUFFIX.exec(title)?.[1];
    return number ? Number(number) : undefined;
}
function captures(lines, pattern) {
    return lines.flatMap((line) => pattern.exec(line)?.[1] ?? []);
}
/** The title that a revert's title quotes. Git writes `Reapply "X"` for `Revert "Revert "X""`. */
function revertedTitle(title, header) {
    const [, verb, quoted] = QUOTED_REVERT.exec((0,commits_header/* undecorated */.h)(title)) ?? [];
    if (verb)
        return verb.toLowerCase() === 'reapply' ? `Revert "${quoted}"` : quoted;
    if (header?.type !== 'revert')
        return undefined;
    return withoutPullRequest(header.subject).replace(/^"(.*)"$/s, '$1');
}
function readRevertClues(title, header, prose) {
    const reverted = revertedTitle(title, header);
    // A reworded title, such as "fix: revert the cache", needs git's own line to count as a revert.
    if (reverted === undefined && !/^revert/i.test(header?.subject ?? (0,commits_header/* undecorated */.h)(title)))
        return undefined;
    const shas = captures(prose, /^\s*(?:This reverts commits?|Refs:)\s+([\da-f]{7}.*)$/is).flatMap((list) => list.toLowerCase().match(/\b[\da-f]{7,64}\b/g) ?? []);
    const [number] = captures(prose, /^\s*Reverts (?:[\w.-]+\/[\w.-]+)?#(\d{1,10})\b/i);
    if (reverted === undefined && shas.length === 0 && !number)
        return undefined;
    return {
        shas,
        pullRequest: number ? Number(number) : pullRequestOf(reverted ?? ''),
        title: reverted ?? '',
    };
}
/** A revert of a revert reads as the change that it restores. */
function revertHeader(title, written) {
    let inner = title;
    let depth = 0;
    for (; depth < MAX_NESTED_REVERTS; depth++) {
        const next = revertedTitle(inner, (0,commits_header/* readHeader */.a)(inner));
        if (next === undefined)
            break;
        inner = next;
    }
    const restored = depth > 0 && depth % 2 === 0 ? (0,commits_header/* readHeader */.a)(inner) : undefined;
    const subject = depth === 1 ? inner : title;
    return restored ?? written ?? { type: 'revert', scope: undefined, breaking: false, subject };
}
function readSquashed(body) {
    return body.flatMap(({ kind, text }) => {
        const entry = kind === 'prose' && text.startsWith('* ') ? readChange(text.slice(2)) : undefined;
        return entry?.header && entry.header.type !== 'breaking-change' ? [entry] : [];
    });
}


/***/ }),

/***/ 337:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ changeOf),
  L: () => (/* binding */ classify)
});

// EXTERNAL MODULE: ./build/commits/change.js + 1 modules
var commits_change = __nccwpck_require__(5813);
// EXTERNAL MODULE: ./build/commits/levels.js
var levels = __nccwpck_require__(9894);
// EXTERNAL MODULE: ./build/commits/commit.js
var commits_commit = __nccwpck_require__(8336);
// EXTERNAL MODULE: ./build/commits/header.js + 7 modules
var header = __nccwpck_require__(846);
;// CONCATENATED MODULE: ./build/commits/reverts.js



/** A title as it compares: the same with or without pull request numbers. */
function titleKey(title) {
    return (0,header/* undecorated */.h)((0,commits_change/* withoutPullRequest */.L)(title))
        .replaceAll(/ \(#\d+\)/g, '')
        .toLowerCase();
}
/**
 * Pairs reverts with their targets among `commits`, which come newest first, and says for each
 * cancelled commit why. A revert that is itself undone cancels nothing.
 */
function cancellations(commits, range) {
    const cancelled = new Map();
    if (!commits.some(({ change }) => change.reverts))
        return cancelled;
    const findTargets = targetFinder(commits, (sha) => !cancelled.has(sha));
    const parents = new Map(range.map(({ sha, parents }) => [sha, parents]));
    const parentsOf = (sha) => parents.get(sha);
    const merged = ({ parents: [first, ...others] }) => {
        if (first === undefined || others.length === 0)
            return [];
        const before = (0,commits_commit/* reach */.gl)([first], parentsOf);
        return [...(0,commits_commit/* reach */.gl)(others, parentsOf)].filter((sha) => !before.has(sha));
    };
    for (const [at, { commit, change }] of commits.entries()) {
        if (!change.reverts || cancelled.has(commit.sha))
            continue;
        const { targets, whole } = findTargets(change.reverts, at);
        for (const target of targets) {
            for (const sha of [target.sha, ...merged(target)]) {
                cancelled.set(sha, `reverted by ${(0,commits_commit/* short */.h0)(commit.sha)}`);
            }
        }
        if (whole) {
            cancelled.set(commit.sha, `reverts ${targets.map(({ sha }) => (0,commits_commit/* short */.h0)(sha)).join(', ')}, never released`);
        }
    }
    return cancelled;
}
function targetFinder(commits, isLive) {
    const positions = new Map();
    for (const [at, { commit, change }] of commits.entries()) {
        const { pullRequest, title } = change;
        for (const key of [`sha ${(0,commits_commit/* short */.h0)(commit.sha)}`, `number ${pullRequest}`, `title ${titleKey(title)}`]) {
            const list = positions.get(key) ?? [];
            list.push(at);
            positions.set(key, list);
        }
    }
    const older = (key, revertAt, fits) => {
        for (const at of positions.get(key) ?? []) {
            const candidate = commits[at];
            if (at > revertAt && isLive(candidate.commit.sha) && fits(candidate))
                return [candidate.commit];
        }
        return [];
    };
    return ({ shas, pullRequest, title }, at) => {
        const named = [...new Set(shas)];
        const bySha = named.flatMap((sha) => older(`sha ${(0,commits_commit/* short */.h0)(sha)}`, at, ({ commit }) => commit.sha.startsWith(sha)));
        // A revert that also undoes released commits still has something to ship.
        if (bySha.length > 0)
            return { targets: bySha, whole: bySha.length === named.length };
        const byNumber = pullRequest === undefined ? [] : older(`number ${pullRequest}`, at, () => true);
        const isNoOtherPullRequest = ({ change }) => pullRequest === undefined || change.pullRequest === undefined;
        const targets = byNumber.length > 0 || title === ''
            ? byNumber
            : older(`title ${titleKey(title)}`, at, isNoOtherPullRequest);
        return { targets, whole: targets.length > 0 };
    };
}

;// CONCATENATED MODULE: ./build/commits/classify.js



const changes = new WeakMap();
/** Packages share commits, so each message is read once. */
function changeOf(commit) {
    const change = changes.get(commit) ?? (0,commits_change/* readChange */.p)(commit.message);
    changes.set(commit, change);
    return change;
}
/** Judges `commits`, newest first. `range` holds them, and also the commits that `paths` left out. */
function classify(commits, policy, range = commits) {
    const read = commits.map((commit) => ({ commit, change: changeOf(commit) }));
    const repeats = repeatedMergeTitles(read);
    // A merge that repeats a revert must not undo a second commit, but can itself be reverted.
    const active = read.map(({ commit, change }) => ({
        commit,
        change: change.skipsRelease || repeats.has(commit.sha) ? { ...change, reverts: undefined } : change,
    }));
    const cancelled = cancellations(active, range);
    return read.flatMap(({ commit, change }) => {
        const exclusion = (change.skipsRelease ? 'marked [skip release]' : undefined) ??
            cancelled.get(commit.sha) ??
            (repeats.has(commit.sha) ? 'repeats the title of a merged commit' : undefined);
        if (exclusion)
            return [{ commit, change, level: 'none', ignored: exclusion, excluded: true }];
        const squashed = policy.squashBodies ? change.squashed : [];
        const parts = squashed.map((part) => ({ ...part, pullRequest: change.pullRequest }));
        return [change, ...parts].map((part) => {
            const level = (0,levels/* levelOf */.In)(part, policy.rules);
            return {
                commit,
                change: part,
                level,
                ignored: level === 'none' ? whyNoLevel(part) : undefined,
                excluded: false,
            };
        });
    });
}
function whyNoLevel({ header }) {
    return header ? `${header.type} has no level` : 'not a Conventional Commit';
}
/** The merges that say nothing beyond a commit that they merged. */
function repeatedMergeTitles(read) {
    const repeats = new Set();
    const older = new Map();
    for (const { commit, change } of read.toReversed()) {
        const key = titleKey(change.title);
        if (!change.isMergeTitle) {
            if (!change.skipsRelease)
                older.set(key, change);
            continue;
        }
        const twin = older.get(key);
        if (twin && (twin.breaking || !change.breaking) && !change.releaseAs)
            repeats.add(commit.sha);
        older.delete(key);
    }
    return repeats;
}


/***/ }),

/***/ 8336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g6: () => (/* binding */ withoutMerges),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   h0: () => (/* binding */ short)
/* harmony export */ });
const SHORT_SHA = 7;
function short(sha) {
    return sha.slice(0, SHORT_SHA);
}
function withoutMerges(commits) {
    return commits.filter(({ parents }) => parents.length < 2);
}
/** Everything that the starts lead to, the starts included. */
function reach(starts, parentsOf) {
    const reached = new Set(starts);
    for (const sha of reached)
        for (const parent of parentsOf(sha) ?? [])
            reached.add(parent);
    return reached;
}


/***/ }),

/***/ 846:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ readHeader),
  h: () => (/* binding */ undecorated)
});

;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function regex_escape(string) {
    return string.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
function joinOr(parts) {
    return parts
        .map(val => (typeof val === 'string' ? regex_escape(val.trim()) : val.source))
        .filter(Boolean)
        .join('|');
}
function getNotesRegex(noteKeywords, notesPattern) {
    if (!noteKeywords) {
        return nomatchRegex;
    }
    const noteKeywordsSelection = joinOr(noteKeywords);
    if (!notesPattern) {
        return new RegExp(`^(?:\\*\\s+)?(${noteKeywordsSelection}):\\s*(.*)`, 'i');
    }
    return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
    if (!issuePrefixes) {
        return nomatchRegex;
    }
    // Sticky, so a search starts where the last reference ended and `.*?` takes the text
    // up to the next one: a line is scanned once, not again from every position.
    const flags = issuePrefixesCaseSensitive ? 'gy' : 'giy';
    const repositoryChar = '[\\w-\\.\\/]';
    // A reference starts a word, and its repository is the whole word before the prefix,
    // so `gh-` is not a prefix inside of `tough-cookie` or `high-5`.
    // An issue has a digit, so `#general` is not a reference.
    return new RegExp(`.*?(?<!${repositoryChar})(?:(${repositoryChar}+)(?!${repositoryChar}))?(${joinOr(issuePrefixes)})((?=[\\w-]*\\d)[\\w-]+)(?=\\s|$|[,;.)\\]])`, flags);
}
function getReferencesRegex(referenceActions, separator = '') {
    if (!referenceActions) {
        // matches everything
        return /()(.+)/gi;
    }
    const joinedKeywords = joinOr(referenceActions);
    // Keywords are whole words: `prefix #1` has no `fix` action,
    // and `fixups` does not end the references of the previous keyword.
    const nextKeyword = `(?<!\\w)(?:${joinedKeywords})(?!\\w)`;
    return new RegExp(`(?<!\\w)(${joinedKeywords})${separator}(?:\\s+(.*?))(?=${nextKeyword}|$)`, 'gi');
}
function getFooterTokenRegex(issuePrefixes) {
    const issuePrefixSeparator = issuePrefixes
        ? `|\\s+(?:${joinOr(issuePrefixes)})`
        : '';
    // Footers follow the git trailer convention: the token starts at the
    // beginning of the line, indented `key: value` lines are not footers.
    return new RegExp(`^(?:BREAKING CHANGE|[\\w-]+)(?::\\s+${issuePrefixSeparator}).+`, 'i');
}
/**
 * Make the regexes used to parse a commit.
 * @param options
 * @returns Regexes.
 */
function getParserRegexes(options = {}) {
    const notes = getNotesRegex(options.noteKeywords, options.notesPattern);
    const referenceParts = getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive);
    const references = getReferencesRegex(options.referenceActions);
    // In a footer the keyword is a token, which may be followed by a colon: `Closes: #1`
    const footerReferences = getReferencesRegex(options.referenceActions, ':?');
    const footerToken = getFooterTokenRegex(options.issuePrefixes);
    return {
        notes,
        referenceParts,
        references,
        footerReferences,
        footerToken,
        mentions: /@([\w-]+)/g,
        url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
    };
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoicmVnZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvcmVnZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBS0EsTUFBTSxZQUFZLEdBQUcsUUFBUSxDQUFBO0FBRTdCLFNBQVMsTUFBTSxDQUFDLE1BQWM7SUFDNUIsT0FBTyxNQUFNLENBQUMsT0FBTyxDQUFDLHFCQUFxQixFQUFFLE1BQU0sQ0FBQyxDQUFBO0FBQ3RELENBQUM7QUFFRCxTQUFTLE1BQU0sQ0FBQyxLQUEwQjtJQUN4QyxPQUFPLEtBQUs7U0FDVCxHQUFHLENBQUMsR0FBRyxDQUFDLEVBQUUsQ0FBQyxDQUFDLE9BQU8sR0FBRyxLQUFLLFFBQVEsQ0FBQyxDQUFDLENBQUMsTUFBTSxDQUFDLEdBQUcsQ0FBQyxJQUFJLEVBQUUsQ0FBQyxDQUFDLENBQUMsQ0FBQyxHQUFHLENBQUMsTUFBTSxDQUFDLENBQUM7U0FDdkUsTUFBTSxDQUFDLE9BQU8sQ0FBQztTQUNmLElBQUksQ0FBQyxHQUFHLENBQUMsQ0FBQTtBQUNkLENBQUM7QUFFRCxTQUFTLGFBQWEsQ0FDcEIsWUFBNkMsRUFDN0MsWUFBb0Q7SUFFcEQsSUFBSSxDQUFDLFlBQVksRUFBRSxDQUFDO1FBQ2xCLE9BQU8sWUFBWSxDQUFBO0lBQ3JCLENBQUM7SUFFRCxNQUFNLHFCQUFxQixHQUFHLE1BQU0sQ0FBQyxZQUFZLENBQUMsQ0FBQTtJQUVsRCxJQUFJLENBQUMsWUFBWSxFQUFFLENBQUM7UUFDbEIsT0FBTyxJQUFJLE1BQU0sQ0FBQyxpQkFBaUIscUJBQXFCLFlBQVksRUFBRSxHQUFHLENBQUMsQ0FBQTtJQUM1RSxDQUFDO0lBRUQsT0FBTyxZQUFZLENBQUMscUJBQXFCLENBQUMsQ0FBQTtBQUM1QyxDQUFDO0FBRUQsU0FBUyxzQkFBc0IsQ0FDN0IsYUFBOEMsRUFDOUMsMEJBQStDO0lBRS9DLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztRQUNuQixPQUFPLFlBQVksQ0FBQTtJQUNyQixDQUFDO0lBRUQscUZBQXFGO0lBQ3JGLDZFQUE2RTtJQUM3RSxNQUFNLEtBQUssR0FBRywwQkFBMEIsQ0FBQyxDQUFDLENBQUMsSUFBSSxDQUFDLENBQUMsQ0FBQyxLQUFLLENBQUE7SUFDdkQsTUFBTSxjQUFjLEdBQUcsY0FBYyxDQUFBO0lBRXJDLHFGQUFxRjtJQUNyRixpRUFBaUU7SUFDakUsMERBQTBEO0lBQzFELE9BQU8sSUFBSSxNQUFNLENBQUMsVUFBVSxjQUFjLFFBQVEsY0FBYyxRQUFRLGNBQWMsT0FBTyxNQUFNLENBQUMsYUFBYSxDQUFDLDZDQUE2QyxFQUFFLEtBQUssQ0FBQyxDQUFBO0FBQ3pLLENBQUM7QUFFRCxTQUFTLGtCQUFrQixDQUN6QixnQkFBaUQsRUFDakQsU0FBUyxHQUFHLEVBQUU7SUFFZCxJQUFJLENBQUMsZ0JBQWdCLEVBQUUsQ0FBQztRQUN0QixxQkFBcUI7UUFDckIsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVELE1BQU0sY0FBYyxHQUFHLE1BQU0sQ0FBQyxnQkFBZ0IsQ0FBQyxDQUFBO0lBQy9DLDZEQUE2RDtJQUM3RCxvRUFBb0U7SUFDcEUsTUFBTSxXQUFXLEdBQUcsY0FBYyxjQUFjLFVBQVUsQ0FBQTtJQUUxRCxPQUFPLElBQUksTUFBTSxDQUFDLFlBQVksY0FBYyxJQUFJLFNBQVMsbUJBQW1CLFdBQVcsS0FBSyxFQUFFLElBQUksQ0FBQyxDQUFBO0FBQ3JHLENBQUM7QUFFRCxTQUFTLG1CQUFtQixDQUMxQixhQUE4QztJQUU5QyxNQUFNLG9CQUFvQixHQUFHLGFBQWE7UUFDeEMsQ0FBQyxDQUFDLFdBQVcsTUFBTSxDQUFDLGFBQWEsQ0FBQyxHQUFHO1FBQ3JDLENBQUMsQ0FBQyxFQUFFLENBQUE7SUFFTixxRUFBcUU7SUFDckUsc0VBQXNFO0lBQ3RFLE9BQU8sSUFBSSxNQUFNLENBQUMsdUNBQXVDLG9CQUFvQixLQUFLLEVBQUUsR0FBRyxDQUFDLENBQUE7QUFDMUYsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQzlCLE9BQU8sR0FBK0gsRUFBRTtJQUV4SSxNQUFNLEtBQUssR0FBRyxhQUFhLENBQUMsT0FBTyxDQUFDLFlBQVksRUFBRSxPQUFPLENBQUMsWUFBWSxDQUFDLENBQUE7SUFDdkUsTUFBTSxjQUFjLEdBQUcsc0JBQXNCLENBQUMsT0FBTyxDQUFDLGFBQWEsRUFBRSxPQUFPLENBQUMsMEJBQTBCLENBQUMsQ0FBQTtJQUN4RyxNQUFNLFVBQVUsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLENBQUMsQ0FBQTtJQUMvRCxxRkFBcUY7SUFDckYsTUFBTSxnQkFBZ0IsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLEVBQUUsSUFBSSxDQUFDLENBQUE7SUFDM0UsTUFBTSxXQUFXLEdBQUcsbUJBQW1CLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO0lBRTlELE9BQU87UUFDTCxLQUFLO1FBQ0wsY0FBYztRQUNkLFVBQVU7UUFDVixnQkFBZ0I7UUFDaEIsV0FBVztRQUNYLFFBQVEsRUFBRSxZQUFZO1FBQ3RCLEdBQUcsRUFBRSwyREFBMkQ7S0FDakUsQ0FBQTtBQUNILENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = '------------------------ >8 ------------------------';
/**
 * Remove leading and trailing newlines.
 * @param input
 * @returns String without leading and trailing newlines.
 */
function trimNewLines(input) {
    // To escape ReDos we should escape String#replace with regex.
    const matches = input.match(/[^\r\n]/);
    if (typeof matches?.index !== 'number') {
        return '';
    }
    const firstIndex = matches.index;
    let lastIndex = input.length - 1;
    while (input[lastIndex] === '\r' || input[lastIndex] === '\n') {
        lastIndex--;
    }
    return input.substring(firstIndex, lastIndex + 1);
}
/**
 * Append a newline to a string.
 * @param src
 * @param line
 * @returns String with appended newline.
 */
function appendLine(src, line) {
    return src ? `${src}\n${line || ''}` : line || '';
}
/**
 * Creates a function that filters out comments lines.
 * @param char
 * @returns Comment filter function.
 */
function getCommentFilter(char) {
    return char
        ? (line) => !line.startsWith(char)
        : () => true;
}
/**
 * Select lines before the scissor.
 * @param lines
 * @param commentChar
 * @returns Lines before the scissor.
 */
function truncateToScissor(lines, commentChar) {
    const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
    if (scissorIndex === -1) {
        return lines;
    }
    return lines.slice(0, scissorIndex);
}
/**
 * Filter out GPG sign lines.
 * @param line
 * @returns True if the line is not a GPG sign line.
 */
function gpgFilter(line) {
    return !line.match(/^\s*gpg:/);
}
/**
 * Assign matched correspondence to the target object.
 * @param target - The target object to assign values to.
 * @param matches - The RegExp match array containing the matched groups.
 * @param correspondence - An array of keys that correspond to the matched groups.
 * @returns The target object with assigned values.
 */
function assignMatchedCorrespondence(target, matches, correspondence) {
    const { groups } = matches;
    for (let i = 0, len = correspondence.length, key; i < len; i++) {
        key = correspondence[i];
        target[key] = (groups ? groups[key] : matches[i + 1]) || null;
    }
    return target;
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoidXRpbHMuanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvdXRpbHMudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQUEsTUFBTSxPQUFPLEdBQUcsc0RBQXNELENBQUE7QUFFdEU7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxZQUFZLENBQUMsS0FBYTtJQUN4Qyw4REFBOEQ7SUFFOUQsTUFBTSxPQUFPLEdBQUcsS0FBSyxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsQ0FBQTtJQUV0QyxJQUFJLE9BQU8sT0FBTyxFQUFFLEtBQUssS0FBSyxRQUFRLEVBQUUsQ0FBQztRQUN2QyxPQUFPLEVBQUUsQ0FBQTtJQUNYLENBQUM7SUFFRCxNQUFNLFVBQVUsR0FBRyxPQUFPLENBQUMsS0FBSyxDQUFBO0lBQ2hDLElBQUksU0FBUyxHQUFHLEtBQUssQ0FBQyxNQUFNLEdBQUcsQ0FBQyxDQUFBO0lBRWhDLE9BQU8sS0FBSyxDQUFDLFNBQVMsQ0FBQyxLQUFLLElBQUksSUFBSSxLQUFLLENBQUMsU0FBUyxDQUFDLEtBQUssSUFBSSxFQUFFLENBQUM7UUFDOUQsU0FBUyxFQUFFLENBQUE7SUFDYixDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsU0FBUyxDQUFDLFVBQVUsRUFBRSxTQUFTLEdBQUcsQ0FBQyxDQUFDLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLFVBQVUsQ0FBQyxHQUFrQixFQUFFLElBQXdCO0lBQ3JFLE9BQU8sR0FBRyxDQUFDLENBQUMsQ0FBQyxHQUFHLEdBQUcsS0FBSyxJQUFJLElBQUksRUFBRSxFQUFFLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQUMsSUFBd0I7SUFDdkQsT0FBTyxJQUFJO1FBQ1QsQ0FBQyxDQUFDLENBQUMsSUFBWSxFQUFFLEVBQUUsQ0FBQyxDQUFDLElBQUksQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUFDO1FBQzFDLENBQUMsQ0FBQyxHQUFHLEVBQUUsQ0FBQyxJQUFJLENBQUE7QUFDaEIsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLGlCQUFpQixDQUMvQixLQUFlLEVBQ2YsV0FBbUI7SUFFbkIsTUFBTSxZQUFZLEdBQUcsS0FBSyxDQUFDLE9BQU8sQ0FBQyxHQUFHLFdBQVcsSUFBSSxPQUFPLEVBQUUsQ0FBQyxDQUFBO0lBRS9ELElBQUksWUFBWSxLQUFLLENBQUMsQ0FBQyxFQUFFLENBQUM7UUFDeEIsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsS0FBSyxDQUFDLENBQUMsRUFBRSxZQUFZLENBQUMsQ0FBQTtBQUNyQyxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxTQUFTLENBQUMsSUFBWTtJQUNwQyxPQUFPLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxVQUFVLENBQUMsQ0FBQTtBQUNoQyxDQUFDO0FBRUQ7Ozs7OztHQU1HO0FBQ0gsTUFBTSxVQUFVLDJCQUEyQixDQUN6QyxNQUFxQyxFQUNyQyxPQUF5QixFQUN6QixjQUF3QjtJQUV4QixNQUFNLEVBQUUsTUFBTSxFQUFFLEdBQUcsT0FBTyxDQUFBO0lBRTFCLEtBQUssSUFBSSxDQUFDLEdBQUcsQ0FBQyxFQUFFLEdBQUcsR0FBRyxjQUFjLENBQUMsTUFBTSxFQUFFLEdBQUcsRUFBRSxDQUFDLEdBQUcsR0FBRyxFQUFFLENBQUMsRUFBRSxFQUFFLENBQUM7UUFDL0QsR0FBRyxHQUFHLGNBQWMsQ0FBQyxDQUFDLENBQUMsQ0FBQTtRQUN2QixNQUFNLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxNQUFNLENBQUMsQ0FBQyxDQUFDLE1BQU0sQ0FBQyxHQUFHLENBQUMsQ0FBQyxDQUFDLENBQUMsT0FBTyxDQUFDLENBQUMsR0FBRyxDQUFDLENBQUMsQ0FBQyxJQUFJLElBQUksQ0FBQTtJQUMvRCxDQUFDO0lBRUQsT0FBTyxNQUFNLENBQUE7QUFDZixDQUFDIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
    noteKeywords: ['BREAKING CHANGE', 'BREAKING-CHANGE'],
    issuePrefixes: ['#'],
    referenceActions: [
        'close',
        'closes',
        'closed',
        'fix',
        'fixes',
        'fixed',
        'resolve',
        'resolves',
        'resolved'
    ],
    headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
    headerCorrespondence: [
        'type',
        'scope',
        'subject'
    ],
    revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
    revertCorrespondence: ['header', 'hash'],
    // The field name must contain at least one word character so that
    // YAML document markers like `---` are not treated as field markers.
    fieldPattern: /^-(?=.*\w)(.*?)-$/
};
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoib3B0aW9ucy5qcyIsInNvdXJjZVJvb3QiOiIiLCJzb3VyY2VzIjpbIi4uL3NyYy9vcHRpb25zLnRzIl0sIm5hbWVzIjpbXSwibWFwcGluZ3MiOiJBQUVBLE1BQU0sQ0FBQyxNQUFNLGNBQWMsR0FBa0I7SUFDM0MsWUFBWSxFQUFFLENBQUMsaUJBQWlCLEVBQUUsaUJBQWlCLENBQUM7SUFDcEQsYUFBYSxFQUFFLENBQUMsR0FBRyxDQUFDO0lBQ3BCLGdCQUFnQixFQUFFO1FBQ2hCLE9BQU87UUFDUCxRQUFRO1FBQ1IsUUFBUTtRQUNSLEtBQUs7UUFDTCxPQUFPO1FBQ1AsT0FBTztRQUNQLFNBQVM7UUFDVCxVQUFVO1FBQ1YsVUFBVTtLQUNYO0lBQ0QsYUFBYSxFQUFFLHVDQUF1QztJQUN0RCxvQkFBb0IsRUFBRTtRQUNwQixNQUFNO1FBQ04sT0FBTztRQUNQLFNBQVM7S0FDVjtJQUNELGFBQWEsRUFBRSxxREFBcUQ7SUFDcEUsb0JBQW9CLEVBQUUsQ0FBQyxRQUFRLEVBQUUsTUFBTSxDQUFDO0lBQ3hDLGtFQUFrRTtJQUNsRSxxRUFBcUU7SUFDckUsWUFBWSxFQUFFLG1CQUFtQjtDQUNsQyxDQUFBIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/CommitParser.js



/**
 * Helper to create commit object.
 * @param initialData - Initial commit data.
 * @returns Commit object with empty data.
 */
function createCommitObject(initialData = {}) {
    // @ts-expect-error: You can read properties from `Commit` without problems, but you can't assign object to this type. So here is helper for that.
    return {
        merge: null,
        revert: null,
        header: null,
        body: null,
        footer: null,
        notes: [],
        mentions: [],
        references: [],
        ...initialData
    };
}
/**
 * Commit message parser.
 */
class CommitParser_CommitParser {
    options;
    regexes;
    lines = [];
    lineIndex = 0;
    commit = createCommitObject();
    constructor(options = {}) {
        this.options = {
            ...defaultOptions,
            ...options
        };
        this.regexes = getParserRegexes(this.options);
    }
    currentLine() {
        return this.lines[this.lineIndex];
    }
    nextLine() {
        return this.lines[this.lineIndex++];
    }
    isLineAvailable() {
        return this.lineIndex < this.lines.length;
    }
    parseReference(input, action) {
        const { regexes } = this;
        if (regexes.url.test(input)) {
            return null;
        }
        const matches = regexes.referenceParts.exec(input);
        if (!matches) {
            return null;
        }
        let [raw, repository = null, prefix, issue] = matches;
        let owner = null;
        if (repository) {
            const slashIndex = repository.indexOf('/');
            if (slashIndex !== -1) {
                owner = repository.slice(0, slashIndex);
                repository = repository.slice(slashIndex + 1);
            }
        }
        return {
            raw,
            action,
            owner,
            repository,
            prefix,
            issue
        };
    }
    parseReferences(input, isFooterToken = false) {
        const { regexes } = this;
        const regex = isFooterToken
            ? regexes.footerReferences
            : regexes.references;
        // Text outside of action sentences, like `#1` in `#1 Fixes #2`,
        // may also have references, but without an action
        const sentences = [];
        let lastIndex = 0;
        let matches;
        while (true) {
            matches = regex.exec(input);
            if (!matches) {
                break;
            }
            sentences.push([null, input.slice(lastIndex, matches.index)], [matches[1] || null, matches[2] || '']);
            lastIndex = regex.lastIndex;
        }
        sentences.push([null, input.slice(lastIndex)]);
        const references = [];
        let reference;
        for (const [action, sentence] of sentences) {
            while (true) {
                reference = this.parseReference(sentence, action);
                if (!reference) {
                    break;
                }
                references.push(reference);
            }
        }
        return references;
    }
    skipEmptyLines() {
        let line = this.currentLine();
        while (line !== undefined && !line.trim()) {
            this.nextLine();
            line = this.currentLine();
        }
    }
    parseMerge() {
        const { commit, options } = this;
        const correspondence = options.mergeCorrespondence || [];
        const merge = this.currentLine();
        const matches = merge && options.mergePattern
            ? merge.match(options.mergePattern)
            : null;
        if (matches) {
            this.nextLine();
            commit.merge = matches[0] || null;
            assignMatchedCorrespondence(commit, matches, correspondence);
            return true;
        }
        return false;
    }
    parseHeader(isMergeCommit) {
        if (isMergeCommit) {
            this.skipEmptyLines();
        }
        const { commit, options } = this;
        const correspondence = options.headerCorrespondence || [];
        const header = commit.header ?? this.nextLine();
        let matches = null;
        if (header) {
            if (options.breakingHeaderPattern) {
                matches = header.match(options.breakingHeaderPattern);
            }
            if (!matches && options.headerPattern) {
                matches = header.match(options.headerPattern);
            }
        }
        if (header) {
            commit.header = header;
        }
        if (matches) {
            assignMatchedCorrespondence(commit, matches, correspondence);
        }
    }
    parseMeta() {
        const { options, commit } = this;
        if (!options.fieldPattern || !this.isLineAvailable()) {
            return false;
        }
        let matches;
        let field = null;
        let parsed = false;
        while (this.isLineAvailable()) {
            matches = this.currentLine().match(options.fieldPattern);
            if (matches) {
                field = matches[1] || null;
                this.nextLine();
                continue;
            }
            if (field) {
                parsed = true;
                commit[field] = appendLine(commit[field], this.currentLine());
                this.nextLine();
            }
            else {
                break;
            }
        }
        return parsed;
    }
    parseNotes() {
        const { regexes, commit } = this;
        if (!this.isLineAvailable()) {
            return false;
        }
        const matches = this.currentLine().match(regexes.notes);
        let isFooterToken;
        if (matches) {
            const note = {
                title: matches[1],
                text: matches[2]
            };
            commit.notes.push(note);
            commit.footer = appendLine(commit.footer, this.currentLine());
            this.nextLine();
            while (this.isLineAvailable()) {
                // parseMeta also reads a field marker without a value, which may be the last line
                if (this.parseMeta() || !this.isLineAvailable()) {
                    return true;
                }
                if (this.parseNotes()) {
                    return true;
                }
                isFooterToken = regexes.footerToken.test(this.currentLine());
                commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
                if (!isFooterToken) {
                    note.text = appendLine(note.text, this.currentLine());
                }
                commit.footer = appendLine(commit.footer, this.currentLine());
                this.nextLine();
                if (isFooterToken) {
                    break;
                }
            }
            return true;
        }
        return false;
    }
    parseBodyAndFooter(isBody) {
        const { commit, regexes } = this;
        if (!this.isLineAvailable()) {
            return isBody;
        }
        const isFooterToken = regexes.footerToken.test(this.currentLine());
        const isStillBody = !isFooterToken && isBody;
        commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
        if (isStillBody) {
            commit.body = appendLine(commit.body, this.currentLine());
        }
        else {
            commit.footer = appendLine(commit.footer, this.currentLine());
        }
        this.nextLine();
        return isStillBody;
    }
    parseBreakingHeader() {
        const { commit, options } = this;
        if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) {
            return;
        }
        const matches = commit.header.match(options.breakingHeaderPattern);
        if (matches) {
            commit.notes.push({
                title: 'BREAKING CHANGE',
                text: matches[3]
            });
        }
    }
    parseMentions(input) {
        const { commit, regexes } = this;
        let matches;
        for (;;) {
            matches = regexes.mentions.exec(input);
            if (!matches) {
                break;
            }
            commit.mentions.push(matches[1]);
        }
    }
    parseRevert(input) {
        const { commit, options } = this;
        const correspondence = options.revertCorrespondence || [];
        const matches = options.revertPattern
            ? input.match(options.revertPattern)
            : null;
        if (matches) {
            commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
        }
    }
    cleanupCommit() {
        const { commit } = this;
        commit.body &&= trimNewLines(commit.body);
        commit.footer &&= trimNewLines(commit.footer);
        commit.notes.forEach((note) => {
            note.text = trimNewLines(note.text);
        });
        const referencesSet = new Set();
        commit.references = commit.references.filter((reference) => {
            const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
            const ok = !referencesSet.has(uid);
            if (ok) {
                referencesSet.add(uid);
            }
            return ok;
        });
    }
    /**
     * Parse commit message string into an object.
     * @param input - Commit message string.
     * @returns Commit object.
     */
    parse(input) {
        if (!input.trim()) {
            throw new TypeError('Expected a raw commit');
        }
        const { commentChar } = this.options;
        const commentFilter = getCommentFilter(commentChar);
        const rawLines = trimNewLines(input).split(/\r?\n/);
        const lines = commentChar
            ? truncateToScissor(rawLines, commentChar).filter(line => commentFilter(line) && gpgFilter(line))
            : rawLines.filter(line => gpgFilter(line));
        const commit = createCommitObject();
        this.lines = lines;
        this.lineIndex = 0;
        this.commit = commit;
        const isMergeCommit = this.parseMerge();
        this.parseHeader(isMergeCommit);
        if (commit.header) {
            commit.references = this.parseReferences(commit.header);
        }
        let isBody = true;
        while (this.isLineAvailable()) {
            this.parseMeta();
            if (this.parseNotes()) {
                isBody = false;
                // The next line may be a note too
                continue;
            }
            if (!this.parseBodyAndFooter(isBody)) {
                isBody = false;
            }
        }
        this.parseBreakingHeader();
        this.parseMentions(input);
        this.parseRevert(input);
        this.cleanupCommit();
        return commit;
    }
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiQ29tbWl0UGFyc2VyLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL0NvbW1pdFBhcnNlci50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFPQSxPQUFPLEVBQUUsZ0JBQWdCLEVBQUUsTUFBTSxZQUFZLENBQUE7QUFDN0MsT0FBTyxFQUNMLFlBQVksRUFDWixVQUFVLEVBQ1YsZ0JBQWdCLEVBQ2hCLFNBQVMsRUFDVCxpQkFBaUIsRUFDakIsMkJBQTJCLEVBQzVCLE1BQU0sWUFBWSxDQUFBO0FBQ25CLE9BQU8sRUFBRSxjQUFjLEVBQUUsTUFBTSxjQUFjLENBQUE7QUFFN0M7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxXQUFXLEdBQW9CLEVBQUU7SUFDbEUsa0pBQWtKO0lBQ2xKLE9BQU87UUFDTCxLQUFLLEVBQUUsSUFBSTtRQUNYLE1BQU0sRUFBRSxJQUFJO1FBQ1osTUFBTSxFQUFFLElBQUk7UUFDWixJQUFJLEVBQUUsSUFBSTtRQUNWLE1BQU0sRUFBRSxJQUFJO1FBQ1osS0FBSyxFQUFFLEVBQUU7UUFDVCxRQUFRLEVBQUUsRUFBRTtRQUNaLFVBQVUsRUFBRSxFQUFFO1FBQ2QsR0FBRyxXQUFXO0tBQ2YsQ0FBQTtBQUNILENBQUM7QUFFRDs7R0FFRztBQUNILE1BQU0sT0FBTyxZQUFZO0lBQ04sT0FBTyxDQUFlO0lBQ3RCLE9BQU8sQ0FBZTtJQUMvQixLQUFLLEdBQWEsRUFBRSxDQUFBO0lBQ3BCLFNBQVMsR0FBRyxDQUFDLENBQUE7SUFDYixNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtJQUVyQyxZQUFZLE9BQU8sR0FBa0IsRUFBRTtRQUNyQyxJQUFJLENBQUMsT0FBTyxHQUFHO1lBQ2IsR0FBRyxjQUFjO1lBQ2pCLEdBQUcsT0FBTztTQUNYLENBQUE7UUFDRCxJQUFJLENBQUMsT0FBTyxHQUFHLGdCQUFnQixDQUFDLElBQUksQ0FBQyxPQUFPLENBQUMsQ0FBQTtJQUMvQyxDQUFDO0lBRU8sV0FBVztRQUNqQixPQUFPLElBQUksQ0FBQyxLQUFLLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO0lBQ25DLENBQUM7SUFFTyxRQUFRO1FBQ2QsT0FBTyxJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksQ0FBQyxTQUFTLEVBQUUsQ0FBQyxDQUFBO0lBQ3JDLENBQUM7SUFFTyxlQUFlO1FBQ3JCLE9BQU8sSUFBSSxDQUFDLFNBQVMsR0FBRyxJQUFJLENBQUMsS0FBSyxDQUFDLE1BQU0sQ0FBQTtJQUMzQyxDQUFDO0lBRU8sY0FBYyxDQUNwQixLQUFhLEVBQ2IsTUFBcUI7UUFFckIsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUV4QixJQUFJLE9BQU8sQ0FBQyxHQUFHLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxFQUFFLENBQUM7WUFDNUIsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsTUFBTSxPQUFPLEdBQUcsT0FBTyxDQUFDLGNBQWMsQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7UUFFbEQsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO1lBQ2IsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsSUFBSSxDQUNGLEdBQUcsRUFDSCxVQUFVLEdBQUcsSUFBSSxFQUNqQixNQUFNLEVBQ04sS0FBSyxDQUNOLEdBQUcsT0FBTyxDQUFBO1FBQ1gsSUFBSSxLQUFLLEdBQWtCLElBQUksQ0FBQTtRQUUvQixJQUFJLFVBQVUsRUFBRSxDQUFDO1lBQ2YsTUFBTSxVQUFVLEdBQUcsVUFBVSxDQUFDLE9BQU8sQ0FBQyxHQUFHLENBQUMsQ0FBQTtZQUUxQyxJQUFJLFVBQVUsS0FBSyxDQUFDLENBQUMsRUFBRSxDQUFDO2dCQUN0QixLQUFLLEdBQUcsVUFBVSxDQUFDLEtBQUssQ0FBQyxDQUFDLEVBQUUsVUFBVSxDQUFDLENBQUE7Z0JBQ3ZDLFVBQVUsR0FBRyxVQUFVLENBQUMsS0FBSyxDQUFDLFVBQVUsR0FBRyxDQUFDLENBQUMsQ0FBQTtZQUMvQyxDQUFDO1FBQ0gsQ0FBQztRQUVELE9BQU87WUFDTCxHQUFHO1lBQ0gsTUFBTTtZQUNOLEtBQUs7WUFDTCxVQUFVO1lBQ1YsTUFBTTtZQUNOLEtBQUs7U0FDTixDQUFBO0lBQ0gsQ0FBQztJQUVPLGVBQWUsQ0FDckIsS0FBYSxFQUNiLGFBQWEsR0FBRyxLQUFLO1FBRXJCLE1BQU0sRUFBRSxPQUFPLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFDeEIsTUFBTSxLQUFLLEdBQUcsYUFBYTtZQUN6QixDQUFDLENBQUMsT0FBTyxDQUFDLGdCQUFnQjtZQUMxQixDQUFDLENBQUMsT0FBTyxDQUFDLFVBQVUsQ0FBQTtRQUN0QixnRUFBZ0U7UUFDaEUsa0RBQWtEO1FBQ2xELE1BQU0sU0FBUyxHQUE4QixFQUFFLENBQUE7UUFDL0MsSUFBSSxTQUFTLEdBQUcsQ0FBQyxDQUFBO1FBQ2pCLElBQUksT0FBK0IsQ0FBQTtRQUVuQyxPQUFPLElBQUksRUFBRSxDQUFDO1lBQ1osT0FBTyxHQUFHLEtBQUssQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7WUFFM0IsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO2dCQUNiLE1BQUs7WUFDUCxDQUFDO1lBRUQsU0FBUyxDQUFDLElBQUksQ0FDWixDQUFDLElBQUksRUFBRSxLQUFLLENBQUMsS0FBSyxDQUFDLFNBQVMsRUFBRSxPQUFPLENBQUMsS0FBSyxDQUFDLENBQUMsRUFDN0MsQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxFQUFFLENBQUMsQ0FDdkMsQ0FBQTtZQUNELFNBQVMsR0FBRyxLQUFLLENBQUMsU0FBUyxDQUFBO1FBQzdCLENBQUM7UUFFRCxTQUFTLENBQUMsSUFBSSxDQUFDLENBQUMsSUFBSSxFQUFFLEtBQUssQ0FBQyxLQUFLLENBQUMsU0FBUyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBRTlDLE1BQU0sVUFBVSxHQUFzQixFQUFFLENBQUE7UUFDeEMsSUFBSSxTQUFpQyxDQUFBO1FBRXJDLEtBQUssTUFBTSxDQUFDLE1BQU0sRUFBRSxRQUFRLENBQUMsSUFBSSxTQUFTLEVBQUUsQ0FBQztZQUMzQyxPQUFPLElBQUksRUFBRSxDQUFDO2dCQUNaLFNBQVMsR0FBRyxJQUFJLENBQUMsY0FBYyxDQUFDLFFBQVEsRUFBRSxNQUFNLENBQUMsQ0FBQTtnQkFFakQsSUFBSSxDQUFDLFNBQVMsRUFBRSxDQUFDO29CQUNmLE1BQUs7Z0JBQ1AsQ0FBQztnQkFFRCxVQUFVLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO1lBQzVCLENBQUM7UUFDSCxDQUFDO1FBRUQsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVPLGNBQWM7UUFDcEIsSUFBSSxJQUFJLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBRTdCLE9BQU8sSUFBSSxLQUFLLFNBQVMsSUFBSSxDQUFDLElBQUksQ0FBQyxJQUFJLEVBQUUsRUFBRSxDQUFDO1lBQzFDLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtZQUNmLElBQUksR0FBRyxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUE7UUFDM0IsQ0FBQztJQUNILENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFBRSxNQUFNLEVBQUUsT0FBTyxFQUFFLEdBQUcsSUFBSSxDQUFBO1FBQ2hDLE1BQU0sY0FBYyxHQUFHLE9BQU8sQ0FBQyxtQkFBbUIsSUFBSSxFQUFFLENBQUE7UUFDeEQsTUFBTSxLQUFLLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBQ2hDLE1BQU0sT0FBTyxHQUFHLEtBQUssSUFBSSxPQUFPLENBQUMsWUFBWTtZQUMzQyxDQUFDLENBQUMsS0FBSyxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMsWUFBWSxDQUFDO1lBQ25DLENBQUMsQ0FBQyxJQUFJLENBQUE7UUFFUixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBRWYsTUFBTSxDQUFDLEtBQUssR0FBRyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxDQUFBO1lBRWpDLDJCQUEyQixDQUFDLE1BQU0sRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7WUFFNUQsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRU8sV0FBVyxDQUFDLGFBQXNCO1FBQ3hDLElBQUksYUFBYSxFQUFFLENBQUM7WUFDbEIsSUFBSSxDQUFDLGNBQWMsRUFBRSxDQUFBO1FBQ3ZCLENBQUM7UUFFRCxNQUFNLEVBQUUsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUNoQyxNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sTUFBTSxHQUFHLE1BQU0sQ0FBQyxNQUFNLElBQUksSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBQy9DLElBQUksT0FBTyxHQUE0QixJQUFJLENBQUE7UUFFM0MsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLElBQUksT0FBTyxDQUFDLHFCQUFxQixFQUFFLENBQUM7Z0JBQ2xDLE9BQU8sR0FBRyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxxQkFBcUIsQ0FBQyxDQUFBO1lBQ3ZELENBQUM7WUFFRCxJQUFJLENBQUMsT0FBTyxJQUFJLE9BQU8sQ0FBQyxhQUFhLEVBQUUsQ0FBQztnQkFDdEMsT0FBTyxHQUFHLE1BQU0sQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO1lBQy9DLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLE1BQU0sQ0FBQyxNQUFNLEdBQUcsTUFBTSxDQUFBO1FBQ3hCLENBQUM7UUFFRCxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osMkJBQTJCLENBQUMsTUFBTSxFQUFFLE9BQU8sRUFBRSxjQUFjLENBQUMsQ0FBQTtRQUM5RCxDQUFDO0lBQ0gsQ0FBQztJQUVPLFNBQVM7UUFDZixNQUFNLEVBQ0osT0FBTyxFQUNQLE1BQU0sRUFDUCxHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMsWUFBWSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDckQsT0FBTyxLQUFLLENBQUE7UUFDZCxDQUFDO1FBRUQsSUFBSSxPQUFnQyxDQUFBO1FBQ3BDLElBQUksS0FBSyxHQUFrQixJQUFJLENBQUE7UUFDL0IsSUFBSSxNQUFNLEdBQUcsS0FBSyxDQUFBO1FBRWxCLE9BQU8sSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDOUIsT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLFlBQVksQ0FBQyxDQUFBO1lBRXhELElBQUksT0FBTyxFQUFFLENBQUM7Z0JBQ1osS0FBSyxHQUFHLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxJQUFJLENBQUE7Z0JBQzFCLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtnQkFDZixTQUFRO1lBQ1YsQ0FBQztZQUVELElBQUksS0FBSyxFQUFFLENBQUM7Z0JBQ1YsTUFBTSxHQUFHLElBQUksQ0FBQTtnQkFDYixNQUFNLENBQUMsS0FBSyxDQUFDLEdBQUcsVUFBVSxDQUFDLE1BQU0sQ0FBQyxLQUFLLENBQUMsRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDN0QsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBQ2pCLENBQUM7aUJBQU0sQ0FBQztnQkFDTixNQUFLO1lBQ1AsQ0FBQztRQUNILENBQUM7UUFFRCxPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFDSixPQUFPLEVBQ1AsTUFBTSxFQUNQLEdBQUcsSUFBSSxDQUFBO1FBRVIsSUFBSSxDQUFDLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO1lBQzVCLE9BQU8sS0FBSyxDQUFBO1FBQ2QsQ0FBQztRQUVELE1BQU0sT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZELElBQUksYUFBc0IsQ0FBQTtRQUUxQixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxJQUFJLEdBQWU7Z0JBQ3ZCLEtBQUssRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2dCQUNqQixJQUFJLEVBQUUsT0FBTyxDQUFDLENBQUMsQ0FBQzthQUNqQixDQUFBO1lBRUQsTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLENBQUE7WUFDdkIsTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtZQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7WUFFZixPQUFPLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO2dCQUM5QixrRkFBa0Y7Z0JBQ2xGLElBQUksSUFBSSxDQUFDLFNBQVMsRUFBRSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7b0JBQ2hELE9BQU8sSUFBSSxDQUFBO2dCQUNiLENBQUM7Z0JBRUQsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztvQkFDdEIsT0FBTyxJQUFJLENBQUE7Z0JBQ2IsQ0FBQztnQkFFRCxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7Z0JBRTVELE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO2dCQUVELElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztvQkFDbkIsSUFBSSxDQUFDLElBQUksR0FBRyxVQUFVLENBQUMsSUFBSSxDQUFDLElBQUksRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDdkQsQ0FBQztnQkFFRCxNQUFNLENBQUMsTUFBTSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO2dCQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7Z0JBRWYsSUFBSSxhQUFhLEVBQUUsQ0FBQztvQkFDbEIsTUFBSztnQkFDUCxDQUFDO1lBQ0gsQ0FBQztZQUVELE9BQU8sSUFBSSxDQUFBO1FBQ2IsQ0FBQztRQUVELE9BQU8sS0FBSyxDQUFBO0lBQ2QsQ0FBQztJQUVPLGtCQUFrQixDQUFDLE1BQWU7UUFDeEMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFFUixJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDNUIsT0FBTyxNQUFNLENBQUE7UUFDZixDQUFDO1FBRUQsTUFBTSxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7UUFDbEUsTUFBTSxXQUFXLEdBQUcsQ0FBQyxhQUFhLElBQUksTUFBTSxDQUFBO1FBRTVDLE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO1FBRUQsSUFBSSxXQUFXLEVBQUUsQ0FBQztZQUNoQixNQUFNLENBQUMsSUFBSSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsSUFBSSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO1FBQzNELENBQUM7YUFBTSxDQUFDO1lBQ04sTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtRQUMvRCxDQUFDO1FBRUQsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBRWYsT0FBTyxXQUFXLENBQUE7SUFDcEIsQ0FBQztJQUVPLG1CQUFtQjtRQUN6QixNQUFNLEVBQ0osTUFBTSxFQUNOLE9BQU8sRUFDUixHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMscUJBQXFCLElBQUksTUFBTSxDQUFDLEtBQUssQ0FBQyxNQUFNLElBQUksQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLENBQUM7WUFDNUUsT0FBTTtRQUNSLENBQUM7UUFFRCxNQUFNLE9BQU8sR0FBRyxNQUFNLENBQUMsTUFBTSxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMscUJBQXFCLENBQUMsQ0FBQTtRQUVsRSxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUM7Z0JBQ2hCLEtBQUssRUFBRSxpQkFBaUI7Z0JBQ3hCLElBQUksRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2FBQ2pCLENBQUMsQ0FBQTtRQUNKLENBQUM7SUFDSCxDQUFDO0lBRU8sYUFBYSxDQUFDLEtBQWE7UUFDakMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixJQUFJLE9BQStCLENBQUE7UUFFbkMsU0FBUyxDQUFDO1lBQ1IsT0FBTyxHQUFHLE9BQU8sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxDQUFBO1lBRXRDLElBQUksQ0FBQyxPQUFPLEVBQUUsQ0FBQztnQkFDYixNQUFLO1lBQ1AsQ0FBQztZQUVELE1BQU0sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLE9BQU8sQ0FBQyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBQ2xDLENBQUM7SUFDSCxDQUFDO0lBRU8sV0FBVyxDQUFDLEtBQWE7UUFDL0IsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sT0FBTyxHQUFHLE9BQU8sQ0FBQyxhQUFhO1lBQ25DLENBQUMsQ0FBQyxLQUFLLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxhQUFhLENBQUM7WUFDcEMsQ0FBQyxDQUFDLElBQUksQ0FBQTtRQUVSLElBQUksT0FBTyxFQUFFLENBQUM7WUFDWixNQUFNLENBQUMsTUFBTSxHQUFHLDJCQUEyQixDQUFDLEVBQUUsRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7UUFDMUUsQ0FBQztJQUNILENBQUM7SUFFTyxhQUFhO1FBQ25CLE1BQU0sRUFBRSxNQUFNLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFFdkIsTUFBTSxDQUFDLElBQUksS0FBSyxZQUFZLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxDQUFBO1FBQ3pDLE1BQU0sQ0FBQyxNQUFNLEtBQUssWUFBWSxDQUFDLE1BQU0sQ0FBQyxNQUFNLENBQUMsQ0FBQTtRQUU3QyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFDLElBQUksRUFBRSxFQUFFO1lBQzVCLElBQUksQ0FBQyxJQUFJLEdBQUcsWUFBWSxDQUFDLElBQUksQ0FBQyxJQUFJLENBQUMsQ0FBQTtRQUNyQyxDQUFDLENBQUMsQ0FBQTtRQUVGLE1BQU0sYUFBYSxHQUFHLElBQUksR0FBRyxFQUFVLENBQUE7UUFFdkMsTUFBTSxDQUFDLFVBQVUsR0FBRyxNQUFNLENBQUMsVUFBVSxDQUFDLE1BQU0sQ0FBQyxDQUFDLFNBQVMsRUFBRSxFQUFFO1lBQ3pELE1BQU0sR0FBRyxHQUFHLEdBQUcsU0FBUyxDQUFDLE1BQU0sSUFBSSxTQUFTLENBQUMsR0FBRyxFQUFFLENBQUMsaUJBQWlCLEVBQUUsQ0FBQTtZQUN0RSxNQUFNLEVBQUUsR0FBRyxDQUFDLGFBQWEsQ0FBQyxHQUFHLENBQUMsR0FBRyxDQUFDLENBQUE7WUFFbEMsSUFBSSxFQUFFLEVBQUUsQ0FBQztnQkFDUCxhQUFhLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxDQUFBO1lBQ3hCLENBQUM7WUFFRCxPQUFPLEVBQUUsQ0FBQTtRQUNYLENBQUMsQ0FBQyxDQUFBO0lBQ0osQ0FBQztJQUVEOzs7O09BSUc7SUFDSCxLQUFLLENBQUMsS0FBYTtRQUNqQixJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksRUFBRSxFQUFFLENBQUM7WUFDbEIsTUFBTSxJQUFJLFNBQVMsQ0FBQyx1QkFBdUIsQ0FBQyxDQUFBO1FBQzlDLENBQUM7UUFFRCxNQUFNLEVBQUUsV0FBVyxFQUFFLEdBQUcsSUFBSSxDQUFDLE9BQU8sQ0FBQTtRQUNwQyxNQUFNLGFBQWEsR0FBRyxnQkFBZ0IsQ0FBQyxXQUFXLENBQUMsQ0FBQTtRQUNuRCxNQUFNLFFBQVEsR0FBRyxZQUFZLENBQUMsS0FBSyxDQUFDLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ25ELE1BQU0sS0FBSyxHQUFHLFdBQVc7WUFDdkIsQ0FBQyxDQUFDLGlCQUFpQixDQUFDLFFBQVEsRUFBRSxXQUFXLENBQUMsQ0FBQyxNQUFNLENBQUMsSUFBSSxDQUFDLEVBQUUsQ0FBQyxhQUFhLENBQUMsSUFBSSxDQUFDLElBQUksU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDO1lBQ2pHLENBQUMsQ0FBQyxRQUFRLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxFQUFFLENBQUMsU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDLENBQUE7UUFDNUMsTUFBTSxNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtRQUVuQyxJQUFJLENBQUMsS0FBSyxHQUFHLEtBQUssQ0FBQTtRQUNsQixJQUFJLENBQUMsU0FBUyxHQUFHLENBQUMsQ0FBQTtRQUNsQixJQUFJLENBQUMsTUFBTSxHQUFHLE1BQU0sQ0FBQTtRQUVwQixNQUFNLGFBQWEsR0FBRyxJQUFJLENBQUMsVUFBVSxFQUFFLENBQUE7UUFFdkMsSUFBSSxDQUFDLFdBQVcsQ0FBQyxhQUFhLENBQUMsQ0FBQTtRQUUvQixJQUFJLE1BQU0sQ0FBQyxNQUFNLEVBQUUsQ0FBQztZQUNsQixNQUFNLENBQUMsVUFBVSxHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsTUFBTSxDQUFDLE1BQU0sQ0FBQyxDQUFBO1FBQ3pELENBQUM7UUFFRCxJQUFJLE1BQU0sR0FBRyxJQUFJLENBQUE7UUFFakIsT0FBTyxJQUFJLENBQUMsZUFBZSxFQUFFLEVBQUUsQ0FBQztZQUM5QixJQUFJLENBQUMsU0FBUyxFQUFFLENBQUE7WUFFaEIsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztnQkFDdEIsTUFBTSxHQUFHLEtBQUssQ0FBQTtnQkFDZCxrQ0FBa0M7Z0JBQ2xDLFNBQVE7WUFDVixDQUFDO1lBRUQsSUFBSSxDQUFDLElBQUksQ0FBQyxrQkFBa0IsQ0FBQyxNQUFNLENBQUMsRUFBRSxDQUFDO2dCQUNyQyxNQUFNLEdBQUcsS0FBSyxDQUFBO1lBQ2hCLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxDQUFDLG1CQUFtQixFQUFFLENBQUE7UUFDMUIsSUFBSSxDQUFDLGFBQWEsQ0FBQyxLQUFLLENBQUMsQ0FBQTtRQUN6QixJQUFJLENBQUMsV0FBVyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZCLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQTtRQUVwQixPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7Q0FDRiJ9
;// CONCATENATED MODULE: external "stream"
const external_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/stream.js


/**
 * Create async generator function to parse async iterable of raw commits.
 * @param options - CommitParser options.
 * @returns Async generator function to parse async iterable of raw commits.
 */
function parseCommits(options = {}) {
    const warnOption = options.warn;
    const warn = warnOption === true
        ? (err) => {
            throw err;
        }
        : warnOption
            ? (err) => warnOption(err.toString())
            : () => { };
    return async function* parse(rawCommits) {
        const parser = new CommitParser(options);
        let rawCommit;
        for await (rawCommit of rawCommits) {
            try {
                yield parser.parse(rawCommit.toString());
            }
            catch (err) {
                warn(err);
            }
        }
    };
}
/**
 * Create stream to parse commits.
 * @param options - CommitParser options.
 * @returns Stream of parsed commits.
 */
function parseCommitsStream(options = {}) {
    return Transform.from(parseCommits(options));
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoic3RyZWFtLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL3N0cmVhbS50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFBQSxPQUFPLEVBQUUsU0FBUyxFQUFFLE1BQU0sUUFBUSxDQUFBO0FBRWxDLE9BQU8sRUFBRSxZQUFZLEVBQUUsTUFBTSxtQkFBbUIsQ0FBQTtBQUVoRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLFlBQVksQ0FDMUIsT0FBTyxHQUF3QixFQUFFO0lBRWpDLE1BQU0sVUFBVSxHQUFHLE9BQU8sQ0FBQyxJQUFJLENBQUE7SUFDL0IsTUFBTSxJQUFJLEdBQUcsVUFBVSxLQUFLLElBQUk7UUFDOUIsQ0FBQyxDQUFDLENBQUMsR0FBVSxFQUFFLEVBQUU7WUFDZixNQUFNLEdBQUcsQ0FBQTtRQUNYLENBQUM7UUFDRCxDQUFDLENBQUMsVUFBVTtZQUNWLENBQUMsQ0FBQyxDQUFDLEdBQVUsRUFBRSxFQUFFLENBQUMsVUFBVSxDQUFDLEdBQUcsQ0FBQyxRQUFRLEVBQUUsQ0FBQztZQUM1QyxDQUFDLENBQUMsR0FBRyxFQUFFLEdBQWMsQ0FBQyxDQUFBO0lBRTFCLE9BQU8sS0FBSyxTQUFTLENBQUMsQ0FBQyxLQUFLLENBQzFCLFVBQXNFO1FBRXRFLE1BQU0sTUFBTSxHQUFHLElBQUksWUFBWSxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ3hDLElBQUksU0FBMEIsQ0FBQTtRQUU5QixJQUFJLEtBQUssRUFBRSxTQUFTLElBQUksVUFBVSxFQUFFLENBQUM7WUFDbkMsSUFBSSxDQUFDO2dCQUNILE1BQU0sTUFBTSxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsUUFBUSxFQUFFLENBQUMsQ0FBQTtZQUMxQyxDQUFDO1lBQUMsT0FBTyxHQUFHLEVBQUUsQ0FBQztnQkFDYixJQUFJLENBQUMsR0FBWSxDQUFDLENBQUE7WUFDcEIsQ0FBQztRQUNILENBQUM7SUFDSCxDQUFDLENBQUE7QUFDSCxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxPQUFPLEdBQXdCLEVBQUU7SUFDbEUsT0FBTyxTQUFTLENBQUMsSUFBSSxDQUFDLFlBQVksQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFBO0FBQzlDLENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/index.js


//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiaW5kZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvaW5kZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQ0EsY0FBYyxtQkFBbUIsQ0FBQTtBQUNqQyxjQUFjLGFBQWEsQ0FBQSJ9
;// CONCATENATED MODULE: ./build/commits/header.js

const DECORATION = /^(?:\s|:[\w+-]+:|[#*\d]\uFE0F?\u20E3|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D)+/u;
// It is given the title alone: its reading of bodies counts quoted text, and can throw.
const parser = new CommitParser_CommitParser({
    headerPattern: /^([a-z][\w-]*)(?:\(((?:[^()]|\([^()]*\))*)\))?(!)?:(?!\/\/)\s*(\S.*)$/is,
    headerCorrespondence: ['type', 'scope', 'mark', 'subject'],
    issuePrefixes: undefined,
    referenceActions: undefined,
    revertPattern: undefined,
});
/** The title less any leading space, emoji or `:shortcode:`. */
function undecorated(title) {
    return title.replace(DECORATION, '').trimEnd();
}
/** The parts of a Conventional Commit title, or undefined if it is not one. */
function readHeader(title) {
    const text = undecorated(title);
    if (!text.includes(':'))
        return undefined;
    const { type, scope, mark, subject } = parser.parse(text);
    if (!type || !subject)
        return undefined;
    return { type: type.toLowerCase(), scope: scope?.trim() || undefined, breaking: Boolean(mark), subject };
}


/***/ }),

/***/ 9894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   HI: () => (/* binding */ highestLevel),
/* harmony export */   In: () => (/* binding */ levelOf)
/* harmony export */ });
const LEVELS = ['none', 'patch', 'minor', 'major'];
const DEFAULT_RULES = new Map([
    ['feat', 'minor'],
    ['feature', 'minor'],
    ['fix', 'patch'],
    ['perf', 'patch'],
    ['revert', 'patch'],
]);
function highestLevel(levels) {
    return LEVELS.findLast((level) => levels.includes(level)) ?? 'none';
}
function levelOf({ header, breaking }, rules) {
    if (breaking)
        return 'major';
    const other = rules.get('*') ?? 'none';
    if (!header)
        return other;
    const byType = rules.get(header.type) ?? DEFAULT_RULES.get(header.type) ?? other;
    const scope = header.scope?.toLowerCase();
    if (scope === undefined)
        return byType;
    const byScope = (name) => rules.get(`${header.type}(${name.trim()})`);
    return byScope(scope) ?? highestLevel(scope.split(',').map((name) => byScope(name) ?? byType));
}


/***/ }),

/***/ 4220:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IT: () => (/* binding */ parentsFirst),
/* harmony export */   Mh: () => (/* binding */ CommitGraph),
/* harmony export */   YF: () => (/* binding */ isWholeHistory),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _commits_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8336);

/** The commits that have been read so far. It answers only what they prove, whatever their dates. */
class CommitGraph {
    #parents = new Map();
    #index;
    constructor(commits = []) {
        this.add(commits);
    }
    add(commits) {
        for (const { sha, parents } of commits)
            this.#parents.set(sha, parents);
        this.#index = undefined;
    }
    has(sha) {
        return this.#parents.has(sha);
    }
    /** The commit and its known ancestors. `unread` lists those whose own parents are unknown. */
    ancestry(sha) {
        const members = (0,_commits_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .reach */ .gl)([sha], (member) => this.#parents.get(member));
        return { members, unread: [...members].filter((member) => !this.has(member)) };
    }
    /** The commit and its known descendants. */
    progeny(sha) {
        const members = new Set([sha]);
        const { order, positions } = this.#indexed();
        for (const later of order.slice(positions.get(sha) ?? order.length)) {
            if (this.#parents.get(later)?.some((parent) => members.has(parent)))
                members.add(later);
        }
        return members;
    }
    /** The head's ancestors less the base's, or undefined if unread commits could change the answer. */
    range(base, head) {
        if (base === head)
            return [];
        if (!this.has(head))
            return undefined;
        const { order, positions } = this.#indexed();
        const behindBase = new Set([base]);
        const pending = new Set([head]);
        const range = [];
        for (let at = Math.max(positions.get(head) ?? 0, positions.get(base) ?? 0); pending.size > 0; at--) {
            const sha = order[at];
            const parents = this.#parents.get(sha);
            if (behindBase.has(sha)) {
                for (const parent of parents ?? []) {
                    behindBase.add(parent);
                    pending.delete(parent);
                }
            }
            else if (pending.delete(sha)) {
                if (!parents)
                    return undefined;
                range.push(sha);
                for (const parent of parents)
                    if (!behindBase.has(parent))
                        pending.add(parent);
            }
        }
        const hasGaps = order.length > this.#parents.size || !this.has(base);
        return hasGaps && this.#mayHideBehind(base, range) ? undefined : range;
    }
    /** A commit cannot lie behind an unread ancestor of the base if it descends from that ancestor. */
    #mayHideBehind(base, range) {
        const safe = new Set([base, ...range]);
        const forks = range.filter((sha) => !this.#parents.get(sha)?.some((parent) => safe.has(parent)));
        if (forks.length === 0)
            return false;
        return this.ancestry(base).unread.some((unread) => {
            const later = this.progeny(unread);
            return forks.some((fork) => !later.has(fork));
        });
    }
    #indexed() {
        if (!this.#index) {
            const order = parentsFirst(this.#parents.keys(), (sha) => this.#parents.get(sha));
            this.#index = { order, positions: new Map(order.map((sha, at) => [sha, at])) };
        }
        return this.#index;
    }
}
/** Whether the commits hold every ancestor of the head. */
function isWholeHistory(commits, head) {
    return new CommitGraph(commits).ancestry(head).unread.length === 0;
}
/** The starts and all that they lead to, each after its parents. */
function parentsFirst(starts, parentsOf) {
    const order = [];
    const seen = new Set();
    for (const start of starts) {
        if (seen.has(start))
            continue;
        seen.add(start);
        const stack = [start];
        for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
            const parent = parentsOf(top)?.find((sha) => !seen.has(sha));
            if (parent === undefined) {
                order.push(top);
                stack.pop();
            }
            else {
                seen.add(parent);
                stack.push(parent);
            }
        }
    }
    return order;
}
/** One order for every reader: children before their parents, and otherwise the newest first. */
function newestFirst(commits) {
    const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
    const byAge = commits.toSorted((a, b) => a.time - b.time || (a.sha < b.sha ? -1 : 1)).map(({ sha }) => sha);
    return parentsFirst(byAge, (sha) => bySha.get(sha)?.parents)
        .flatMap((sha) => bySha.get(sha) ?? [])
        .reverse();
}


/***/ }),

/***/ 6909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Gy: () => (/* binding */ loneCommit),
/* harmony export */   Qr: () => (/* binding */ landingsOf)
/* harmony export */ });
/* harmony import */ var _commits_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8336);

/** `commits` are the pull request's own, newest first. */
function landingsOf(pullRequest, commits) {
    const authored = (0,_commits_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutMerges */ .g6)(commits);
    return pullRequest.methods.map((method) => {
        if (method === 'squash')
            return { method, message: squashMessage(pullRequest, authored), commits: [] };
        if (method === 'merge')
            return { method, message: mergeMessage(pullRequest), commits };
        return { method, message: undefined, commits: authored };
    });
}
/** The commit whose title a squash takes in place of the pull request's, if it does. */
function loneCommit({ squashTitle }, commits) {
    const authored = (0,_commits_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutMerges */ .g6)(commits);
    return squashTitle === 'COMMIT_OR_PR_TITLE' && authored.length === 1 ? authored[0] : undefined;
}
function titleOf({ message }) {
    return message.trimStart().split(/\r?\n/, 1)[0] ?? '';
}
function squashMessage(pullRequest, authored) {
    const { number, title, body, squashBody } = pullRequest;
    const lone = loneCommit(pullRequest, authored);
    const messages = lone
        ? lone.message.trimStart().slice(titleOf(lone).length).trim()
        : authored
            .map(({ message }) => (authored.length > 1 ? `* ${message}` : message).trim())
            .reverse()
            .join('\n\n');
    const text = { PR_BODY: body, COMMIT_MESSAGES: messages, BLANK: '' }[squashBody];
    return `${lone ? titleOf(lone) : title} (#${number})\n\n${text}`;
}
function mergeMessage({ number, title, body, headBranch, mergeTitle, mergeBody }) {
    const first = mergeTitle === 'PR_TITLE' ? `${title} (#${number})` : `Merge pull request #${number} from ${headBranch}`;
    return `${first}\n\n${{ PR_BODY: body, PR_TITLE: title, BLANK: '' }[mergeBody]}`;
}


/***/ }),

/***/ 9204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ limitTags),
/* harmony export */   s: () => (/* binding */ sizeRefusal)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(566);

const MAX_TAGS = 100_000;
const MAX_FILE_BYTES = 5 * 1024 * 1024;
function limitTags(amount) {
    if (amount <= MAX_TAGS)
        return;
    throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(`The repository has more than ${(0,_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(MAX_TAGS, 'tag')} to read. ` +
        'Set tag-prefix to the literal prefix of your versions, so that only those are read, or delete unused tags.');
}
function sizeRefusal(path, bytes) {
    if (bytes <= MAX_FILE_BYTES)
        return undefined;
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(`${path} has ${(0,_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bytes, 'byte')}, over the limit of 5 MB for a manifest. ` +
        'Read the value in an earlier step and check it as "VERSION RANGE", or move it to a smaller file.');
}


/***/ }),

/***/ 2715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  T: () => (/* binding */ deepestHolder),
  m: () => (/* binding */ readOwnership)
});

// EXTERNAL MODULE: ./build/commits/classify.js + 1 modules
var classify = __nccwpck_require__(337);
;// CONCATENATED MODULE: ./build/release/history.js
/** A merge is compared with its first parent, which gives all that it brought in. */
function stepOf({ sha, parents }) {
    return { before: parents[0], after: sha };
}

// EXTERNAL MODULE: ./build/release/path-filter.js
var path_filter = __nccwpck_require__(5926);
// EXTERNAL MODULE: ./build/release/policy.js
var policy = __nccwpck_require__(3662);
;// CONCATENATED MODULE: ./build/release/ownership.js




/** Each root costs a look-up for each commit. Past this many, starting from the top is cheaper. */
const MAX_ROOTS = 3;
async function readOwnership(history, commits, layout) {
    const folders = new Set([...layout.units.map(({ path }) => path), ...layout.unreleased]);
    if (layout.paths.length === 0 && folders.size === 1 && layout.units[0]?.name === '') {
        return { touches: () => true, addresses: () => true };
    }
    const changed = await history.changedPaths(commits.map(stepOf), scopeOf(folders, layout.paths));
    const owners = new Map(commits.map(({ sha }, at) => {
        const counted = (changed[at] ?? []).filter((path) => (0,path_filter/* passes */.WE)(path, layout.paths));
        return [sha, new Set(counted.map((path) => deepestHolder(path, folders)))];
    }));
    const names = new Set(layout.units.flatMap(({ name }) => [name, (0,policy/* unscoped */.o)(name)]));
    const touches = (unit, { sha }) => owners.get(sha)?.has(unit.path) ?? false;
    return {
        touches,
        addresses: (unit, commit) => {
            const scope = (0,classify/* changeOf */.C)(commit).header?.scope;
            return scope && names.has(scope)
                ? scope === unit.name || scope === (0,policy/* unscoped */.o)(unit.name)
                : touches(unit, commit);
        },
    };
}
function deepestHolder(path, folders) {
    return (0,path_filter/* lineage */.OZ)(path).find((folder) => folders.has(folder));
}
function scopeOf(folders, paths) {
    const aboveAnother = new Set([...folders].flatMap((folder) => (0,path_filter/* lineage */.OZ)(folder).slice(1)));
    const includes = paths.filter(({ excludes }) => !excludes);
    const starts = folders.has('') && includes.length > 0
        ? includes.map(({ base }) => (0,path_filter/* parentOf */.gN)(base))
        : [...folders].map(path_filter/* parentOf */.gN);
    const distinct = [...new Set(starts)];
    const roots = distinct.filter((start) => !distinct.some((other) => other !== start && (0,path_filter/* isWithin */.UO)(start, other)));
    const shared = (0,path_filter/* lineage */.OZ)(roots[0] ?? '').find((folder) => roots.every((root) => (0,path_filter/* isWithin */.UO)(root, folder)));
    return {
        roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ''],
        looksInside: (folder) => aboveAnother.has(folder) || (deepestHolder(folder, folders) !== undefined && (0,path_filter/* divides */.r3)(folder, paths)),
    };
}


/***/ }),

/***/ 5926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ readPathPattern),
/* harmony export */   Fd: () => (/* binding */ normalizePath),
/* harmony export */   OZ: () => (/* binding */ lineage),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   r3: () => (/* binding */ divides),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4006);

/** A relative path with `/` and no `.` or `..`, or undefined if it leaves the repository. */
function normalizePath(path) {
    if (/^(?:[/\\]|[a-z]:)|\p{Cc}/iu.test(path))
        return undefined;
    const parts = [];
    for (const part of path.split('/')) {
        if (part === '..' && parts.pop() === undefined)
            return undefined;
        if (part !== '' && part !== '.' && part !== '..')
            parts.push(part);
    }
    return parts.join('/');
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function joinPath(folder, name) {
    return folder === '' ? name : `${folder}/${name}`;
}
function isWithin(path, folder) {
    return folder === '' || path === folder || path.startsWith(`${folder}/`);
}
/** The path, then each folder above it, up to the top one. */
function lineage(path) {
    return path === '' ? [''] : [path, ...lineage(parentOf(path))];
}
function readPathPattern(text) {
    const excludes = text.startsWith('!');
    const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, '');
    if (pattern === undefined)
        return undefined;
    const { base, isGlob } = picomatch__WEBPACK_IMPORTED_MODULE_0__.scan(pattern, { nonegate: true });
    const matches = isGlob ? picomatch__WEBPACK_IMPORTED_MODULE_0__(pattern, { dot: true, nonegate: true }) : undefined;
    return {
        text,
        excludes,
        base: isGlob ? base : pattern,
        isGlob,
        covers: (path) => isWithin(path, pattern) || (matches !== undefined && lineage(path).some((part) => matches(part))),
    };
}
function passes(path, patterns) {
    const includes = patterns.filter(({ excludes }) => !excludes);
    const included = includes.length === 0 || includes.some(({ covers }) => covers(path));
    return included && !patterns.some(({ excludes, covers }) => excludes && covers(path));
}
/** Whether the patterns could tell apart two files in this folder. */
function divides(folder, patterns) {
    const covering = patterns.filter(({ covers }) => covers(folder));
    if (covering.some(({ excludes }) => excludes))
        return false;
    const reaching = patterns.filter(({ base, isGlob }) => isWithin(base, folder) || (isGlob && isWithin(folder, base)));
    const isIncluded = covering.length > 0 || patterns.every(({ excludes }) => excludes);
    return reaching.some(({ excludes }) => excludes === isIncluded);
}


/***/ }),

/***/ 3662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ packagePrefix),
/* harmony export */   o: () => (/* binding */ unscoped)
/* harmony export */ });
/** `core` for `@acme/core`. */
function unscoped(packageName) {
    return packageName.replace(/^@[^/]*\//, '');
}
/** A package's tag prefix. `{name}` keeps the npm scope only before `@`, as in `@acme/core@1.0.0`. */
function packagePrefix(template, name) {
    return template.replaceAll('{name}@', () => `${name}@`).replaceAll('{name}', () => unscoped(name));
}


/***/ }),

/***/ 566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/** A reason to stop that the user can act on. It is shown as it is, with no stack trace. */
class Refusal extends Error {
}
/** A user's value in a message: on one line, and of a readable length. */
function quote(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
function count(amount, noun) {
    // Not toLocaleString: its first call loads locale data, which costs more than the plan.
    const digits = String(amount).replaceAll(/\B(?=(?:\d{3})+$)/g, ',');
    return `${digits} ${noun}${amount === 1 ? '' : 's'}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 1447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ compileClauses),
/* harmony export */   w: () => (/* binding */ clauseSet)
/* harmony export */ });
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9601);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5848);




const NO_EDGES = [];
function compileClauses(clauses, policy) {
    const set = clauses.length === 1
        ? clauseSet(clauses[0], policy)
        : (0,_version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .unionOf */ .Z6)(clauses.map((clause) => clauseSet(clause, policy)));
    return { clauses, set };
}
function clauseSet(clause, policy) {
    let from = _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL;
    let below = null;
    let namesPrerelease = false;
    for (const comparator of clause) {
        const start = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(comparator);
        if (start === null)
            return _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve.EMPTY;
        if ((0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(start, from) > 0)
            from = start;
        const end = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(comparator);
        if (end !== null && (below === null || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(end, below) < 0))
            below = end;
        namesPrerelease ||= opensPrereleases(comparator);
    }
    const releases = (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseEdges */ .Ce)(from, below);
    if (policy === 'byOrder')
        return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(releases, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .prereleaseEdges */ .lz)(from, below));
    if (!namesPrerelease)
        return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(releases, NO_EDGES);
    const named = clause.filter(opensPrereleases).map(({ version }) => {
        const floor = (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(version.major, version.minor, version.patch);
        const { release } = version;
        const start = (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(floor, from) > 0 ? floor : from;
        const end = below === null || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(release, below) < 0 ? release : below;
        return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(NO_EDGES, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .prereleaseEdges */ .lz)(start, end));
    });
    return new _version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .VersionSet */ .Ve(releases, (0,_version_set_js__WEBPACK_IMPORTED_MODULE_3__/* .unionOf */ .Z6)(named).prereleases);
}
/** `<X.Y.Z-0` names a prerelease too, but admits none of that release. */
function opensPrereleases({ operator, version: { prerelease } }) {
    return prerelease.length > 0 && !(operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT && prerelease.length === 1 && prerelease[0] === '0');
}


/***/ }),

/***/ 9601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ constants),
/* harmony export */   An: () => (/* binding */ scanOperator),
/* harmony export */   B2: () => (/* binding */ SIGNS),
/* harmony export */   EQ: () => (/* binding */ EQ),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   GT: () => (/* binding */ GT),
/* harmony export */   Gu: () => (/* binding */ LTE),
/* harmony export */   LT: () => (/* binding */ LT),
/* harmony export */   fH: () => (/* binding */ Comparator),
/* harmony export */   nv: () => (/* binding */ GTE),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6787);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3778);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1445);





const EQ = 1;
const LT = 2;
const LTE = 3;
const GT = 4;
const GTE = 5;
const constants = Object.freeze({ EQ, LT, LTE, GT, GTE });
const SIGNS = { [EQ]: '=', [LT]: '<', [LTE]: '<=', [GT]: '>', [GTE]: '>=' };
/** One bound, judged by order alone. */
class Comparator {
    constructor(operator, version) {
        if (!(Number.isInteger(operator) && operator >= EQ && operator <= GTE)) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentError */ .CU)('operator', operator, 'one of constants.EQ, LT, LTE, GT and GTE');
        }
        this.operator = operator;
        this.version = (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .requireVersion */ .eU)(version, 'strict');
    }
    test(version) {
        const tested = (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .requireVersion */ .eU)(version, 'strict');
        const from = startOf(this);
        const below = endOf(this);
        return (from !== null && (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(from, tested) <= 0 && (below === null || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(tested, below) < 0));
    }
    toString() {
        return `${SIGNS[this.operator]}${this.version}`;
    }
}
/** The lowest version that the comparator admits, or null if it admits none. */
function startOf({ operator, version }) {
    if (operator === GT)
        return (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .successor */ .hG)(version);
    return operator === GTE || operator === EQ ? version : _edges_js__WEBPACK_IMPORTED_MODULE_0__/* .LOWEST */ .dL;
}
/** The lowest version that is too high for the comparator, or null if none is. */
function endOf({ operator, version }) {
    if (operator === LT)
        return version;
    return operator === LTE || operator === EQ ? (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .successor */ .hG)(version) : null;
}
function scanOperator(scanner) {
    if (scanner.take(0x3e))
        return scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT) ? GTE : GT;
    if (scanner.take(0x3c))
        return scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT) ? LTE : LT;
    return scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT) ? EQ : undefined;
}


/***/ }),

/***/ 2563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  wE: () => (/* binding */ compile),
  IZ: () => (/* binding */ detectDialect),
  $G: () => (/* binding */ forgivesBadInput),
  Dz: () => (/* binding */ isNpmText),
  RC: () => (/* binding */ parseRange),
  zo: () => (/* binding */ tryCompile),
  kD: () => (/* binding */ versionGrammar)
});

;// CONCATENATED MODULE: ./build/semver/cache.js
const CAPACITY = 1000;
const REFUSALS_BEFORE_RESET = 50 * CAPACITY;
/**
 * A full cache refuses new entries for a long while, and then starts afresh. Evicting on every miss
 * would cost more than parsing, once there are more distinct ranges than places.
 */
class BoundedCache {
    #entries = new Map();
    #refusals = 0;
    get(key) {
        return this.#entries.get(key);
    }
    offer(key, value) {
        if (this.#entries.size >= CAPACITY) {
            if (++this.#refusals < REFUSALS_BEFORE_RESET)
                return;
            this.#entries.clear();
            this.#refusals = 0;
        }
        this.#entries.set(key, value);
    }
}

// EXTERNAL MODULE: ./build/semver/clauses.js
var semver_clauses = __nccwpck_require__(1447);
// EXTERNAL MODULE: ./build/semver/comparator.js
var comparator = __nccwpck_require__(9601);
// EXTERNAL MODULE: ./build/semver/edges.js
var edges = __nccwpck_require__(6787);
// EXTERNAL MODULE: ./build/semver/errors.js
var errors = __nccwpck_require__(3778);
// EXTERNAL MODULE: ./build/semver/interval.js
var interval = __nccwpck_require__(6640);
// EXTERNAL MODULE: ./build/semver/npm-range.js
var npm_range = __nccwpck_require__(4480);
// EXTERNAL MODULE: ./build/semver/plain-range.js
var plain_range = __nccwpck_require__(1589);
// EXTERNAL MODULE: ./build/semver/scanner.js
var semver_scanner = __nccwpck_require__(3379);
// EXTERNAL MODULE: ./build/semver/version.js
var version = __nccwpck_require__(1445);
// EXTERNAL MODULE: ./build/semver/version-req.js
var version_req = __nccwpck_require__(3952);
// EXTERNAL MODULE: ./build/semver/version-set.js
var version_set = __nccwpck_require__(5848);
;// CONCATENATED MODULE: ./build/semver/dialects.js












const DIALECTS = ['npm', 'cargo', 'interval', 'plain', 'auto'];
/** One cache for each dialect and pair of flags, so that the text alone is the key. */
const caches = Array.from({ length: DIALECTS.length * 4 }, () => new BoundedCache());
/** Parses a range of any dialect into its set of versions, or throws. */
function parseRange(range, options) {
    return range instanceof version_set/* VersionSet */.Ve ? range : compile(range, options).set;
}
function compile(range, options) {
    if (typeof range !== 'string')
        return compileObject(range);
    const dialect = options?.dialect ?? 'npm';
    const flags = (options?.loose ? 1 : 0) + (options?.includePrerelease ? 2 : 0);
    const cache = caches[(dialect === 'npm' ? 0 : DIALECTS.indexOf(dialect)) * 4 + flags];
    if (!cache)
        throw (0,errors/* argumentError */.CU)('dialect', dialect, `one of ${DIALECTS.join(', ')}`);
    let compiled = cache.get(range);
    if (!compiled) {
        compiled = dialect === 'auto' ? compileAuto(range, options) : compileText(range, dialect, options);
        cache.offer(range, compiled);
    }
    return compiled;
}
function tryCompile(range, options) {
    try {
        return compile(range, options);
    }
    catch (error) {
        const badDialect = options?.dialect !== undefined && !DIALECTS.includes(options.dialect);
        if (error instanceof errors/* SemVerError */.tS && !badDialect)
            return null;
        throw error;
    }
}
/** npm answers bad input with false or null. The other systems raise an error. */
function forgivesBadInput(options) {
    return options?.dialect === undefined || options.dialect === 'npm';
}
/** Whether the range is text that will be read as npm's. */
function isNpmText(range, options) {
    if (typeof range !== 'string')
        return false;
    return options?.dialect === 'auto' ? detectDialect(range).dialect === 'npm' : forgivesBadInput(options);
}
function versionGrammar(options) {
    return forgivesBadInput(options) || options?.dialect === 'auto' || options?.loose
        ? (0,version/* grammarOf */.Le)(options)
        : 'strict';
}
/** The dialect that `auto` chooses, and the text less its prefix. */
function detectDialect(range) {
    const [prefix, named] = /^\s*(npm|cargo|interval|plain):/.exec(range) ?? [];
    if (prefix)
        return { dialect: named, text: range.slice(prefix.length).trim() };
    return { dialect: /[[\]()]/.test(range) ? 'interval' : range.includes(',') ? 'cargo' : 'npm', text: range };
}
function compileAuto(range, options) {
    semver_scanner/* Scanner */.Lp.forRange(range).throwIfFaulty('range', 'INVALID_RANGE');
    const mark = range.indexOf(version_set/* PRERELEASES_MARK */.wz);
    if (mark >= 0) {
        const { releases } = compileText(range.slice(0, mark), 'npm', undefined).set;
        const { prereleases } = plain_range/* Range */.Q.parse(range.slice(mark + version_set/* PRERELEASES_MARK */.wz.length).trim()).compiled.set;
        return compileObject(new version_set/* VersionSet */.Ve(releases, prereleases));
    }
    const { dialect, text } = detectDialect(range);
    if (dialect !== 'interval')
        return compileText(text, dialect, options);
    return (0,semver_clauses/* compileClauses */.Q)((0,interval/* parseIntervals */.e)(text, true).flatMap((interval) => interval.compiled.clauses), 'byOrder');
}
function compileText(text, dialect, options) {
    if (dialect === 'cargo')
        return version_req/* VersionReq */.l.parse(text).compiled;
    if (dialect === 'interval')
        return interval/* Interval */.I.parse(text).compiled;
    if (dialect === 'plain')
        return plain_range/* Range */.Q.parse(text).compiled;
    const scanner = semver_scanner/* Scanner */.Lp.forRange(text);
    const includePrerelease = Boolean(options?.includePrerelease);
    const clauses = new npm_range/* NpmRangeParser */.G(scanner, Boolean(options?.loose), includePrerelease).parse();
    scanner.throwIfFaulty('range', 'INVALID_RANGE');
    return (0,semver_clauses/* compileClauses */.Q)(clauses, includePrerelease ? 'byOrder' : 'named');
}
function compileObject(range) {
    if (range instanceof plain_range/* Range */.Q || range instanceof version_req/* VersionReq */.l || range instanceof interval/* Interval */.I) {
        return range.compiled;
    }
    if (!(range instanceof version_set/* VersionSet */.Ve))
        throw (0,errors/* argumentError */.CU)('range', range, 'a string or a parsed range');
    const clauses = [...(0,edges/* stretchesOf */.TM)(range.releases), ...(0,edges/* stretchesOf */.TM)(range.prereleases)].map(([from, below]) => [
        new comparator/* Comparator */.fH(comparator/* GTE */.nv, from),
        ...(below ? [new comparator/* Comparator */.fH(comparator.LT, below)] : []),
    ]);
    return { clauses, set: range };
}


/***/ }),

/***/ 6787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ releaseEdges),
/* harmony export */   Et: () => (/* binding */ floorOf),
/* harmony export */   G1: () => (/* binding */ above),
/* harmony export */   MJ: () => (/* binding */ countUpTo),
/* harmony export */   TM: () => (/* binding */ stretchesOf),
/* harmony export */   dL: () => (/* binding */ LOWEST),
/* harmony export */   hG: () => (/* binding */ successor),
/* harmony export */   kg: () => (/* binding */ combine),
/* harmony export */   lg: () => (/* binding */ aboveCaret),
/* harmony export */   lz: () => (/* binding */ prereleaseEdges)
/* harmony export */ });
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6313);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1445);


const LOWEST_IDENTIFIERS = Object.freeze(['0']);
const MAX = Number.MAX_SAFE_INTEGER;
/** `X.Y.Z-0`, the lowest version with these numbers. */
function floorOf(major, minor, patch) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .fT)(major, minor, patch, LOWEST_IDENTIFIERS);
}
const LOWEST = floorOf(0, 0, 0);
/** The lowest version above all that start with these numbers, or null if there is none. */
function above(major, minor, patch) {
    if (minor !== undefined && patch !== undefined && patch < MAX)
        return floorOf(major, minor, patch + 1);
    if (minor !== undefined && minor < MAX)
        return floorOf(major, minor + 1, 0);
    return major < MAX ? floorOf(major + 1, 0, 0) : null;
}
/** The end of a caret range: above all versions that share the first number that is not 0. */
function aboveCaret(major, minor, patch) {
    if (major > 0)
        return above(major);
    return minor === 0 ? above(major, minor, patch) : above(major, minor);
}
/** The very next version. It lets every bound be written as "from" or "below". */
function successor({ major, minor, patch, prerelease }) {
    if (prerelease.length === 0)
        return above(major, minor, patch);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .fT)(major, minor, patch, [...prerelease, '0']);
}
function releaseEdges(from, below) {
    return stretch(firstRelease(from), below && firstRelease(below));
}
function prereleaseEdges(from, below) {
    return stretch(firstPrerelease(from), below && firstPrerelease(below));
}
function firstRelease(from) {
    const bare = from.prerelease.length === 0 && from.build.length === 0;
    return bare ? from : new _version_js__WEBPACK_IMPORTED_MODULE_1__/* .Version */ .Rx(from.major, from.minor, from.patch);
}
function firstPrerelease(from) {
    if (from.prerelease.length === 0)
        return successor(from);
    return from.build.length === 0 ? from : (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .fT)(from.major, from.minor, from.patch, from.prerelease);
}
function stretch(from, below) {
    if (from === null)
        return [];
    if (below === null)
        return [from];
    return (0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byPrecedence */ .mc)(from, below) < 0 ? [from, below] : [];
}
/** How many edges lie at or below the version. An odd count means that it is inside. */
function countUpTo(edges, version) {
    let low = 0;
    let high = edges.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byPrecedence */ .mc)(edges[middle], version) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Sweeps both lists once, and keeps the stretches for which `keep` holds. */
function combine(a, b, keep) {
    const edges = [];
    let passedA = 0;
    let passedB = 0;
    while (passedA < a.length || passedB < b.length) {
        const nextA = a[passedA];
        const nextB = b[passedB];
        const order = nextA && nextB ? (0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byPrecedence */ .mc)(nextA, nextB) : nextA ? -1 : 1;
        if (order <= 0)
            passedA++;
        if (order >= 0)
            passedB++;
        if (keep(passedA % 2 === 1, passedB % 2 === 1) !== (edges.length % 2 === 1)) {
            edges.push((order <= 0 ? nextA : nextB));
        }
    }
    return edges;
}
function stretchesOf(edges) {
    return edges.flatMap((edge, at) => (at % 2 === 0 ? [[edge, edges[at + 1]]] : []));
}


/***/ }),

/***/ 3778:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CU: () => (/* binding */ argumentError),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   tS: () => (/* binding */ SemVerError)
/* harmony export */ });
/** The only error that the library throws. Faults in a text come with `kind`, `position` and `expected`. */
class SemVerError extends Error {
    name = 'SemVerError';
    code;
    kind;
    /** Counted from 0. */
    position;
    expected;
    constructor(message, code, fault) {
        super(message);
        this.code = code;
        this.kind = fault?.kind;
        this.position = fault?.position;
        this.expected = fault?.expected;
    }
}
function syntaxError(noun, code, text, fault) {
    return new SemVerError(`Invalid ${noun} ${show(text)}: expected ${fault.expected} at position ${fault.position}`, code, fault);
}
function argumentError(name, value, expected) {
    return new SemVerError(`Invalid ${name} ${show(value)}: expected ${expected}`, 'INVALID_ARGUMENT');
}
function show(value) {
    if (typeof value === 'string')
        return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
    return typeof value === 'object' && value !== null ? '(an object)' : String(value);
}


/***/ }),

/***/ 6640:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Interval),
/* harmony export */   e: () => (/* binding */ parseIntervals)
/* harmony export */ });
/* harmony import */ var _clauses_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1447);
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9601);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** A range in the `interval` dialect, such as `[1.2, 2)`, judged by order alone. */
class Interval {
    /** Null where the interval has no bound. */
    start;
    end;
    #compiled;
    constructor(start = null, end = null) {
        this.start = start && { version: (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(start.version, 'strict'), inclusive: start.inclusive };
        this.end = end && { version: (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(end.version, 'strict'), inclusive: end.inclusive };
        const clause = [
            ...(start ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(start.inclusive ? _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .GTE */ .nv : _comparator_js__WEBPACK_IMPORTED_MODULE_1__.GT, start.version)] : []),
            ...(end ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(end.inclusive ? _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .LTE */ .Gu : _comparator_js__WEBPACK_IMPORTED_MODULE_1__.LT, end.version)] : []),
        ];
        this.#compiled = (0,_clauses_js__WEBPACK_IMPORTED_MODULE_0__/* .compileClauses */ .Q)([clause], 'byOrder');
    }
    static parse(text) {
        return parseIntervals(text, false)[0];
    }
    /** The interval that holds this version alone. */
    static from(version) {
        return new Interval({ version, inclusive: true }, { version, inclusive: true });
    }
    /** @internal */
    get compiled() {
        return this.#compiled;
    }
    contains(version) {
        return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(this.#compiled.set, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, 'strict'));
    }
    isEmpty() {
        return this.#compiled.set.isEmpty();
    }
    toString() {
        const { start, end } = this;
        const open = start?.inclusive === false ? '(' : '[';
        const close = end?.inclusive === false ? ')' : ']';
        return `${open}${start?.version ?? ''}, ${end?.version ?? ''}${close}`;
    }
}
/** Maven adds `[17,)`, `[1.2]` and lists such as `[1,2),[3,4)`. */
function parseIntervals(text, maven) {
    const scanner = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .Scanner */ .Lp.forRange(text);
    const intervals = [];
    while (!scanner.fault) {
        intervals.push(scanInterval(scanner, maven));
        scanner.skipSpace();
        if (!(maven && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMA */ .KE)))
            break;
    }
    if (!scanner.atEnd)
        scanner.fail('the end of the interval');
    scanner.throwIfFaulty('interval', 'INVALID_RANGE');
    return intervals;
}
function scanInterval(scanner, maven) {
    scanner.skipSpace();
    const opening = scanner.position;
    const fromInclusive = scanner.takeChar('[');
    if (!fromInclusive && !scanner.takeChar('('))
        scanner.fail('"[" or "("');
    const from = scanEnd(scanner);
    if (maven && from && fromInclusive && scanner.takeChar(']'))
        return Interval.from(from);
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMA */ .KE))
        scanner.fail(from ? 'a comma' : 'a version or a comma');
    const to = scanEnd(scanner);
    const closing = scanner.position;
    const toInclusive = scanner.takeChar(']');
    if (!toInclusive && !scanner.takeChar(')'))
        scanner.fail('"]" or ")"');
    if (!maven && !from && !fromInclusive) {
        scanner.fail('"[" where there is no bound', 'unexpectedChar', opening);
    }
    if (!maven && !to && !toInclusive)
        scanner.fail('"]" where there is no bound', 'unexpectedChar', closing);
    return new Interval(from && { version: from, inclusive: fromInclusive }, to && { version: to, inclusive: toInclusive });
}
function scanEnd(scanner) {
    scanner.skipSpace();
    const version = (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isDigit */ .yp)(scanner.peek()) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .scanPadded */ .cA)(scanner) : null;
    scanner.skipSpace();
    return version;
}


/***/ }),

/***/ 5621:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ mismatch)
/* harmony export */ });
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2563);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** Why the range does not admit the version, or null if it does. */
function mismatch(version, range, options) {
    const set = (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(range, options);
    const parsed = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .versionGrammar */ .kD)(options));
    if ((0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(set, parsed))
        return null;
    if (set.isEmpty())
        return { reason: 'empty', bound: null, message: 'the range admits no version' };
    const sharesNumbers = (edge) => (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byNumbers */ .E0)(edge, parsed) === 0;
    if (set.releases.length === 0 || (parsed.isPrerelease && set.prereleases.some(sharesNumbers))) {
        return missedBound(set.prereleases, parsed);
    }
    const { major, minor, patch, release } = parsed;
    if (!parsed.isPrerelease || !set.releases.some(sharesNumbers)) {
        if (!(0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(set, release))
            return missedBound(set.releases, parsed);
        const message = `${parsed} is a prerelease, and the range admits none of ${release}`;
        return { reason: 'prerelease', bound: null, message };
    }
    // The range starts or ends at this very release.
    return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(set, release) ? below(release, parsed) : above((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor, patch), parsed);
}
function missedBound(edges, version) {
    const passed = (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .countUpTo */ .MJ)(edges, version);
    const [previous, next] = [edges[passed - 1], edges[passed]];
    // Between two stretches, the bound with the version's own numbers says most.
    const startsLater = next && (!previous || (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byNumbers */ .E0)(next, version) === 0);
    return startsLater ? below(next, version) : above(previous, version);
}
function below(start, version) {
    return { reason: 'below', bound: `>=${start}`, message: `${version} is not >=${start}` };
}
function above(end, version) {
    return { reason: 'above', bound: `<${end}`, message: `${version} is not <${end}` };
}


/***/ }),

/***/ 4480:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ printNpmRange),
/* harmony export */   G: () => (/* binding */ NpmRangeParser)
/* harmony export */ });
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9601);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1445);





const NOTHING = new _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT, _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL);
const ZERO = new _version_js__WEBPACK_IMPORTED_MODULE_4__/* .Version */ .Rx(0, 0, 0);
/** Reads an npm range into plain bounds, as node-semver does. Faults are left on the scanner. */
class NpmRangeParser {
    constructor(scanner, loose, includePrerelease) {
        this.scanner = scanner;
        this.loose = loose;
        this.includePrerelease = includePrerelease;
        this.bounds = [];
    }
    parse() {
        const { scanner } = this;
        const clauses = [];
        while (!scanner.fault) {
            if (this.alternative())
                clauses.push(this.bounds.some(isNothing) ? [NOTHING] : this.bounds);
            if (scanner.atEnd)
                break;
            scanner.position += 2;
            this.bounds = [];
        }
        if (clauses.length === 0)
            scanner.fail('a version or a range', 'unexpectedChar', 0);
        if (clauses.length <= 1)
            return clauses;
        if (clauses.some((clause) => clause.length === 0))
            return [[]];
        const possible = clauses.filter((clause) => clause[0] !== NOTHING);
        return possible.length > 0 ? possible : [[NOTHING]];
    }
    /** Reads up to `||`. It is false if loose reading had to drop every word. */
    alternative() {
        const { scanner } = this;
        scanner.skipSpace();
        let kept = this.atEndOfAlternative();
        for (let first = true; !scanner.fault && !this.atEndOfAlternative(); first = false) {
            const boundsBefore = this.bounds.length;
            this.term(first);
            if (!this.atEndOfWord())
                scanner.fail('a space, "||" or the end of the range');
            if (!scanner.fault)
                kept = true;
            else if (this.loose)
                this.dropWord(boundsBefore);
            scanner.skipSpace();
        }
        return kept;
    }
    dropWord(boundsBefore) {
        const { scanner } = this;
        if (scanner.fault?.kind === 'overflow' || scanner.fault?.kind === 'tooLong')
            return;
        scanner.fault = undefined;
        this.bounds.length = boundsBefore;
        while (!this.atEndOfWord())
            scanner.position++;
    }
    atEndOfAlternative() {
        const { scanner } = this;
        return scanner.atEnd || (scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .BAR */ .Sl && scanner.peek(1) === _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .BAR */ .Sl);
    }
    atEndOfWord() {
        return this.atEndOfAlternative() || (0,_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .isSpace */ .xC)(this.scanner.peek());
    }
    term(first) {
        const { scanner } = this;
        const start = scanner.position;
        const caret = scanner.take(0x5e);
        if (caret || scanner.take(0x7e)) {
            if (!caret)
                scanner.take(0x3e);
            const version = this.partial();
            if (version.major === undefined)
                return;
            this.addFrom(version);
            const { major, minor, patch } = version;
            this.addBelow(caret ? (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .aboveCaret */ .lg)(major, minor, patch) : (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(major, minor));
            return;
        }
        const operator = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .scanOperator */ .An)(scanner);
        const version = this.partial();
        const hyphenated = first && (operator === undefined || operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.EQ) && this.hyphenRange(version);
        if (hyphenated)
            return;
        if (version.irregular)
            scanner.fail('a version such as 1.2.3 or 1.2.x', 'unexpectedChar', start);
        else
            this.addComparison(operator ?? _comparator_js__WEBPACK_IMPORTED_MODULE_0__.EQ, version);
    }
    /** `A - B` must fill its alternative. If it does not, the scanner is put back. */
    hyphenRange(from) {
        const { scanner, includePrerelease } = this;
        const start = scanner.position;
        scanner.skipSpace();
        if (!scanner.fault && scanner.position > start && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .HYPHEN */ .jx) && (0,_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .isSpace */ .xC)(scanner.peek())) {
            const to = this.partial();
            scanner.skipSpace();
            if (!scanner.fault && this.atEndOfAlternative()) {
                if (from.major !== undefined)
                    this.addFrom(from, includePrerelease);
                if (includePrerelease && to.major !== undefined && to.prerelease.length === 0) {
                    this.addBelow((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(to.major, to.minor, to.patch));
                }
                else {
                    this.addComparison(_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .LTE */ .Gu, to);
                }
                return true;
            }
            if (this.loose)
                scanner.fault = undefined;
        }
        scanner.position = start;
        return false;
    }
    addComparison(operator, { major, minor, patch, prerelease }) {
        if (major === undefined) {
            if (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.GT || operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT)
                this.bounds.push(NOTHING);
        }
        else if (minor !== undefined && patch !== undefined) {
            this.add(operator, (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(major, minor, patch, prerelease));
        }
        else if (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT) {
            this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor ?? 0, 0));
        }
        else if (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.GT) {
            const next = this.existing((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(major, minor));
            this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv, this.includePrerelease ? next : next.release);
        }
        else {
            if (operator !== _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .LTE */ .Gu)
                this.addFrom({ major, minor, patch, prerelease, irregular: false });
            if (operator !== _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv)
                this.addBelow((0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .above */ .G1)(major, minor));
        }
    }
    addFrom({ major = 0, minor = 0, patch, prerelease }, fromFloor = this.includePrerelease && patch === undefined) {
        const lowest = fromFloor && prerelease.length === 0;
        this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv, lowest ? (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .floorOf */ .Et)(major, minor, patch ?? 0) : (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(major, minor, patch ?? 0, prerelease));
    }
    addBelow(version) {
        this.add(_comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT, this.existing(version));
    }
    existing(version) {
        if (version === null)
            this.scanner.fail(`a number below ${Number.MAX_SAFE_INTEGER}`, 'overflow');
        return version ?? _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL;
    }
    add(operator, version) {
        const boundless = operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .GTE */ .nv && (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(version, this.includePrerelease ? _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL : ZERO) === 0;
        if (!boundless)
            this.bounds.push(new _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .Comparator */ .fH(operator, version));
    }
    partial() {
        const { scanner, loose } = this;
        scanner.skipSpace();
        const lead = scanner.position;
        let equalSigns = 0;
        for (;; scanner.position++) {
            if (scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .EQUALS */ .UT)
                equalSigns++;
            else if (scanner.peek() !== _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .LETTER_V */ .yS)
                break;
        }
        const oddLead = equalSigns > 0 || scanner.position - lead > 1;
        if (loose && equalSigns > 0)
            scanner.skipSpace();
        const start = scanner.position;
        const major = this.part();
        const minor = scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .DOT */ .y0) ? this.part() : null;
        const patch = minor !== null && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .DOT */ .y0) ? this.part() : null;
        const prerelease = patch === null ? _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p : (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .scanPrerelease */ .On)(scanner, loose);
        scanner.limitVersion(start);
        scanner.build();
        const hasMinor = major !== undefined && typeof minor === 'number';
        const hasPatch = hasMinor && typeof patch === 'number';
        const numberAfterWildcard = (!hasMinor && typeof minor === 'number') || (minor === undefined && typeof patch === 'number');
        return {
            major,
            minor: hasMinor ? minor : undefined,
            patch: hasPatch ? patch : undefined,
            prerelease: hasPatch ? prerelease : _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p,
            irregular: numberAfterWildcard || (hasPatch && oddLead && !loose),
        };
    }
    part() {
        return this.scanner.takeWildcard() ? undefined : this.scanner.number(this.loose);
    }
}
function isNothing({ operator, version }) {
    return operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.LT && (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byPrecedence */ .mc)(version, _edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL) === 0;
}
/** The normal form that node-semver's `validRange` gives. */
function printNpmRange(clauses) {
    const print = ({ operator, version }) => (operator === _comparator_js__WEBPACK_IMPORTED_MODULE_0__.EQ ? '' : _comparator_js__WEBPACK_IMPORTED_MODULE_0__/* .SIGNS */ .B2[operator]) + version.version;
    return clauses.map((clause) => [...new Set(clause.map(print))].join(' ')).join('||') || '*';
}


/***/ }),

/***/ 6313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BI: () => (/* binding */ byPrecedenceThenBuild),
/* harmony export */   E0: () => (/* binding */ byNumbers),
/* harmony export */   kf: () => (/* binding */ isNumeric),
/* harmony export */   mc: () => (/* binding */ byPrecedence)
/* harmony export */ });
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3379);

function isNumeric(identifier) {
    for (let at = 0; at < identifier.length; at++)
        if (!(0,_scanner_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigit */ .yp)(identifier.charCodeAt(at)))
            return false;
    return identifier !== '';
}
function byNumbers(a, b) {
    if (a.major !== b.major)
        return a.major < b.major ? -1 : 1;
    if (a.minor !== b.minor)
        return a.minor < b.minor ? -1 : 1;
    if (a.patch !== b.patch)
        return a.patch < b.patch ? -1 : 1;
    return 0;
}
/** SemVer 2.0.0 precedence. */
function byPrecedence(a, b) {
    const order = byNumbers(a, b);
    if (order !== 0)
        return order;
    if (a.prerelease.length === 0)
        return b.prerelease.length === 0 ? 0 : 1;
    return b.prerelease.length === 0 ? -1 : byIdentifiers(a.prerelease, b.prerelease);
}
function byPrecedenceThenBuild(a, b) {
    return byPrecedence(a, b) || byIdentifiers(a.build, b.build);
}
function byIdentifiers(a, b) {
    const shared = Math.min(a.length, b.length);
    for (let at = 0; at < shared; at++) {
        const order = byIdentifier(a[at], b[at]);
        if (order !== 0)
            return order;
    }
    return a.length === b.length ? 0 : a.length < b.length ? -1 : 1;
}
function byIdentifier(a, b) {
    if (a === b)
        return 0;
    const numeric = isNumeric(a);
    if (numeric !== isNumeric(b))
        return numeric ? -1 : 1;
    if (!numeric || a.length === b.length)
        return a < b ? -1 : 1;
    if (a[0] !== '0' && b[0] !== '0')
        return a.length < b.length ? -1 : 1;
    // Build numbers may have leading zeros and any size, so they are compared as padded text.
    return byIdentifier(a.padStart(b.length, '0'), b.padStart(a.length, '0'));
}


/***/ }),

/***/ 1589:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ Range)
/* harmony export */ });
/* harmony import */ var _clauses_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1447);
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9601);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





/** A range in the `plain` dialect: comparators and `||`, judged by order alone. */
class Range {
    comparators;
    #compiled;
    constructor(comparators = []) {
        this.comparators = comparators;
        this.#compiled = (0,_clauses_js__WEBPACK_IMPORTED_MODULE_0__/* .compileClauses */ .Q)(comparators, 'byOrder');
    }
    static parse(text) {
        const scanner = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .Scanner */ .Lp.forRange(text);
        const alternatives = [];
        while (!scanner.atEnd && !scanner.fault)
            alternatives.push(scanAlternative(scanner));
        // bare-semver reports faults in ranges under this code, and callers test for it.
        scanner.throwIfFaulty('range', 'INVALID_VERSION');
        return new Range(alternatives);
    }
    /** @internal */
    get compiled() {
        return this.#compiled;
    }
    test(version) {
        return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(this.#compiled.set, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, 'strict'));
    }
    toString() {
        return this.comparators.map((alternative) => alternative.join(' ')).join(' || ');
    }
}
function scanAlternative(scanner) {
    const comparators = [];
    do {
        const operator = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .scanOperator */ .An)(scanner);
        if (operator === undefined && comparators.length > 0)
            scanner.fail('"||", "<", ">" or "="');
        comparators.push(new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(operator ?? _comparator_js__WEBPACK_IMPORTED_MODULE_1__.EQ, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .scanPadded */ .cA)(scanner)));
        while (scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .SPACE */ .t6))
            ;
        if (scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .BAR */ .Sl && scanner.peek(1) === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .BAR */ .Sl) {
            scanner.position += 2;
            while (scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .SPACE */ .t6))
                ;
            break;
        }
    } while (!scanner.atEnd && !scanner.fault);
    return comparators;
}


/***/ }),

/***/ 3379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ NO_IDENTIFIERS),
/* harmony export */   KE: () => (/* binding */ COMMA),
/* harmony export */   Lp: () => (/* binding */ Scanner),
/* harmony export */   Sl: () => (/* binding */ BAR),
/* harmony export */   UT: () => (/* binding */ EQUALS),
/* harmony export */   WP: () => (/* binding */ isIdentifierChar),
/* harmony export */   jx: () => (/* binding */ HYPHEN),
/* harmony export */   t6: () => (/* binding */ SPACE),
/* harmony export */   wn: () => (/* binding */ TAB),
/* harmony export */   xC: () => (/* binding */ isSpace),
/* harmony export */   y0: () => (/* binding */ DOT),
/* harmony export */   yS: () => (/* binding */ LETTER_V),
/* harmony export */   yp: () => (/* binding */ isDigit),
/* harmony export */   ze: () => (/* binding */ MAX_VERSION_LENGTH)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3778);

const MAX_VERSION_LENGTH = 256;
const MAX_RANGE_LENGTH = 4096;
const NO_IDENTIFIERS = Object.freeze([]);
const DOT = 0x2e;
const HYPHEN = 0x2d;
const PLUS = 0x2b;
const COMMA = 0x2c;
const EQUALS = 0x3d;
const LETTER_V = 0x76;
const BAR = 0x7c;
const SPACE = 0x20;
const TAB = 0x09;
const ZERO = 0x30;
const END = -1;
function isDigit(code) {
    return code >= ZERO && code <= ZERO + 9;
}
function isIdentifierChar(code) {
    const lowerCase = code | 0x20;
    return (lowerCase >= 0x61 && lowerCase <= 0x7a) || isDigit(code) || code === HYPHEN;
}
function isSpace(code) {
    if (code < 0x80)
        return code === SPACE || (code >= TAB && code <= 0x0d);
    return /\s/.test(String.fromCharCode(code));
}
/**
 * The tokens that all dialects share. The first fault is kept and reading goes on harmlessly,
 * so callers that answer bad input with null never pay for an exception.
 */
class Scanner {
    constructor(text) {
        this.restart(text);
    }
    restart(text) {
        this.text = text;
        this.position = 0;
        this.fault = undefined;
        return this;
    }
    static forRange(text) {
        if (typeof text !== 'string')
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentError */ .CU)('range', text, 'a string');
        const scanner = new Scanner(text);
        if (isTooLongForRange(text)) {
            scanner.fail(`at most ${MAX_RANGE_LENGTH} bytes`, 'tooLong', MAX_RANGE_LENGTH);
        }
        return scanner;
    }
    get atEnd() {
        return this.position >= this.text.length;
    }
    peek(offset = 0) {
        const at = this.position + offset;
        return at < this.text.length ? this.text.charCodeAt(at) : END;
    }
    take(code) {
        if (this.peek() !== code)
            return false;
        this.position++;
        return true;
    }
    takeChar(char) {
        return this.take(char.charCodeAt(0));
    }
    takeWildcard() {
        const code = this.peek();
        if (code !== 0x2a && (code | 0x20) !== 0x78)
            return false;
        this.position++;
        return true;
    }
    skipSpace() {
        while (isSpace(this.peek()))
            this.position++;
    }
    fail(expected, kind, position = this.position) {
        this.fault ??= { kind: kind ?? (this.atEnd ? 'unexpectedEnd' : 'unexpectedChar'), position, expected };
    }
    throwIfFaulty(noun, code) {
        if (this.fault)
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxError */ .Ip)(noun, code, this.text, this.fault);
    }
    /** Reads a whole number, or notes a fault and gives 0. */
    number(loose = false) {
        const { text, position: start } = this;
        let at = start;
        let value = 0;
        for (; at < text.length; at++) {
            const digit = text.charCodeAt(at) - ZERO;
            if (digit < 0 || digit > 9)
                break;
            value = value * 10 + digit;
        }
        if (at === start)
            this.fail('a number');
        this.position = at;
        return at - start > 1 && !this.acceptsNumber(start, value, loose) ? 0 : value;
    }
    /** Reads the identifiers after `-`. Numbers among them follow the rules of `number`. */
    prerelease(loose = false) {
        return this.identifiers(loose ? 'loose' : 'strict');
    }
    /** Reads `+` and the identifiers after it, if they are there. */
    build() {
        return this.take(PLUS) ? this.identifiers('any') : NO_IDENTIFIERS;
    }
    /** Notes a fault if the version that began at `start` is longer than versions may be. */
    limitVersion(start) {
        if (this.position - start <= MAX_VERSION_LENGTH)
            return;
        this.fail(`a version of at most ${MAX_VERSION_LENGTH} characters`, 'tooLong', start + MAX_VERSION_LENGTH);
    }
    identifiers(numbers) {
        // Literals for the usual counts: an array that is pushed to reserves many times the memory.
        const first = this.identifier(numbers);
        if (!this.take(DOT))
            return [first];
        const identifiers = [first, this.identifier(numbers)];
        while (this.take(DOT))
            identifiers.push(this.identifier(numbers));
        return identifiers;
    }
    identifier(numbers) {
        const { text, position: start } = this;
        let at = start;
        let numeric = numbers !== 'any';
        let value = 0;
        for (; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (isDigit(code))
                value = value * 10 + (code - ZERO);
            else if (isIdentifierChar(code))
                numeric = false;
            else
                break;
        }
        if (at === start)
            this.fail('letters, digits or hyphens', 'emptySegment');
        this.position = at;
        const isLongNumber = numeric && at - start > 1 && this.acceptsNumber(start, value, numbers === 'loose');
        return isLongNumber ? String(value) : text.slice(start, at);
    }
    acceptsNumber(start, value, loose) {
        if (!loose && this.text.charCodeAt(start) === ZERO) {
            this.fail('a number with no leading zero', 'leadingZero', start);
        }
        else if (value > Number.MAX_SAFE_INTEGER) {
            this.fail(`a number up to ${Number.MAX_SAFE_INTEGER}`, 'overflow', start);
        }
        else {
            return true;
        }
        return false;
    }
}
function isTooLongForRange(text) {
    // A UTF-16 unit takes three bytes at most, so short texts need no encoding.
    if (text.length * 3 <= MAX_RANGE_LENGTH)
        return false;
    return text.length > MAX_RANGE_LENGTH || new TextEncoder().encode(text).length > MAX_RANGE_LENGTH;
}


/***/ }),

/***/ 4544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ intersection),
/* harmony export */   HY: () => (/* binding */ intersects),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   LE: () => (/* binding */ subset),
/* harmony export */   Xu: () => (/* binding */ counterexample),
/* harmony export */   Yt: () => (/* binding */ gtr),
/* harmony export */   iv: () => (/* binding */ difference),
/* harmony export */   pu: () => (/* binding */ ltr),
/* harmony export */   qY: () => (/* binding */ outside)
/* harmony export */ });
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2563);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6787);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3778);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5848);





function union(a, b, options) {
    return (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, options).union((0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(b, options));
}
function intersection(a, b, options) {
    return (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, options).intersection((0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(b, options));
}
function difference(a, b, options) {
    return (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, options).difference((0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(b, options));
}
function intersects(a, b, options) {
    if (b === undefined || b?.constructor === Object)
        return !(0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRange */ .RC)(a, b).isEmpty();
    return !intersection(a, b, options).isEmpty();
}
function subset(inner, outer, options) {
    return difference(inner, outer, options).isEmpty();
}
/** A version in `inner` but not in `outer`, a release if there is one. Null if `subset` holds. */
function counterexample(inner, outer, options) {
    const { releases, prereleases } = difference(inner, outer, options);
    return releases[0] ?? prereleases[0] ?? null;
}
/** Whether the version lies above (`>`) or below (`<`) every version of the range. */
function outside(version, range, direction, options) {
    if (direction !== '>' && direction !== '<')
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .argumentError */ .CU)('direction', direction, '">" or "<"');
    const parsed = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(version, (0,_dialects_js__WEBPACK_IMPORTED_MODULE_0__/* .versionGrammar */ .kD)(options));
    const otherSide = direction === '>' ? (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(parsed, null) : (0,_version_set_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .LOWEST */ .dL, (0,_edges_js__WEBPACK_IMPORTED_MODULE_1__/* .successor */ .hG)(parsed));
    return intersection(range, otherSide, options).isEmpty();
}
function gtr(version, range, options) {
    return outside(version, range, '>', options);
}
function ltr(version, range, options) {
    return outside(version, range, '<', options);
}


/***/ }),

/***/ 3952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ VersionReq)
/* harmony export */ });
/* harmony import */ var _clauses_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1447);
/* harmony import */ var _comparator_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9601);
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6787);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3379);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1445);
/* harmony import */ var _version_set_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5848);






/** A range in the `cargo` dialect: comparators, joined by commas, that must all hold. */
class VersionReq {
    /** `*`: every release, and no prerelease. */
    static STAR = new VersionReq();
    comparators;
    #compiled;
    constructor(comparators = []) {
        this.comparators = [...comparators];
        const clause = this.comparators.flatMap(boundsOf);
        const barred = (0,_version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .unionOf */ .Z6)(this.comparators.map(barredPrereleases));
        this.#compiled = { clauses: [clause], set: (0,_clauses_js__WEBPACK_IMPORTED_MODULE_0__/* .clauseSet */ .w)(clause, 'named').difference(barred) };
    }
    static parse(text) {
        const scanner = _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .Scanner */ .Lp.forRange(text);
        const comparators = scanner.fault ? [] : scanRequirement(scanner);
        scanner.throwIfFaulty('Cargo requirement', 'INVALID_RANGE');
        return new VersionReq(comparators);
    }
    /** @internal */
    get compiled() {
        return this.#compiled;
    }
    matches(version) {
        return (0,_version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .holds */ .v9)(this.#compiled.set, (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .requireVersion */ .eU)(version, 'strict'));
    }
    toString() {
        return this.comparators.map(print).join(', ') || '*';
    }
}
function print({ op, major, minor, patch, prerelease }) {
    const numbers = [major, minor, patch].filter((part) => part !== null).join('.');
    if (op === '*')
        return `${numbers}.*`;
    return op + numbers + (prerelease.length > 0 ? `-${prerelease.join('.')}` : '');
}
function skipBlanks(scanner) {
    while (scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .SPACE */ .t6) || scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .TAB */ .wn))
        ;
}
function scanRequirement(scanner) {
    const comparators = [];
    do {
        skipBlanks(scanner);
        const start = scanner.position;
        if (scanner.takeWildcard()) {
            skipBlanks(scanner);
            if (!scanner.atEnd && scanner.peek() !== _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMA */ .KE) {
                scanner.fail('nothing after "*"', 'unexpectedAfterWildcard');
            }
            if (!scanner.atEnd || comparators.length > 0) {
                scanner.fail('"*" to stand alone', 'wildcardNotAlone', start);
            }
            return [];
        }
        comparators.push(scanComparator(scanner));
        skipBlanks(scanner);
    } while (!scanner.fault && scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMA */ .KE));
    if (!scanner.atEnd)
        scanner.fail('a comma or the end of the requirement', 'expectedComma');
    return comparators;
}
function scanComparator(scanner) {
    const operator = (0,_comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .scanOperator */ .An)(scanner);
    const written = operator ? _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNS */ .B2[operator] : ['~', '^'].find((sign) => scanner.takeChar(sign));
    skipBlanks(scanner);
    const start = scanner.position;
    let wildcard = false;
    const nextPart = () => {
        if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .DOT */ .y0))
            return null;
        if (scanner.takeWildcard())
            wildcard = true;
        else if (wildcard)
            scanner.fail('only wildcards after a wildcard', 'unexpectedAfterWildcard');
        else
            return scanner.number();
        return null;
    };
    const major = scanner.number();
    const minor = nextPart();
    const patch = nextPart();
    const prerelease = patch === null ? _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p : (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .scanPrerelease */ .On)(scanner, false);
    scanner.build();
    scanner.limitVersion(start);
    return { op: written ?? (wildcard ? '*' : '^'), major, minor, patch, prerelease };
}
const OPERATORS = { '=': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.EQ, '*': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.EQ, '>': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.GT, '>=': _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .GTE */ .nv, '<': _comparator_js__WEBPACK_IMPORTED_MODULE_1__.LT, '<=': _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .LTE */ .Gu };
function boundsOf({ op, major, minor, patch, prerelease }) {
    const exact = minor !== null && patch !== null ? (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(major, minor, patch, prerelease) : null;
    const floor = (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .floorOf */ .Et)(major, minor ?? 0, 0);
    // Written as "above the last release before", since `>=X.Y.0-0` would name a prerelease.
    const from = exact ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .GTE */ .nv, exact)] : startingAt(floor);
    const end = (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .above */ .G1)(major, minor ?? undefined);
    if (op === '^')
        return [...from, ...below((0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .aboveCaret */ .lg)(major, minor ?? undefined, patch ?? undefined))];
    if (op === '~')
        return [...from, ...below(end)];
    if (exact)
        return [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(OPERATORS[op], exact)];
    if (op === '>')
        return end ? startingAt(end) : below(_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .LOWEST */ .dL);
    if (op === '<')
        return below(floor);
    return [...(op === '<=' ? [] : from), ...(op === '>=' ? [] : below(end))];
}
function below(version) {
    return version ? [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_1__.LT, version)] : [];
}
function startingAt({ major, minor }) {
    const max = Number.MAX_SAFE_INTEGER;
    if (major === 0 && minor === 0)
        return [];
    const [lastMajor, lastMinor] = minor > 0 ? [major, minor - 1] : [major - 1, max];
    return [new _comparator_js__WEBPACK_IMPORTED_MODULE_1__/* .Comparator */ .fH(_comparator_js__WEBPACK_IMPORTED_MODULE_1__.GT, (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .fT)(lastMajor, lastMinor, max, _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_IDENTIFIERS */ .$p))];
}
/** Where Cargo parts from npm: `=1.2`, `>=1.2`, `<=1.2` and `~1.2` match no prerelease within 1.2. */
function barredPrereleases({ op, major, minor, patch }) {
    if (patch !== null || op === '^')
        return _version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .VersionSet */ .Ve.EMPTY;
    return new _version_set_js__WEBPACK_IMPORTED_MODULE_5__/* .VersionSet */ .Ve([], (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .prereleaseEdges */ .lz)((0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .floorOf */ .Et)(major, minor ?? 0, 0), (0,_edges_js__WEBPACK_IMPORTED_MODULE_2__/* .above */ .G1)(major, minor ?? undefined)));
}


/***/ }),

/***/ 5848:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   Ve: () => (/* binding */ VersionSet),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   wz: () => (/* binding */ PRERELEASES_MARK)
/* harmony export */ });
/* harmony import */ var _edges_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6787);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6313);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1445);



const either = (a, b) => a || b;
const both = (a, b) => a && b;
const onlyFirst = (a, b) => a && !b;
/**
 * The versions that a range admits, whatever its dialect. Releases and prereleases are kept apart,
 * because dialects differ only in which prereleases they admit. Each set has exactly one form.
 */
class VersionSet {
    /** @internal */
    constructor(releases = [], prereleases = []) {
        this.releases = releases;
        this.prereleases = prereleases;
    }
    static EMPTY = new VersionSet([], []);
    static ALL = new VersionSet([_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .LOWEST */ .dL.release], [_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .LOWEST */ .dL]);
    has(version) {
        return holds(this, (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .requireVersion */ .eU)(version, 'npm'));
    }
    isEmpty() {
        return this.releases.length === 0 && this.prereleases.length === 0;
    }
    equals(other) {
        return this.difference(other).isEmpty() && other.difference(this).isEmpty();
    }
    /** The lowest version in the set. */
    min() {
        const [release] = this.releases;
        const [prerelease] = this.prereleases;
        if (release && prerelease)
            return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byPrecedence */ .mc)(release, prerelease) < 0 ? release : prerelease;
        return release ?? prerelease ?? null;
    }
    union(other) {
        return merge(this, other, either);
    }
    intersection(other) {
        return merge(this, other, both);
    }
    difference(other) {
        return merge(this, other, onlyFirst);
    }
    /** A range that the `auto` dialect reads back as this set: npm's where that can say it. */
    toString() {
        const releases = (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .stretchesOf */ .TM)(this.releases).map(printStretch);
        const prereleases = (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .stretchesOf */ .TM)(this.prereleases);
        const withinOneRelease = prereleases.map(printWithinOneRelease);
        if (withinOneRelease.every((text) => text !== undefined)) {
            // npm lets a bare `>=0.0.0` swallow the prereleases of other alternatives.
            const safe = releases[0] === '>=0.0.0' && prereleases.length > 0 ? ['0.0.0', '>0.0.0'] : releases;
            return [...safe, ...withinOneRelease].join(' || ') || '<0.0.0-0';
        }
        return `${releases.join(' || ') || '<0.0.0-0'} ${PRERELEASES_MARK} ${prereleases.map(printStretch).join(' || ')}`;
    }
    toJSON() {
        return this.toString();
    }
}
/** In a printed set, it precedes prereleases that are admitted by order alone. */
const PRERELEASES_MARK = 'and prereleases';
/** Every version from `from` up to, but without, `below`. */
function between(from, below) {
    return new VersionSet((0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseEdges */ .Ce)(from, below), (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .prereleaseEdges */ .lz)(from, below));
}
function holds(set, version) {
    return (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .countUpTo */ .MJ)(version.prerelease.length === 0 ? set.releases : set.prereleases, version) % 2 === 1;
}
/** Halving keeps the work at n log n for ranges with many alternatives. */
function unionOf(sets) {
    if (sets.length <= 1)
        return sets[0] ?? VersionSet.EMPTY;
    const middle = sets.length >> 1;
    return unionOf(sets.slice(0, middle)).union(unionOf(sets.slice(middle)));
}
function merge(a, b, keep) {
    return new VersionSet((0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .combine */ .kg)(a.releases, b.releases, keep), (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .combine */ .kg)(a.prereleases, b.prereleases, keep));
}
function printStretch([from, below]) {
    return below ? `>=${from} <${below}` : `>=${from}`;
}
function printWithinOneRelease([from, below]) {
    if (!below)
        return undefined;
    if ((0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byNumbers */ .E0)(from, below) === 0)
        return printStretch([from, below]);
    const [, endOfRelease] = (0,_edges_js__WEBPACK_IMPORTED_MODULE_0__/* .prereleaseEdges */ .lz)(from, from.release);
    return endOfRelease?.compare(below) === 0 ? printStretch([from, from.release]) : undefined;
}


/***/ }),

/***/ 1445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ tryVersion),
/* harmony export */   Le: () => (/* binding */ grammarOf),
/* harmony export */   On: () => (/* binding */ scanPrerelease),
/* harmony export */   Rx: () => (/* binding */ Version),
/* harmony export */   cA: () => (/* binding */ scanPadded),
/* harmony export */   eU: () => (/* binding */ requireVersion),
/* harmony export */   fT: () => (/* binding */ assemble)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3778);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6313);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3379);



/** Reading a version never yields or nests, so one scanner serves all and spares the collector. */
const sharedScanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .Scanner */ .Lp('');
class Version {
    constructor(major, minor, patch, options) {
        this.major = checkedPart(major);
        this.minor = checkedPart(minor);
        this.patch = checkedPart(patch);
        this.prerelease = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p;
        this.build = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p;
        if (options) {
            const checked = Version.parse(`${major}.${minor}.${patch}${suffix('-', options.prerelease)}${suffix('+', options.build)}`);
            this.prerelease = checked.prerelease;
            this.build = checked.build;
        }
    }
    /** Reads a version exactly as the specification writes it, or throws. */
    static parse(text) {
        return requireVersion(text, 'strict');
    }
    static compare(a, b) {
        return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byPrecedence */ .mc)(a, b);
    }
    /** The version without its build metadata. */
    get version() {
        return `${this.major}.${this.minor}.${this.patch}${suffix('-', this.prerelease)}`;
    }
    get isPrerelease() {
        return this.prerelease.length > 0;
    }
    /** The release that this version is, or leads to. */
    get release() {
        return new Version(this.major, this.minor, this.patch);
    }
    compare(other) {
        return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byPrecedence */ .mc)(this, requireVersion(other, 'npm'));
    }
    toString() {
        return this.version + suffix('+', this.build);
    }
    toJSON() {
        return this.toString();
    }
}
function checkedPart(part) {
    if (Number.isSafeInteger(part) && part >= 0)
        return part;
    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentError */ .CU)('version number', part, `a whole number from 0 to ${Number.MAX_SAFE_INTEGER}`);
}
function suffix(mark, identifiers) {
    return identifiers?.length ? mark + identifiers.join('.') : '';
}
/** Builds a version from identifiers that are known to be valid, without reading them again. */
function assemble(major, minor, patch, prerelease, build = _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p) {
    const version = new Version(major, minor, patch);
    version.prerelease = prerelease;
    version.build = build;
    return version;
}
function grammarOf(options) {
    return options?.loose ? 'loose' : 'npm';
}
function tryVersion(input, grammar) {
    if (typeof input !== 'string')
        return input instanceof Version ? input : null;
    return readBareRelease(input) ?? scanWhole(sharedScanner.restart(input), grammar);
}
function requireVersion(input, grammar) {
    if (input instanceof Version)
        return input;
    if (typeof input !== 'string')
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentError */ .CU)('version', input, 'a string or a Version');
    const version = tryVersion(input, grammar);
    if (!version)
        sharedScanner.throwIfFaulty('version', 'INVALID_VERSION');
    return version;
}
/** Reads a version inside a range, where missing parts are 0. */
function scanPadded(scanner) {
    const start = scanner.position;
    const major = scanner.number();
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        return new Version(major, 0, 0);
    const minor = scanner.number();
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        return new Version(major, minor, 0);
    const version = assemble(major, minor, scanner.number(), scanPrerelease(scanner, false), scanner.build());
    scanner.limitVersion(start);
    return version;
}
function scanPrerelease(scanner, loose) {
    const present = scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .HYPHEN */ .jx) || (loose && (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isIdentifierChar */ .WP)(scanner.peek()));
    return present ? scanner.prerelease(loose) : _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_IDENTIFIERS */ .$p;
}
/** Most versions are a short `X.Y.Z`, which one loop reads faster. Null leaves the text to the scanner. */
function readBareRelease(text) {
    // At this length, no number can pass the exact integers.
    if (text.length > 12)
        return null;
    let major = -1;
    let minor = -1;
    let number = -1;
    for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code >= 0x30 && code <= 0x39 && number !== 0) {
            number = (number < 0 ? 0 : number * 10) + (code - 0x30);
        }
        else if (code === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0 && number >= 0 && minor < 0) {
            if (major < 0)
                major = number;
            else
                minor = number;
            number = -1;
        }
        else {
            return null;
        }
    }
    return minor >= 0 && number >= 0 ? new Version(major, minor, number) : null;
}
function scanWhole(scanner, grammar) {
    if (scanner.text.length > _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_VERSION_LENGTH */ .ze) {
        scanner.fail(`at most ${_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_VERSION_LENGTH */ .ze} characters`, 'tooLong', _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_VERSION_LENGTH */ .ze);
        return null;
    }
    const loose = grammar === 'loose';
    if (loose) {
        while ((0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpace */ .xC)(scanner.peek()) || scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .LETTER_V */ .yS || scanner.peek() === _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .EQUALS */ .UT) {
            scanner.position++;
        }
    }
    else if (grammar === 'npm') {
        scanner.skipSpace();
        scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .LETTER_V */ .yS);
    }
    const major = scanner.number(loose);
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        scanner.fail('"." and a minor number');
    const minor = scanner.number(loose);
    if (!scanner.take(_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .DOT */ .y0))
        scanner.fail('"." and a patch number');
    const patch = scanner.number(loose);
    if (scanner.atEnd)
        return scanner.fault ? null : new Version(major, minor, patch);
    const prerelease = scanPrerelease(scanner, loose);
    const build = scanner.build();
    if (grammar !== 'strict')
        scanner.skipSpace();
    if (!scanner.atEnd)
        scanner.fail('the end of the version');
    return scanner.fault ? null : assemble(major, minor, patch, prerelease, build);
}


/***/ }),

/***/ 9529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ exec)
});

// UNUSED EXPORTS: getExecOutput

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(9163);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
