package org.patchbench.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the named groups of rows, or all, and prints one table. benchmarks/run starts it. */
public final class Benchmarks {
  private interface Rows {
    void addTo(Table table) throws Exception;
  }

  private static final Map<String, Rows> GROUPS = new LinkedHashMap<>();

  static {
    GROUPS.put("teapot", GridRows::teapot);
    GROUPS.put("cores", GridRows::cores);
    GROUPS.put("orders", GridRows::orders);
    GROUPS.put("mesh", MeshRows::adaptive);
    GROUPS.put("drag", EditorRows::drag);
    GROUPS.put("pick", EditorRows::pick);
    GROUPS.put("orbit", EditorRows::orbit);
    GROUPS.put("export", MeshRows::export);
    GROUPS.put("undo", EditorRows::undo);
    GROUPS.put("info", StartRows::info);
    GROUPS.put("growth", StartRows::growth);
    GROUPS.put("picture", StartRows::picture);
  }

  private Benchmarks() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    List<String> names = args.length == 0 ? List.copyOf(GROUPS.keySet()) : List.of(args);
    if (!GROUPS.keySet().containsAll(names)) {
      System.err.println("The rows are: " + String.join(" ", GROUPS.keySet()));
      System.exit(2);
    }
    Table table = new Table();
    int status = 0;
    for (String name : names) {
      System.err.println("Measuring " + name + "...");
      try {
        GROUPS.get(name).addTo(table);
      } catch (Exception failure) {
        failure.printStackTrace();
        table.add(name, "failed: " + failure.getMessage(), "", "", false);
        status = 1;
      }
    }
    System.out.println(table);
    System.exit(status);
  }
}
