package tenprint.notebook.report;

/** The little HTML that outputs need. It sets no colour, so it suits any theme. */
public final class Html {
  /** Without this, MathJax would typeset what lies between {@code A$} and {@code B$}. */
  static final String NO_MATHS = " class=\"tex2jax_ignore mathjax_ignore\"";

  /**
   * A style that puts its cell's printed text in a box, scrolled to the end. It is for JupyterLab
   * without the extension, and for nbconvert's pages.
   */
  static final String SCROLL_CELLS_TEXT =
      """
      <style class="tenprint-scroll">
      .jp-OutputArea:has(.tenprint-scroll) .jp-RenderedText:not(.tenprint-flood) {
        display: flex; flex-direction: column-reverse; max-height: 24em; overflow-y: auto;
      }
      .jp-OutputArea:has(.tenprint-scroll) .jp-RenderedText > pre { flex: none; }
      </style>""";

  private Html() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String quiet(String text) {
    return "<div" + NO_MATHS + " style=\"opacity: 0.7\"><em>" + escape(text) + "</em></div>";
  }

  public static String paper(String text) {
    return quiet("Printer")
        + "<pre style=\"border: 1px dashed; padding: 1em\">"
        + escape(text)
        + "</pre>";
  }
}
