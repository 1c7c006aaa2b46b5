package tenprint.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tenprint.machine.Storage;

/** Finds the files that a program's name stands for, whatever its case, drive and slashes. */
final class FileSearch {
  private static final Pattern DRIVE = Pattern.compile("(?i)^[A-D]1?:");

  /** With fewer letters before a wildcard, a name would match files that are not the program's. */
  private static final Pattern VAGUE = Pattern.compile("(^|/)[^/]?[*?]");

  private FileSearch() {}

  /** Whether a name is a device's or a directory's, such as {@code K:} or {@code D:*.*}. */
  static boolean namesNoFile(String name) {
    return path(name).contains(":") || name.matches("(?i)[KSEP]") || isVague(name);
  }

  static boolean isVague(String name) {
    return VAGUE.matcher(path(name)).find();
  }

  static List<String> find(Storage storage, String name) {
    List<String> parts = List.of(path(name).split("/", -1));
    return find(storage, "", parts).toList();
  }

  private static Stream<String> find(Storage storage, String folder, List<String> parts) {
    boolean isLast = parts.size() == 1;
    Stream<String> found =
        (isLast ? storage.names(folder) : storage.folders(folder))
            .stream()
                .filter(wildcard(parts.get(0)).asMatchPredicate())
                .map(name -> folder.isEmpty() ? name : folder + "/" + name);
    List<String> rest = parts.subList(1, parts.size());
    return isLast ? found : found.flatMap(inner -> find(storage, inner, rest));
  }

  private static String path(String name) {
    return DRIVE
        .matcher(name.strip())
        .replaceFirst("")
        .replace('\\', '/')
        .replaceFirst("^\\.?/", "");
  }

  private static Pattern wildcard(String name) {
    String regex =
        Stream.of(name.replaceAll("\\*+", "*").split(""))
            .map(sign -> sign.equals("*") ? ".*" : sign.equals("?") ? "." : Pattern.quote(sign))
            .collect(Collectors.joining());
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
