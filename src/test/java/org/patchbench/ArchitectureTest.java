package org.patchbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("geometry", "mesh", "model", "evaluator", "edit", "io", "compare", "gl", "ui", "cli");
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.patchbench." + layer + "..").toArray(String[]::new);
  }

  private static void usedNoEarlierThan(String layer, String... forbidden) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf(layer))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(CLASSES);
  }

  @Test
  void eachPackageUsesOnlyEarlierOnes() {
    for (String layer : LAYERS.subList(1, LAYERS.size())) {
      usedNoEarlierThan(layer, packages(List.of(layer)));
    }
  }

  @Test
  void librariesStayInTheirLayers() {
    usedNoEarlierThan("io", "com.fasterxml..", "de.javagl..");
    usedNoEarlierThan("gl", "com.jogamp..", "org.joml..");
    usedNoEarlierThan("ui", "javax.swing..", "com.formdev..", "net.miginfocom..");
    usedNoEarlierThan("cli", "picocli..");
  }

  @Test
  void everyPackageExplainsItself() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      files
          .filter(Files::isRegularFile)
          .map(file -> file.resolveSibling("package-info.java"))
          .forEach(info -> assertTrue(Files.exists(info), info + " is missing"));
    }
  }
}
