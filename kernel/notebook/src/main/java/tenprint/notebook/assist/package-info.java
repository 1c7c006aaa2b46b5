/** Help while typing: completion (Tab) and inspection (Shift-Tab). */
package tenprint.notebook.assist;
