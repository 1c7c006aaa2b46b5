/** The rules behind the warnings. Each dialect picks those that hold on its machine. */
package tenprint.engine.advice.rules;
