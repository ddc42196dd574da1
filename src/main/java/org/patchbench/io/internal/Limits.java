package org.patchbench.io.internal;

import java.util.Locale;
import org.patchbench.geometry.Net;

/** What a file may ask for. Each is checked before anything of that size is allocated. */
public final class Limits {
  public static final long FILE_BYTES = 1L << 30;

  /** A pipe is held in memory, because telling its format takes more than one pass. */
  public static final int STREAM_BYTES = 1 << 29;

  public static final int SHAPES = 250_000;
  public static final int CONTROL_POINTS = 16_000_000;
  public static final int ORDER = Net.MAX_ORDER;

  /** Of every kind, in an IGES file. */
  public static final int ENTITIES = 4_000_000;

  public static final int NESTING = 64;

  /** Characters in one name, number or other word. */
  public static final int WORD = 10_000;

  private Limits() {}

  /** The reason to give for having more of something than its limit. */
  public static String exceeded(long limit, String what) {
    return String.format(Locale.ROOT, "more than the limit of %,d %s", limit, what);
  }
}
