package tenprint.notebook;

/** The little HTML that outputs need. It sets no colour, so it suits any theme. */
final class Html {
  /** Without this, MathJax would typeset what lies between {@code A$} and {@code B$}. */
  static final String NO_MATHS = " class=\"tex2jax_ignore mathjax_ignore\"";

  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String quiet(String text) {
    return "<div" + NO_MATHS + " style=\"opacity: 0.7\"><em>" + escape(text) + "</em></div>";
  }

  static String paper(String text) {
    return quiet("Printer")
        + "<pre style=\"border: 1px dashed; padding: 1em\">"
        + escape(text)
        + "</pre>";
  }
}
