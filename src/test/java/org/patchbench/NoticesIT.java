package org.patchbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Keeps the third-party notices in step with what the jar really holds. */
class NoticesIT {
  private static final String JAR = "target/patchbench.jar";
  private static final Path NOTICES = Path.of("THIRD-PARTY-NOTICES.txt");
  private static final Pattern COORDINATES = Pattern.compile("(?m)^  [\\w.]+:([\\w-]+:[\\d.]+)$");

  @Test
  void theJarCarriesTheNoticesAndOurLicence() throws IOException {
    try (ZipFile jar = new ZipFile(JAR)) {
      for (Path file : List.of(NOTICES, Path.of("LICENSE"))) {
        assertEquals(Files.readString(file), text(jar, jar.getEntry("META-INF/" + file)));
      }
    }
  }

  @Test
  void theNoticesNameExactlyTheBundledLibraries() throws IOException {
    Set<String> bundled = new TreeSet<>();
    for (Path library : bundledLibraries()) {
      Path version = library.getParent();
      bundled.add(version.getParent().getFileName() + ":" + version.getFileName());
    }
    assertEquals(
        bundled,
        COORDINATES
            .matcher(Files.readString(NOTICES))
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  @Test
  void everyCopyrightInTheLibrariesOwnNoticesIsRepeated() throws IOException {
    List<String> copyrights = new ArrayList<>();
    for (Path path : bundledLibraries()) {
      try (ZipFile library = new ZipFile(path.toFile())) {
        for (ZipEntry entry :
            library.stream()
                .filter(e -> e.getName().matches(".*(LICENSE|NOTICE)(\\.txt)?"))
                .toList()) {
          text(library, entry)
              .lines()
              .map(String::strip)
              .filter(line -> line.matches("Copyright.*\\d{4}.*"))
              .forEach(copyrights::add);
        }
      }
    }
    String notices = Files.readString(NOTICES);
    assertTrue(copyrights.size() > 3, "found only " + copyrights);
    assertEquals(List.of(), copyrights.stream().filter(line -> !notices.contains(line)).toList());
  }

  /** The libraries on the class path that have a class in the jar. */
  private static List<Path> bundledLibraries() throws IOException {
    List<Path> bundled = new ArrayList<>();
    try (ZipFile jar = new ZipFile(JAR)) {
      for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        if (path.endsWith(".jar")
            && !Path.of(path).getFileName().toString().startsWith("patchbench")) {
          try (ZipFile library = new ZipFile(path)) {
            if (library.stream()
                .map(ZipEntry::getName)
                .anyMatch(name -> name.endsWith(".class") && jar.getEntry(name) != null)) {
              bundled.add(Path.of(path));
            }
          }
        }
      }
    }
    return bundled;
  }

  private static String text(ZipFile zip, ZipEntry entry) throws IOException {
    return new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
  }
}
