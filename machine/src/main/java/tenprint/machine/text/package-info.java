/** Text for every machine: capitals, wording, bitmap fonts, line editing and a plain terminal. */
package tenprint.machine.text;
