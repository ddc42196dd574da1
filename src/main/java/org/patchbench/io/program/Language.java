package org.patchbench.io.program;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.patchbench.io.program.Statement.Array;
import org.patchbench.io.program.Statement.Call;
import org.patchbench.io.program.Statement.Comment;

/** How each language spells a statement. */
enum Language {
  C("c", "  ", "/* %s */", "%s(%s);", "static const GL%s %s[] = {", "};"),
  JAVA("java", "    ", "// %s", "gl.%s(%s);", "%s[] %s = {", "};"),
  PYTHON("py", "    ", "# %s", "%s(%s)", "%2$s = array(GL%1$s, [", "])");

  final String extension;
  final String indent;
  private final String comment;
  private final String call;
  private final String arrayStart;
  private final String arrayEnd;

  Language(
      String extension,
      String indent,
      String comment,
      String call,
      String arrayStart,
      String arrayEnd) {
    this.extension = extension;
    this.indent = indent;
    this.comment = comment;
    this.call = call;
    this.arrayStart = arrayStart;
    this.arrayEnd = arrayEnd;
  }

  /** Not indented. A call's arrays are declared just before it. */
  List<String> lines(Statement statement) {
    if (statement instanceof Comment remark) {
      return List.of(String.format(comment, remark.text()));
    }
    Call made = (Call) statement;
    List<String> lines = new ArrayList<>();
    StringJoiner arguments = new StringJoiner(", ");
    for (Object argument : made.arguments()) {
      if (argument instanceof Array array) {
        declare(array, lines);
        arguments.add(this == JAVA ? array.name() + ", 0" : array.name());
      } else {
        arguments.add(literal(argument));
      }
    }
    lines.add(String.format(call, made.function(), arguments));
    return lines;
  }

  private void declare(Array array, List<String> lines) {
    String start =
        String.format(arrayStart, array.holdsFloats() ? "float" : "double", array.name());
    List<String> values = array.values().stream().map(this::literal).toList();
    if (values.size() <= array.perLine()) {
      lines.add(start + String.join(", ", values) + arrayEnd);
      return;
    }
    lines.add(start);
    for (int n = 0; n < values.size(); n += array.perLine()) {
      lines.add(
          indent
              + String.join(", ", values.subList(n, Math.min(values.size(), n + array.perLine())))
              + ",");
    }
    lines.add(arrayEnd);
  }

  /** Java's own digits read back to the same bits in all three languages. */
  private String literal(Object value) {
    String text = value.toString();
    if (value instanceof Number && text.endsWith(".0") && !text.equals("-0.0")) {
      return text.substring(0, text.length() - 2);
    }
    return value instanceof Float && this != PYTHON ? text + "f" : text;
  }
}
