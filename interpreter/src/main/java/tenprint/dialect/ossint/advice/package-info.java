/** This dialect's rules for warnings, and its words for hints. */
package tenprint.dialect.ossint.advice;
