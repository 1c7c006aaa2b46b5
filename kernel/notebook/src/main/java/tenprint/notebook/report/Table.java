package tenprint.notebook.report;

import java.util.ArrayList;
import java.util.List;
import tenprint.jupyter.Bundle;

/** Rows of text under headings, as HTML and as aligned plain text. */
final class Table {
  private final int numberColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /**
   * @param numberColumns how many of the first columns are aligned to the right
   */
  Table(int numberColumns, String... headings) {
    this.numberColumns = numberColumns;
    add(headings);
  }

  void add(String... cells) {
    rows.add(List.of(cells).stream().map(Excerpt::of).toList());
  }

  /** Adds a row whose cells are not shortened. */
  void addWhole(String... cells) {
    rows.add(List.of(cells).stream().map(Excerpt::whole).toList());
  }

  /** The table, with a remark below it unless that is empty. */
  Bundle bundle(String remark) {
    return remark.isEmpty()
        ? new Bundle(plain()).withHtml(html())
        : new Bundle(plain() + "\n" + remark).withHtml(html() + Html.quiet(remark));
  }

  private String plain() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    return String.join("\n", rows.stream().map(row -> aligned(row, widths)).toList());
  }

  private String aligned(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = row.get(column);
      String padding = " ".repeat(widths[column] - cell.length());
      line.append(column < numberColumns ? padding + cell : cell + padding).append("  ");
    }
    return line.toString().stripTrailing();
  }

  private String html() {
    StringBuilder html = new StringBuilder("<table" + Html.NO_MATHS + ">");
    html.append("<thead>").append(htmlRow(rows.get(0), "th")).append("</thead><tbody>");
    rows.stream().skip(1).forEach(row -> html.append(htmlRow(row, "td")));
    return html.append("</tbody></table>").toString();
  }

  private String htmlRow(List<String> row, String tag) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int column = 0; column < row.size(); column++) {
      String side = column < numberColumns ? "right" : "left";
      html.append("<" + tag + " style=\"text-align: " + side + "; white-space: pre-wrap\">");
      html.append(Html.escape(row.get(column))).append("</" + tag + ">");
    }
    return html.append("</tr>").toString();
  }
}
