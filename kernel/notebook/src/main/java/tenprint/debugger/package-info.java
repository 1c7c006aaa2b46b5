/** JupyterLab's debugger for any dialect: the Debug Adapter Protocol, over an observer. */
package tenprint.debugger;
