/** Runs on the JVM, during the build: it drives TeaVM, and tells it what to replace. */
package tenprint.web.build;
