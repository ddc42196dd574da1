package org.patchbench.benchmarks;

import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.patchbench.io.Formats;

/** The rows on whole processes, from their start. */
final class StartRows {
  private static final String LAUNCHER = "./patchbench";
  private static final String EDITOR_OPTIONS = "@installer/editor.options";

  /** Time for the launcher to archive a command's classes, which it does in the background. */
  private static final int ARCHIVING_MILLIS = 4000;

  /** More than a window shows before its lit, textured surface is drawn. */
  private static final int PICTURE_COLORS = 64;

  private StartRows() {}

  static void info(Table table) throws Exception {
    Program launched = new Program(LAUNCHER, "info", Teapots.file());
    Program plain = new Program(Program.JAVA, "-jar", Program.JAR, "info", Teapots.file());
    Program bare = new Program(Program.JAVA, "-jar", jar(BareJvm.class, ""));
    letArchive(launched::seconds);
    Check.that(launched.output().equals(plain.output()), "the launcher changes what info prints");
    double[] times = Program.medians(15, List.of(launched::seconds, plain::seconds, bare::seconds));
    table.atMost(
        "info on the teapot, ./patchbench",
        Table.times(times[0], "bare JVM", times[2]),
        times[0] / times[2],
        5);
    table.note("- with plain java -jar", Table.time(times[1]), times[1] / times[2]);
  }

  static void growth(Table table) throws Exception {
    double[] times = Program.medians(3, List.of(infoOn(100_000)::seconds, infoOn(20_000)::seconds));
    table.atMost(
        "info on 100,000 patches",
        Table.times(times[0], "on 20,000", times[1]),
        times[0] / times[1],
        5);
  }

  private static Program infoOn(int patches) throws IOException {
    Path file = Program.SCRATCH.resolve(patches + ".bpt");
    Formats.write(Teapots.stack(patches), file);
    return new Program(LAUNCHER, "info", file);
  }

  /** The empty window gets the launcher's flags, with an archive of its own classes. */
  static void picture(Table table) throws Exception {
    Path jar = jar(EmptyWindow.class, "../../patchbench.jar");
    Path classes = Program.SCRATCH.resolve("empty.classes");
    String archive = "-XX:SharedArchiveFile=" + Program.SCRATCH.resolve("empty.jsa");
    emptyWindow("-XX:DumpLoadedClassList=" + classes, "-jar", jar).call();
    new Program(
            Program.JAVA, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive, "-cp", jar)
        .output();
    letArchive(editor(LAUNCHER));
    double[] times =
        Program.medians(
            7,
            List.of(
                editor(LAUNCHER),
                emptyWindow(EDITOR_OPTIONS, archive, "-jar", jar),
                editor(Program.JAVA, "-jar", Program.JAR),
                emptyWindow("-jar", jar)));
    table.atMost(
        "First picture, ./patchbench",
        Table.times(times[0], "empty window", times[1]),
        times[0] / times[1],
        1.5);
    table.note(
        "- both with plain java -jar",
        Table.times(times[2], "empty window", times[3]),
        times[2] / times[3]);
  }

  private static void letArchive(Callable<Double> start) throws Exception {
    start.call();
    start.call();
    Thread.sleep(ARCHIVING_MILLIS);
  }

  private static Callable<Double> editor(Object... words) {
    return () ->
        secondsUntil(
            new Program(words), row -> Arrays.stream(row).distinct().count() >= PICTURE_COLORS);
  }

  private static Callable<Double> emptyWindow(Object... arguments) {
    Object[] words =
        Stream.concat(Stream.of(Program.JAVA, "-Xlog:disable"), Arrays.stream(arguments)).toArray();
    return () -> secondsUntil(new Program(words), row -> row[0] == EmptyWindow.MAGENTA);
  }

  /**
   * Watches a row of pixels in the middle of the screen, as a user would, and then ends the
   * program.
   */
  private static double secondsUntil(Program program, Predicate<int[]> isPicture) throws Exception {
    Robot robot = new Robot();
    robot.delay(200);
    int[] desktop = middleRow(robot);
    long start = System.nanoTime();
    Process process = program.start();
    try {
      for (int[] row = desktop;
          Arrays.equals(row, desktop) || !isPicture.test(row);
          row = middleRow(robot)) {
        Check.that(
            process.isAlive() && System.nanoTime() - start < TimeUnit.MINUTES.toNanos(1),
            "no picture came");
        robot.delay(8);
      }
      return (double) (System.nanoTime() - start) / 1e9;
    } finally {
      process.destroy();
      process.waitFor();
    }
  }

  private static int[] middleRow(Robot robot) {
    Point center = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
    Rectangle row = new Rectangle(center.x - 300, center.y - 80, 600, 1);
    return robot.createScreenCapture(row).getRGB(0, 0, row.width, 1, null, 0, row.width);
  }

  /** Only classes in a jar can be archived. */
  private static Path jar(Class<?> main, String classPath) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, main.getName());
    if (!classPath.isEmpty()) {
      attributes.put(Attributes.Name.CLASS_PATH, classPath);
      attributes.putValue("Add-Exports", "java.desktop/sun.awt java.desktop/sun.java2d");
      attributes.putValue("Enable-Native-Access", "ALL-UNNAMED");
    }
    Path jar = Program.SCRATCH.resolve(main.getSimpleName() + ".jar");
    String entry = main.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream in = main.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new JarEntry(entry));
      in.transferTo(out);
    }
    return jar;
  }
}
