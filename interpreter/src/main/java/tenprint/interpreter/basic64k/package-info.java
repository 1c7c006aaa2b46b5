/** 64K BASIC, the four-typed language that runs the classic book listings. */
package tenprint.interpreter.basic64k;
