/** Web pages that run by themselves: the one-file game, and the files that go into any page. */
package tenprint.page;
