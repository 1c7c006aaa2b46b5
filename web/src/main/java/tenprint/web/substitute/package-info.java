/**
 * Classes that stand in for those of the same name, which {@code build.Substitutions} lists. Each
 * has only the members that Tenprint uses.
 */
package tenprint.web.substitute;
