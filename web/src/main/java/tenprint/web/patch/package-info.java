/** Methods that TeaVM's class library lacks or gets wrong, and those that differ in a browser. */
package tenprint.web.patch;
