/**
 * The kernel as a Web Worker runs it, once TeaVM has compiled it to WebAssembly. {@link
 * tenprint.web.Worker} answers the requests that {@code ts/engine} passes on.
 */
package tenprint.web;
